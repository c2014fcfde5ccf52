using System.Runtime.CompilerServices;

namespace Workbench.Numbers;

/// <summary>Gaussian elimination in place, in a prime field.</summary>
/// <remarks>
/// A column's pivot comes from the first row that has one. Exact solutions are written with the minors of the rows
/// that are chosen here, so another choice would give equal numbers in other words.
/// </remarks>
internal sealed class FieldEchelon<TField, T>
    where TField : struct, IResidues<T>
    where T : struct, INumberBase<T>
{
    private readonly TField residues;
    private readonly T[][] rows;
    private readonly int width;

    // The place that each row had at first, and the column of each row's pivot.
    private readonly int[] origins;
    private readonly List<int> columns = [];

    /// <summary>Makes each pivot 1, and clears the column below it.</summary>
    /// <param name="residues">The field.</param>
    /// <param name="rows">The rows. Right sides may follow the columns of the unknowns.</param>
    /// <param name="width">The number of unknowns.</param>
    public FieldEchelon(TField residues, T[][] rows, int width)
    {
        (this.residues, this.rows, this.width) = (residues, rows, width);
        origins = [.. Enumerable.Range(0, rows.Length)];
        Determinant = residues.One;
        for (int column = 0; column < width; column++)
        {
            Eliminate(column);
        }
    }

    public int Rank => columns.Count;

    /// <summary>The determinant of the unknowns' columns, if they are a square.</summary>
    public T Determinant { get; private set; }

    public Pivots Pivots => new(origins[..Rank], [.. columns]);

    /// <summary>A basis of the solutions. Each is 1 at one unknown without a pivot, and 0 at the others.</summary>
    public T[][] Kernel()
    {
        List<T[]> basis = [];
        for (int free = 0; free < width; free++)
        {
            if (!columns.Contains(free))
            {
                T[] solution = Expressing(free, factor: Negative(residues.One));
                solution[free] = residues.One;
                basis.Add(solution);
            }
        }

        return [.. basis];
    }

    /// <summary>The weights with which the pivot columns give a multiple of another, by back substitution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T[] Expressing(int column, T factor)
    {
        var weights = new T[width];
        for (int r = Rank - 1; r >= 0; r--)
        {
            T rest = residues.Times(rows[r][column], factor);
            for (int later = r + 1; later < Rank; later++)
            {
                rest = residues.Minus(rest, residues.Times(rows[r][columns[later]], weights[columns[later]]));
            }

            weights[columns[r]] = rest;
        }

        return weights;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int column)
    {
        int top = Rank, chosen = top;
        while (chosen < rows.Length && T.IsZero(rows[chosen][column]))
        {
            chosen++;
        }

        if (chosen == rows.Length)
        {
            Determinant = T.Zero;
            return;
        }

        (rows[top], rows[chosen]) = (rows[chosen], rows[top]);
        (origins[top], origins[chosen]) = (origins[chosen], origins[top]);
        T pivot = rows[top][column];
        Determinant = residues.Times(Determinant, chosen == top ? pivot : Negative(pivot));
        if (pivot != residues.One)
        {
            residues.Scale(rows[top].AsSpan(column), residues.Inverse(pivot));
        }

        for (int r = top + 1; r < rows.Length; r++)
        {
            residues.SubtractMultiple(rows[r].AsSpan(column), rows[top].AsSpan(column), rows[r][column]);
        }

        columns.Add(column);
    }

    private T Negative(T a) => residues.Minus(T.Zero, a);
}
