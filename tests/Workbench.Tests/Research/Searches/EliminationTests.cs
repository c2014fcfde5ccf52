namespace Workbench.Tests;

/// <summary>The proof that five tones cannot survive must be able to fail: it may never exclude a system with a solution.</summary>
public class EliminationTests
{
    private static readonly PrimeField Field = new(Plans.A.N, 1L << 40);

    [Theory]
    [InlineData(4, new[] { 0b1110, 0b1101, 0b1011, 0b0111 })]
    [InlineData(5, new[] { 0b11100, 0b10011, 0b01111 })]
    [InlineData(5, new[] { 0b00111, 0b11001, 0b11010 })]
    [InlineData(5, new[] { 0b00111, 0b11001, 0b11110 })]
    [InlineData(5, new[] { 0b00111, 0b11001, 0b10110, 0b01011 })]
    [InlineData(5, new[] { 0b11100, 0b11010, 0b10110, 0b01111 })]
    [InlineData(5, new[] { 0b00111, 0b11011, 0b11101, 0b11110 })]
    public void APlantedSolutionIsNeverExcludedAndARandomSystemIs(int tones, int[] bins)
    {
        var random = new SplitMix(7);
        var elimination = new Elimination(Plans.A);
        for (int trial = 0; trial < 10; trial++)
        {
            BigInteger[] Draw() => [.. bins.Select(_ => (BigInteger)random.Below((ulong)Field.Q))];
            BigInteger[] ratios = Draw();
            ulong[][] columns = Planted(tones, bins, ratios, random);
            Assert.False(elimination.Excludes(bins, columns, Planted(tones, bins, [.. ratios.Select(Field.Inverse)], random)));
            Assert.True(elimination.Excludes(bins, columns, Planted(tones, bins, Draw(), random)));
        }
    }

    [Fact]
    public void ThreeStagesAreDecidedWhole()
    {
        // Five tones can miss three stages in two ways. One tone misses two stages, each with a partner, and a pair
        // misses the third; or two pairs miss a stage each. A pair has p − 2 ratios, and partners have p − 1.
        Exclusion result = SurvivorExclusion.Run(new SurvivorSupports(new Plan(5, [11, 13, 17]), 5), both: false);
        Assert.Empty(result.Undecided);
        Assert.Equal((9 * 12 * 16) + (10 * 11 * 16) + (10 * 12 * 15) + (9 * 11) + (9 * 15) + (11 * 15), result.Supports);
    }

    // Columns with which random coefficients give each bin the triple (1, t, t²) for its own t.
    private static ulong[][] Planted(int tones, int[] bins, BigInteger[] ratios, SplitMix random)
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

        var modulus = new Montgomery((ulong)Field.Q);
        (BigInteger[] first, BigInteger[] second) = (Row(1), Row(2));
        return [.. first.Zip(second, (a, b) => (ulong[])[modulus.Scale(1), modulus.Scale((ulong)a), modulus.Scale((ulong)b)])];
    }
}
