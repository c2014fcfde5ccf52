namespace Workbench.Numbers;

/// <summary>A matrix brought to row echelon form by Gaussian elimination.</summary>
internal sealed class Echelon
{
    private readonly Cyclotomic[][] rows;
    private readonly int width;
    private readonly List<int> pivots = [];
    private readonly int sign = 1;

    /// <summary>Eliminates in place, with pivots from the first <paramref name="width"/> columns.</summary>
    public Echelon(Cyclotomic[][] rows, int width)
    {
        (this.rows, this.width) = (rows, width);
        for (int column = 0; column < width; column++)
        {
            if (ShortestPivot(column) is not { } chosen)
            {
                continue;
            }

            (rows[Rank], rows[chosen]) = (rows[chosen], rows[Rank]);
            sign *= chosen == Rank ? 1 : -1;
            ClearBelow(Rank, column);
            pivots.Add(column);
        }
    }

    public int Rank => pivots.Count;

    public IEnumerable<int> FreeColumns => Enumerable.Range(0, width).Except(pivots);

    public Cyclotomic Determinant => Rank < width ? 0 : pivots.Aggregate((Cyclotomic)sign, (product, i) => product * rows[i][i]);

    /// <summary>The combination of the pivot columns that gives a column, or null if none does.</summary>
    public Cyclotomic[]? Expressing(int column)
    {
        if (rows.Skip(Rank).Any(row => !row[column].IsZero))
        {
            return null;
        }

        Cyclotomic[] x = [.. Enumerable.Repeat(Cyclotomic.Zero, width)];
        for (int r = Rank - 1; r >= 0; r--)
        {
            Cyclotomic known = Cyclotomic.Sum(pivots.Skip(r + 1).Select(c => rows[r][c] * x[c]));
            x[pivots[r]] = (rows[r][column] - known) / rows[r][pivots[r]];
        }

        return x;
    }

    private int? ShortestPivot(int column) => Enumerable.Range(Rank, rows.Length - Rank)
        .Where(r => !rows[r][column].IsZero)
        .Select(r => (int?)r)
        .MinBy(r => rows[r!.Value][column].TermCount);

    private void ClearBelow(int top, int column)
    {
        Cyclotomic[] pivotRow = rows[top];
        foreach (Cyclotomic[] row in rows.Skip(top + 1).Where(row => !row[column].IsZero))
        {
            Cyclotomic factor = row[column] / pivotRow[column];
            row[column] = 0;
            for (int c = column + 1; c < row.Length; c++)
            {
                row[c] -= factor * pivotRow[c];
            }
        }
    }
}
