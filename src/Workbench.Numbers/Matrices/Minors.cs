namespace Workbench.Numbers;

/// <summary>
/// The largest minors of a matrix, by Laplace's expansion along each row in turn. It takes n·2^n products and no
/// division, so in a large field it keeps sums of roots short where elimination would fill them.
/// </summary>
internal sealed class Minors
{
    private const int MostRows = 12;
    private const ulong LargeDegree = 24;

    // The minor on the first rows and on each set of as many columns, with bit c for column c.
    private readonly Cyclotomic[] onColumns;
    private readonly int size;

    /// <summary>Expands a square matrix, or one with a right side as a further column.</summary>
    public Minors(Cyclotomic[][] rows)
    {
        size = rows.Length;
        int width = size == 0 ? 0 : rows[0].Length;
        onColumns = new Cyclotomic[1 << width];
        onColumns[0] = 1;
        for (int columns = 1; columns < onColumns.Length; columns++)
        {
            int count = int.PopCount(columns);
            onColumns[columns] = count <= size ? AlongLastRow(rows[count - 1], columns) : 0;
        }
    }

    public Cyclotomic Determinant => onColumns[(1 << size) - 1];

    /// <summary>Whether this is likely to beat elimination.</summary>
    public static bool Suit(Cyclotomic[][] rows)
    {
        Cyclotomic[] entries = [.. rows.SelectMany(row => row)];
        return rows.Length <= MostRows && entries.All(x => !x.IsQuotient) && entries.Any(x => x.Ring.Degree > LargeDegree);
    }

    /// <summary>About the work of an expansion, in products of words. A minor has at most as many terms as there are roots.</summary>
    public static double Work(Cyclotomic[][] rows)
    {
        const double wordsForATerm = 20;
        double terms = rows.Average(row => row.Average(x => x.TermCount)), order = rows.Max(row => row.Max(x => x.Order));
        double termsInAMinor = Enumerable.Range(1, rows.Length / 2).Aggregate(1.0, (count, size) => count * size * terms);
        return wordsForATerm * Math.ScaleB(rows.Length, rows[0].Length - 1) * terms * Math.Min(termsInAMinor, order);
    }

    /// <summary>
    /// Whether an expansion proves the pivots of an image to be the true ones: every other column must be a combination of
    /// the pivot columns to its left, so each minor that borders those is zero. False proves nothing.
    /// </summary>
    public static bool Confirm(Cyclotomic[][] matrix, Pivots pivots)
    {
        bool IsCombination(int column)
        {
            int left = pivots.Columns.Count(c => c < column);
            var before = new Pivots(pivots.Rows[..left], pivots.Columns[..left]);
            return Enumerable.Range(0, matrix.Length).Except(before.Rows)
                .All(row => new Minors(before.Minor(matrix, [row], [column])).Determinant.IsZero);
        }

        return Suit(pivots.Minor(matrix, [], [])) && Enumerable.Range(0, matrix[0].Length).Except(pivots.Columns).All(IsCombination);
    }

    /// <summary>Cramer's rule, for a nonzero determinant. Moving the right side into column c takes size − 1 − c swaps.</summary>
    public Cyclotomic[] Solution()
    {
        int all = onColumns.Length - 1;
        Cyclotomic Unknown(int c) => onColumns[all ^ (1 << c)] * ((size - 1 - c) % 2 == 0 ? 1 : -1) / Determinant;
        return [.. Enumerable.Range(0, size).Select(Unknown)];
    }

    private Cyclotomic AlongLastRow(Cyclotomic[] row, int columns)
    {
        (Cyclotomic sum, bool plus) = (0, true);
        for (int c = row.Length - 1; c >= 0; c--)
        {
            if ((columns & (1 << c)) != 0)
            {
                Cyclotomic term = row[c] * onColumns[columns ^ (1 << c)];
                (sum, plus) = (plus ? sum + term : sum - term, !plus);
            }
        }

        return sum;
    }
}
