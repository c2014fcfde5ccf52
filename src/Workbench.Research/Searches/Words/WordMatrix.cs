namespace Workbench.Research;

/// <summary>Linear equations over a <see cref="WordField"/>, kept in echelon form as they are added.</summary>
internal sealed class WordMatrix(WordField field, int width)
{
    // The row whose first nonzero entry, which is 1, is at each column.
    private readonly ulong[]?[] rows = new ulong[width][];

    public int Rank { get; private set; }

    public bool IsFull => Rank == width;

    /// <summary>Adds equations, until they leave no solution but 0. The rows are used up.</summary>
    public WordMatrix With(IEnumerable<ulong[]> equations)
    {
        foreach (ulong[] row in equations.TakeWhile(_ => !IsFull))
        {
            Add(row);
        }

        return this;
    }

    /// <summary>A basis of the solutions.</summary>
    public ulong[][] Kernel() => [.. Enumerable.Range(0, width).Where(column => rows[column] is null).Select(Solution)];

    private void Add(ulong[] row)
    {
        for (int column = 0; column < width; column++)
        {
            if (row[column] == 0)
            {
                continue;
            }

            if (rows[column] is not { } pivot)
            {
                rows[column] = new ulong[width];
                field.AddMultiple(rows[column], row, field.Inverse(row[column]));
                Rank++;
                return;
            }

            field.AddMultiple(row.AsSpan(column), pivot.AsSpan(column), field.Negate(row[column]));
        }
    }

    private ulong[] Solution(int free)
    {
        var x = new ulong[width];
        x[free] = field.One;
        for (int column = free - 1; column >= 0; column--)
        {
            for (int later = column + 1; rows[column] is { } row && later <= free; later++)
            {
                x[column] = field.Add(x[column], field.Negate(field.Multiply(row[later], x[later])));
            }
        }

        return x;
    }
}
