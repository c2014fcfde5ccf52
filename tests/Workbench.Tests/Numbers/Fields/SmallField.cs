namespace Workbench.Tests;

/// <summary>
/// The integers mod 73, which have roots of order 36. Zeros are common there, and plain methods are quick.
/// </summary>
internal static class SmallField
{
    public const int Q = 73;

    public static PrimeField Prime { get; } = new(36, 0);

    public static WordField Field { get; } = new(Prime);

    /// <summary>Half of them are zero.</summary>
    public static Gen<int> Entries { get; } = Gen.OneOf(Gen.Const(0), Gen.Int[0, Q - 1]);

    public static int Reduce(BigInteger a) => (int)Modular.Reduce(a, Q);

    public static ulong[] Words(IEnumerable<int> residues) => [.. residues.Select(a => Field.From((ulong)a))];

    public static int Plain(ulong word) => Enumerable.Range(0, Q).Single(a => ((BigInteger)a << 64) % Q == word);

    /// <summary>By expansion along the first row.</summary>
    public static int Determinant(int[][] rows)
    {
        int Cofactor(int c) => Determinant([.. rows[1..].Select(row => (int[])[.. row[..c], .. row[(c + 1)..]])]);
        return rows.Length == 0 ? 1 : Reduce(rows[0].Select((a, c) => (c % 2 == 0 ? a : -a) * Cofactor(c)).Sum());
    }

    /// <summary>The size of the largest nonzero minor.</summary>
    public static int Rank(int[][] rows, int width)
    {
        IEnumerable<int> sizes =
            from size in Enumerable.Range(0, Math.Min(rows.Length, width) + 1)
            from chosen in Combinations.Subsets(rows, size)
            from columns in Combinations.Subsets([.. Enumerable.Range(0, width)], size)
            where Determinant([.. chosen.Select(row => Array.ConvertAll(columns, c => row[c]))]) != 0
            select size;
        return sizes.Max();
    }

    public static int Dot(int[] a, int[] b) => Reduce(a.Zip(b, (x, y) => x * y).Sum());

    /// <summary>The product of two polynomials.</summary>
    public static int[] Times(int[] a, int[] b)
    {
        int Coefficient(int degree) => Reduce(a.Select((c, i) => c * b.ElementAtOrDefault(degree - i)).Sum());
        return [.. Enumerable.Range(0, Math.Max(a.Length + b.Length - 1, 0)).Select(Coefficient)];
    }
}
