namespace Workbench.Tests;

/// <summary>Systems over a prime field that have a solution, which no method may exclude.</summary>
internal static class PlantedSurvivor
{
    public static PrimeField Field { get; } = new(Plans.A.N, 1L << 40);

    /// <summary>Columns with which random coefficients give each bin the triple (1, t, t²) for its own t.</summary>
    public static ulong[][] Columns(int tones, int[] bins, BigInteger[] ratios, SplitMix random)
    {
        BigInteger[] Draw() => [.. Enumerable.Range(0, tones).Select(_ => (BigInteger)random.Below((ulong)Field.Q))];
        BigInteger[] coefficients = Draw();
        BigInteger[] Row(int power)
        {
            // Solves for the products coefficient × entry by Gaussian elimination, with random values for the free ones.
            BigInteger[][] rows = [.. bins.Select((bin, b) => Enumerable.Range(0, tones).Select(i => (BigInteger)((bin >> i) & 1))
                .Append(Field.Reduce(BigInteger.Pow(ratios[b], power) * coefficients.Where((_, i) => ((bin >> i) & 1) != 0).Aggregate(BigInteger.Add))).ToArray())];
            int[] pivots = new int[rows.Length];
            for (int r = 0; r < rows.Length; r++)
            {
                int pivot = pivots[r] = Array.FindIndex(rows[r], c => !c.IsZero);
                BigInteger[] unit = [.. rows[r].Select(c => Field.Reduce(c * Field.Inverse(rows[r][pivot])))];
                rows = [.. rows.Select((row, other) => other == r ? unit : [.. row.Zip(unit, (c, u) => Field.Reduce(c - (row[pivot] * u)))])];
            }

            BigInteger[] products = [.. Draw().Select((value, i) => pivots.Contains(i) ? 0 : value)];
            BigInteger[] solved = [.. rows.Select(row => row[^1] - row.Zip(products, BigInteger.Multiply).Aggregate(BigInteger.Add))];
            return [.. products.Select((value, i) => Field.Reduce((pivots.Contains(i) ? solved[Array.IndexOf(pivots, i)] : value) * Field.Inverse(coefficients[i])))];
        }

        (BigInteger[] first, BigInteger[] second) = (Row(1), Row(2));
        return [.. first.Zip(second, (a, b) => (ulong[])[1, (ulong)a, (ulong)b])];
    }
}
