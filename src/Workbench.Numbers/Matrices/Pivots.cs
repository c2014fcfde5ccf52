namespace Workbench.Numbers;

/// <summary>Where elimination found its pivots. The minor on these rows and columns is not zero.</summary>
/// <param name="Rows">For each of the columns, the row that has its pivot.</param>
/// <param name="Columns">The columns, ascending. Each is independent of those to its left.</param>
internal sealed record Pivots(int[] Rows, int[] Columns)
{
    public int Rank => Columns.Length;

    /// <summary>An image can only lose a pivot or find it later, so of two images the better is nearer the truth.</summary>
    public bool IsBetterThan(Pivots other) =>
        Rank != other.Rank ? Rank > other.Rank : Columns.AsSpan().SequenceCompareTo(other.Columns) < 0;

    /// <summary>Whether no image of a matrix of this shape could be better.</summary>
    public bool IsIdeal(int height, int width) => Rank == Math.Min(height, width) && (Rank == 0 || Columns[^1] == Rank - 1);

    public Cyclotomic[][] Minor(Cyclotomic[][] matrix, IEnumerable<int> moreRows, IEnumerable<int> moreColumns)
    {
        int[] columns = [.. Columns, .. moreColumns];
        return [.. Rows.Concat(moreRows).Select(r => Array.ConvertAll(columns, c => matrix[r][c]))];
    }
}
