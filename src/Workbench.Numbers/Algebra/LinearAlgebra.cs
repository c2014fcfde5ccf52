namespace Workbench.Numbers;

/// <summary>Exact linear algebra over cyclotomic numbers. A matrix is a list of rows of one length.</summary>
public static class LinearAlgebra
{
    // Up to this size neither way is slow, so a determinant is always expanded and a system always eliminated.
    private const int SmallSize = 4;

    /// <summary>The determinant of a square matrix.</summary>
    /// <exception cref="ArgumentException">The matrix is not square.</exception>
    public static Cyclotomic Determinant(IReadOnlyList<IReadOnlyList<Cyclotomic>> rows)
    {
        if (Width(rows) != rows.Count)
        {
            throw new ArgumentException("only a square matrix has a determinant");
        }

        Cyclotomic[][] copy = Copy(rows);
        return rows.Count <= SmallSize || Minors.Suit(copy) ? new Minors(copy).Determinant : new Echelon(copy, rows.Count).Determinant;
    }

    /// <summary>The number of independent rows.</summary>
    /// <exception cref="ArgumentException">The rows differ in length.</exception>
    public static int Rank(IReadOnlyList<IReadOnlyList<Cyclotomic>> rows) => new Echelon(Copy(rows), Width(rows)).Rank;

    /// <summary>An x with rows·x = <paramref name="right"/>, or null if there is none. Any free unknown is 0.</summary>
    /// <exception cref="ArgumentException">The rows differ in length, or the right side has not one value for each.</exception>
    public static IReadOnlyList<Cyclotomic>? Solve(IReadOnlyList<IReadOnlyList<Cyclotomic>> rows, IReadOnlyList<Cyclotomic> right)
    {
        int width = Width(rows);
        if (right.Count != rows.Count)
        {
            throw new ArgumentException($"the matrix has {rows.Count} rows and the right side {right.Count} values");
        }

        Cyclotomic[][] augmented = [.. rows.Select((row, i) => (Cyclotomic[])[.. row, right[i]])];
        if (width == rows.Count && width > SmallSize && Minors.Suit(augmented) && new Minors(augmented) is { Determinant.IsZero: false } minors)
        {
            return minors.Solution();
        }

        return new Echelon(augmented, width).Expressing(width);
    }

    /// <summary>A basis of the x with rows·x = 0. Each vector is 1 at one free unknown and 0 at the others.</summary>
    /// <exception cref="ArgumentException">The rows differ in length.</exception>
    public static IReadOnlyList<IReadOnlyList<Cyclotomic>> NullSpace(IReadOnlyList<IReadOnlyList<Cyclotomic>> rows)
    {
        var echelon = new Echelon(Copy(rows), Width(rows));
        List<Cyclotomic[]> basis = [];
        foreach (int free in echelon.FreeColumns)
        {
            Cyclotomic[] vector = Array.ConvertAll(echelon.Expressing(free)!, x => -x);
            vector[free] = 1;
            basis.Add(vector);
        }

        return basis;
    }

    private static int Width(IReadOnlyList<IReadOnlyList<Cyclotomic>> rows)
    {
        int width = rows.Count == 0 ? 0 : rows[0].Count;
        return rows.All(row => row.Count == width) ? width : throw new ArgumentException("the rows of a matrix must have one length");
    }

    private static Cyclotomic[][] Copy(IReadOnlyList<IReadOnlyList<Cyclotomic>> rows) => [.. rows.Select(row => row.ToArray())];
}
