namespace Workbench.Numbers;

/// <summary>Guesses the lines of a fibre, in the picture of <see cref="FibreTransform{T}"/>, from its first rows.</summary>
internal static class LineGuesser<T>
    where T : struct, IBinaryInteger<T>
{
    private const int Rows = 12, MostMisses = 4;

    public static List<FibreTransform<T>.Line> Guess(Span<Term<Cell<T>>> fibre, int p)
    {
        var rows = new T[Rows * p];
        (List<int> zeroth, List<int> first, List<int> second) = ([], [], []);
        for (int i = 0; i < fibre.Length && fibre[i].Coefficient is { Sample: < Rows } cell; i++)
        {
            rows[(cell.Sample * p) + cell.Position] = cell.Value;
            (cell.Sample == 0 ? zeroth : cell.Sample == 1 ? first : cell.Sample == 2 ? second : null)?.Add(cell.Position);
        }

        // At shift 0, tones with rational coefficients all pass through one point of row 0, where they may even cancel.
        // Row 1 then shows each slope.
        if (zeroth.Count <= 1)
        {
            int origin = zeroth is [var only] ? only : 0;
            return first.ConvertAll(a => new FibreTransform<T>.Line(origin, (a - origin + p) % p, rows[p + a]));
        }

        // Otherwise a line is a pair of points that most of the later rows bear out.
        List<FibreTransform<T>.Line> lines = [];
        foreach (int a in 4 * first.Count < p ? first : [])
        {
            foreach (int b in second)
            {
                int slope = (b - a + p) % p;
                if (ValueAlong(rows, p, b, slope) is { } value)
                {
                    lines.Add(new((a - slope + p) % p, slope, value));
                }
            }
        }

        return lines;
    }

    // Other lines cross this one now and then, so a few rows may show another value.
    private static T? ValueAlong(T[] rows, int p, int position, int slope)
    {
        Span<int> places = stackalloc int[Rows - 2];
        for (int m = 2, empty = 0; m < Rows; m++, position = (position + slope) % p)
        {
            places[m - 2] = (m * p) + position;
            if (T.IsZero(rows[places[m - 2]]) && ++empty > 1)
            {
                return null;
            }
        }

        foreach (int candidate in places[..MostMisses])
        {
            int misses = 0;
            foreach (int place in places)
            {
                misses += rows[place] == rows[candidate] ? 0 : 1;
            }

            if (misses < MostMisses)
            {
                return rows[candidate];
            }
        }

        return null;
    }
}
