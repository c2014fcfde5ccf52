namespace Workbench.Tests;

/// <summary>The proof that five tones cannot survive must be able to fail: it may never exclude a system with a solution.</summary>
public class EliminationTests
{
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
            BigInteger[] Draw() => [.. bins.Select(_ => (BigInteger)random.Below((ulong)PlantedSurvivor.Field.Q))];
            BigInteger[] ratios = Draw();
            ulong[][] columns = Words(tones, bins, ratios, random);
            Assert.False(elimination.Excludes(bins, columns, Words(tones, bins, [.. ratios.Select(PlantedSurvivor.Field.Inverse)], random)));
            Assert.True(elimination.Excludes(bins, columns, Words(tones, bins, Draw(), random)));
        }
    }

    private static ulong[][] Words(int tones, int[] bins, BigInteger[] ratios, SplitMix random)
    {
        var field = new WordField(PlantedSurvivor.Field);
        ulong[][] columns = PlantedSurvivor.Columns(tones, bins, ratios, random);
        return Array.ConvertAll(columns, column => Array.ConvertAll(column, field.From));
    }
}
