using System.Runtime.InteropServices;

namespace Workbench.Numbers;

/// <summary>
/// The DFT Σ_m samples[m]·ζ_p^(−rm) of prime length p. Multiplying by ζ_p moves a term within its fibre, so each fibre
/// is transformed alone.
/// </summary>
/// <remarks>
/// Draw a fibre as a grid, with a row for each sample and a column for each position. A tone is then a line: the value c
/// at position a + f·m of row m. Its transform is p·c at position a of output f, and nothing else. So lines are guessed
/// from a few rows and subtracted from all, and only what is left is transformed in full, at p additions for each term.
/// The transform is linear, so a wrong guess would cost time and never change the result.
/// </remarks>
internal sealed class FibreTransform<T>(int p, ulong order)
    where T : struct, IBinaryInteger<T>
{
    // With fewer samples than this, the full transform is as quick as a guess.
    private const int LeastForGuessing = 20;

    private readonly ulong step = order / (ulong)p;
    private readonly List<Term<T>>?[] outputs = new List<Term<T>>?[p];
    private readonly T[] row = new T[p];
    private long total;

    public Term<T>[][] Of(Term<T>[][] samples)
    {
        Term<Cell<T>>[] cells = Cell<T>.Arrange(samples, step);
        for (int start = 0, end; start < cells.Length; start = end)
        {
            end = Cell<T>.EndOfFibre(cells, start);
            Span<Term<Cell<T>>> fibre = cells.AsSpan(start, end - start);
            if (!TakeLoneLine(fibre))
            {
                InFull(p >= LeastForGuessing && fibre.Length > p ? WithoutLines(fibre) : fibre, fibre[0].Exponent);
            }

            if (total > Limits.TransformTerms)
            {
                throw new LimitExceededException(
                    $"a transform of length {p} needs more than the limit of {Limits.TransformTerms} terms. "
                    + "The samples are far from sparse; use float arithmetic.",
                    Remedy.UseFloats);
            }
        }

        var bins = new Term<T>[p][];
        for (int r = 0; r < p; r++)
        {
            bins[r] = outputs[r] is { } terms ? Terms.Collect(terms.ToArray(), order) : [];
        }

        return bins;
    }

    private int Wrapped(int position) => position >= p ? position - p : position < 0 ? position + p : position;

    private void Output(ulong least, Line line)
    {
        (outputs[line.Slope] ??= []).Add(new(least + ((ulong)line.Position * step), checked(line.Value * T.CreateChecked(p))));
        total++;
    }

    // The commonest case: the fibre is one line and nothing more.
    private bool TakeLoneLine(Span<Term<Cell<T>>> fibre)
    {
        if (fibre.Length != p || p == 2)
        {
            return false;
        }

        Cell<T> first = fibre[0].Coefficient;
        int slope = Wrapped(fibre[1].Coefficient.Position - first.Position);
        for (int m = 0, position = first.Position; m < p; m++, position = Wrapped(position + slope))
        {
            ref Cell<T> cell = ref fibre[m].Coefficient;
            if (cell.Sample != m || cell.Position != position || cell.Value != first.Value)
            {
                return false;
            }
        }

        Output(fibre[0].Exponent, new(first.Position, slope, first.Value));
        return true;
    }

    // Outputs the guessed lines and returns what is left, unless that would be no less than the fibre itself.
    private Span<Term<Cell<T>>> WithoutLines(Span<Term<Cell<T>>> fibre)
    {
        List<Line> lines = LineGuesser<T>.Guess(fibre, p);
        Span<Line> moving = lines.ToArray();
        List<Term<Cell<T>>> left = [];
        for (int m = 0, next = 0; m < p && lines.Count > 0; m++)
        {
            Array.Clear(row);
            for (; next < fibre.Length && fibre[next].Coefficient.Sample == m; next++)
            {
                row[fibre[next].Coefficient.Position] = fibre[next].Coefficient.Value;
            }

            foreach (ref Line line in moving)
            {
                row[line.Position] = checked(row[line.Position] - line.Value);
                line = line with { Position = Wrapped(line.Position + line.Slope) };
            }

            // A constant row is a full coset, which is zero.
            for (int a = IsConstant(row) ? p : 0; a < p; a++)
            {
                left.AddRange(T.IsZero(row[a]) ? [] : (ReadOnlySpan<Term<Cell<T>>>)[new(0, new(m, a, row[a]))]);
            }

            if (2 * left.Count > fibre.Length)
            {
                return fibre;
            }
        }

        foreach (Line line in lines)
        {
            Output(fibre[0].Exponent, line);
        }

        return lines.Count == 0 ? fibre : CollectionsMarshal.AsSpan(left);
    }

    private static bool IsConstant(T[] values) => !values.AsSpan().ContainsAnyExcept(values[0]);

    private void InFull(Span<Term<Cell<T>>> fibre, ulong least)
    {
        // A grid that is mostly full is summed a row at a time, on SIMD registers.
        T[]? grid = p >= LeastForGuessing && 4L * fibre.Length >= (long)p * p ? Grid(fibre) : null;
        for (int r = 0; r < p && !fibre.IsEmpty; r++)
        {
            Array.Clear(row);
            if (grid is null)
            {
                AddCells(fibre);
            }

            for (int m = 0, shift = 0; grid is not null && m < p; m++, shift = Wrapped(shift - r))
            {
                Vectors.AddRotated<T>(row, grid.AsSpan(m * p, p), shift);
            }

            total += IsConstant(row) ? 0 : Fibres.Emit(row, least, step, outputs[r] ??= []);
        }
    }

    private T[] Grid(Span<Term<Cell<T>>> fibre)
    {
        var grid = new T[p * p];
        foreach ((_, Cell<T> cell) in fibre)
        {
            grid[(cell.Sample * p) + cell.Position] = cell.Value;
        }

        return grid;
    }

    // Sums the cells for the current output, and turns each on to the next output.
    private void AddCells(Span<Term<Cell<T>>> fibre)
    {
        T[] sums = row;
        foreach (ref Term<Cell<T>> term in fibre)
        {
            ref Cell<T> cell = ref term.Coefficient;
            sums[cell.Position] = checked(sums[cell.Position] + cell.Value);
            int next = cell.Position - cell.Sample;
            cell.Position = next + (sums.Length & (next >> 31));
        }
    }

    /// <summary>The value at position + slope·m of each row m.</summary>
    internal readonly record struct Line(int Position, int Slope, T Value);
}
