using System.Runtime.CompilerServices;

namespace Workbench.Numbers;

/// <summary>Gaussian elimination in place, in a prime field of words. Every residue is scaled for Montgomery's product.</summary>
internal sealed class WordEchelon
{
    private readonly Montgomery field;
    private readonly ulong[][] rows;

    /// <summary>Eliminates below pivots from the first <paramref name="width"/> columns, and makes each pivot 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WordEchelon(Montgomery field, ulong[][] rows, int width)
    {
        (this.field, this.rows, Determinant) = (field, rows, field.Scale(1));
        int[] origins = [.. Enumerable.Range(0, rows.Length)];
        List<int> columns = [];
        for (int column = 0; column < width && columns.Count < rows.Length; column++)
        {
            int top = columns.Count, chosen = top;
            while (chosen < rows.Length && rows[chosen][column] == 0)
            {
                chosen++;
            }

            if (chosen == rows.Length)
            {
                Determinant = 0;
                continue;
            }

            (rows[top], rows[chosen], origins[top], origins[chosen]) = (rows[chosen], rows[top], origins[chosen], origins[top]);
            ulong pivot = rows[top][column];
            Determinant = field.Times(Determinant, chosen == top ? pivot : field.Minus(0, pivot));
            Divide(rows[top].AsSpan(column), pivot);
            for (int r = top + 1; r < rows.Length; r++)
            {
                Subtract(rows[r].AsSpan(column), rows[top].AsSpan(column), rows[r][column]);
            }

            columns.Add(column);
        }

        Pivots = new(origins[..columns.Count], [.. columns]);
    }

    public Pivots Pivots { get; }

    /// <summary>The determinant of the first columns, if they are a square.</summary>
    public ulong Determinant { get; }

    /// <summary>For a nonsingular square with right sides after it: the determinant times each unknown, row by row.</summary>
    public ulong[] CramerNumerators()
    {
        int size = rows.Length;
        for (int column = size - 1; column > 0; column--)
        {
            for (int r = 0; r < column; r++)
            {
                Subtract(rows[r].AsSpan(size), rows[column].AsSpan(size), rows[r][column]);
            }
        }

        return [.. rows.SelectMany(row => row.Skip(size)).Select(x => field.Times(x, Determinant))];
    }

    // By Fermat's theorem, 1/a is a^(q − 2).
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Divide(Span<ulong> row, ulong a)
    {
        (Montgomery words, ulong inverse) = (field, field.Inverse(a));
        foreach (ref ulong entry in row)
        {
            entry = words.Times(entry, inverse);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Subtract(Span<ulong> row, ReadOnlySpan<ulong> other, ulong factor)
    {
        Montgomery words = field;
        for (int c = 0; factor != 0 && c < row.Length; c++)
        {
            row[c] = words.Minus(row[c], words.Times(factor, other[c]));
        }
    }
}
