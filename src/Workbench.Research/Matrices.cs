namespace Workbench.Research;

/// <summary>Small exact matrices, without division.</summary>
internal static class Matrices
{
    public static Cyclotomic Determinant(Cyclotomic[][] rows) => rows.Length == 0
        ? 1
        : Cyclotomic.Sum(rows.Select((row, i) => (i % 2 == 0 ? row[0] : -row[0]) * Determinant([.. rows.Where((_, j) => j != i).Select(r => r[1..])])));

    /// <summary>The determinant with <paramref name="replacement"/> in place of one vector: a numerator of Cramer's rule.</summary>
    public static Cyclotomic Numerator(Cyclotomic[][] vectors, int index, Cyclotomic[] replacement) =>
        Determinant([.. vectors.Select((vector, i) => i == index ? replacement : vector)]);

    /// <summary>The size of the largest nonzero minor of a square matrix.</summary>
    public static int Rank(Cyclotomic[][] rows)
    {
        int[] all = [.. Enumerable.Range(0, rows.Length)];
        bool HasMinor(int size) => Combinations.Subsets(all, size).Any(r => Combinations.Subsets(all, size).Any(
            c => !Determinant([.. r.Select(i => c.Select(j => rows[i][j]).ToArray())]).IsZero));
        return Enumerable.Range(1, rows.Length).TakeWhile(HasMinor).Count();
    }
}
