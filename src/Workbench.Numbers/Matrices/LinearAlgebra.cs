namespace Workbench.Numbers;

/// <summary>Exact linear algebra over cyclotomic numbers. A matrix is a list of rows of one length.</summary>
/// <remarks>Work is done in prime fields where the order allows, and otherwise on the numbers themselves. Either way it is proved.</remarks>
public static class LinearAlgebra
{
    // Up to this size no way is slow, so a determinant is always expanded and a system always eliminated.
    private const int SmallSize = 4;

    /// <summary>The determinant of a square matrix.</summary>
    /// <exception cref="ArgumentException">The matrix is not square.</exception>
    public static Cyclotomic Determinant(IReadOnlyList<IReadOnlyList<Cyclotomic>> rows)
    {
        Cyclotomic[][] matrix = Copy(rows);
        if (Width(matrix) != matrix.Length)
        {
            throw new ArgumentException("only a square matrix has a determinant");
        }

        return matrix.Length <= SmallSize ? new Minors(matrix).Determinant
            : InPrimeFields(matrix)?.Determinant()
            ?? (Minors.Suit(matrix) ? new Minors(matrix).Determinant : new Echelon(matrix, matrix.Length).Determinant);
    }

    /// <summary>The number of independent rows.</summary>
    /// <exception cref="ArgumentException">The rows differ in length.</exception>
    public static int Rank(IReadOnlyList<IReadOnlyList<Cyclotomic>> rows)
    {
        Cyclotomic[][] matrix = Copy(rows);
        return ProvedPivots(matrix)?.Rank ?? new Echelon(matrix, Width(matrix)).Rank;
    }

    /// <summary>An x with rows·x = <paramref name="right"/>, or null if there is none. Any free unknown is 0.</summary>
    /// <exception cref="ArgumentException">The rows differ in length, or the right side has not one value for each.</exception>
    public static IReadOnlyList<Cyclotomic>? Solve(IReadOnlyList<IReadOnlyList<Cyclotomic>> rows, IReadOnlyList<Cyclotomic> right)
    {
        ArgumentNullException.ThrowIfNull(right);
        int width = Width(Copy(rows));
        if (right.Count != rows.Count)
        {
            throw new ArgumentException($"the matrix has {rows.Count} rows and the right side {right.Count} values");
        }

        Cyclotomic[][] augmented = Copy([.. rows.Select((row, i) => (Cyclotomic[])[.. row, right[i]])]);
        if (IsSmall(augmented, width) || ProvedPivots(augmented) is not { } pivots)
        {
            return new Echelon(augmented, width).Expressing(width);
        }

        return pivots.Columns.Contains(width) ? null : Expressing(augmented, width, pivots, [width])[0];
    }

    /// <summary>A basis of the x with rows·x = 0. Each vector is 1 at one free unknown and 0 at the others.</summary>
    /// <exception cref="ArgumentException">The rows differ in length.</exception>
    public static IReadOnlyList<IReadOnlyList<Cyclotomic>> NullSpace(IReadOnlyList<IReadOnlyList<Cyclotomic>> rows)
    {
        Cyclotomic[][] matrix = Copy(rows);
        int width = Width(matrix);
        Pivots? pivots = IsSmall(matrix, width) ? null : ProvedPivots(matrix);
        Echelon? echelon = pivots is null ? new(matrix, width) : null;
        int[] free = [.. echelon?.FreeColumns ?? Enumerable.Range(0, width).Except(pivots!.Columns)];
        Cyclotomic[][] combinations = echelon is null ? Expressing(matrix, width, pivots!, free) : Array.ConvertAll(free, c => echelon.Expressing(c)!);
        return [.. free.Zip(combinations, (c, combination) => combination.Select((x, i) => i == c ? 1 : -x).ToArray())];
    }

    private static bool IsSmall(Cyclotomic[][] matrix, int width) => Math.Min(matrix.Length, width) <= SmallSize;

    // Null where the minors of short sums are less work than a value at every embedding.
    private static ModularMatrix? InPrimeFields(Cyclotomic[][] matrix) =>
        ModularMatrix.Of(matrix) is { } modular && !(Minors.Suit(matrix) && Minors.Work(matrix) < modular.CramerWork()) ? modular : null;

    // The leftmost independent columns, and rows that show it; null if only elimination can tell.
    private static Pivots? ProvedPivots(Cyclotomic[][] matrix)
    {
        // One image takes a quotient as it stands, where many images need its inverse.
        bool hasQuotients = matrix.Any(row => Array.Exists(row, x => x.IsQuotient));
        if (!hasQuotients && ModularMatrix.Of(matrix)?.FindPivots() is { } found)
        {
            return found;
        }

        Pivots? guess = OneImage.PivotsOf(matrix);
        return guess is not null && (guess.IsIdeal(matrix.Length, Width(matrix)) || Minors.Confirm(matrix, guess)) ? guess
            : hasQuotients ? ModularMatrix.Of(matrix)?.FindPivots()
            : null;
    }

    // For each of some columns, the combination of the pivot columns that gives it. The other rows follow from the pivots' own.
    private static Cyclotomic[][] Expressing(Cyclotomic[][] matrix, int width, Pivots pivots, int[] columns)
    {
        Cyclotomic[][] system = pivots.Minor(matrix, [], columns);
        Cyclotomic[] unknowns = columns.Length == 0 || pivots.Rank == 0 ? [] : InPrimeFields(system)?.Cramer() ?? OnNumbers(system);
        Cyclotomic Entry(int side, int c) => Array.IndexOf(pivots.Columns, c) is var r and >= 0 ? unknowns[(r * columns.Length) + side] : 0;
        return [.. columns.Select((_, side) => Enumerable.Range(0, width).Select(c => Entry(side, c)).ToArray())];
    }

    // The unknowns row by row, for a nonsingular square with right sides after it.
    private static Cyclotomic[] OnNumbers(Cyclotomic[][] system)
    {
        int size = system.Length;
        Echelon? echelon = Minors.Suit(system) ? null : new(system, size);
        Cyclotomic[] Solution(int side) =>
            echelon?.Expressing(side) ?? new Minors(Array.ConvertAll(system, row => (Cyclotomic[])[.. row[..size], row[side]])).Solution();
        Cyclotomic[][] solutions = [.. Enumerable.Range(size, system[0].Length - size).Select(Solution)];
        return [.. Enumerable.Range(0, size).SelectMany(r => solutions.Select(solution => solution[r]))];
    }

    private static int Width(Cyclotomic[][] matrix) => matrix.Length == 0 ? 0 : matrix[0].Length;

    private static Cyclotomic[][] Copy(IReadOnlyList<IReadOnlyList<Cyclotomic>> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        Cyclotomic[][] copy = [.. rows.Select(row => row.ToArray())];
        return copy.All(row => row.Length == Width(copy) && Array.TrueForAll(row, x => x is not null))
            ? copy
            : throw new ArgumentException("the rows of a matrix must have one length, and a value in every place");
    }
}
