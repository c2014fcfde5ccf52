namespace Workbench.Tests;

public class RecurrenceTests
{
    // The first field is so small that it meets every special case. The last two lengths have a prime too large to
    // search.
    [Theory]
    [InlineData(36UL, 1UL, 0)]
    [InlineData(1_000_003UL, 4UL, 40)]
    [InlineData((1UL << 61) - 1, 3UL, 40)]
    [InlineData(18_446_744_073_709_551_557, 1UL, 40)]
    public void TwoSamplesForEachToneGiveTheFrequencies(ulong n, ulong otherOrder, int bits)
    {
        var field = new PrimeField(n * otherOrder, BigInteger.One << bits);
        Gen.Select(Gen.ULong[0, n - 1].ArrayUnique[1, 5], Gen.Int[0, 2]).ForAll(n < 100 ? 200 : 4, drawn =>
        {
            (ulong[] tones, int spare) = drawn;
            Cyclotomic Amplitude(int i) => (i % 2 == 0 ? 1 : -1) * Cyclotomic.E(otherOrder);
            Cyclotomic Sample(int s) =>
                Cyclotomic.Sum(tones.Select((f, i) => Amplitude(i) * Cyclotomic.E(n, (BigInteger)f * s)));
            Cyclotomic[] samples = [.. Enumerable.Range(0, (2 * tones.Length) + spare).Select(Sample)];
            Assert.Equal(tones.Order(), field.Frequencies(samples, n, default)!);
        });
    }

    [Theory]
    [InlineData(new[] { 0, 0, 0, 0 })]
    [InlineData(new[] { 1, 5, 25, 125 })]
    [InlineData(new[] { 0, 1, 2, 3 })]
    [InlineData(new[] { 1, 0, 0, 0 })]
    public void SilenceGrowthAndARepeatedOrZeroRootAreNoTones(int[] samples) =>
        Assert.Null(SmallField.Prime.Frequencies([.. samples.Select(x => (Cyclotomic)x)], 36, default));

    [Fact]
    public void TonesThatCancelInEveryOtherSampleAreFoundBesideALargePrime()
    {
        const ulong half = 68_719_476_767, n = 2 * half;
        Cyclotomic[] samples = [.. Enumerable.Range(0, 4).Select(s => Cyclotomic.E(n, 5 * s) * (s % 2 == 0 ? 2 : 0))];
        Assert.Equal([5, 5 + half], new PrimeField(n, 0).Frequencies(samples, n, default)!);
    }

    [Fact]
    public void ALargePrimeThatNoTermSuggestsIsCannotTell()
    {
        const ulong n = (1UL << 61) - 1;
        var field = new PrimeField(n, 0);
        Assert.Throws<LimitExceededException>(() => field.Frequencies([1, field.Root], n, default));
    }

    [Fact]
    public void ItRefusesWhatHasNoImage()
    {
        PrimeField field = SmallField.Prime;
        Assert.Throws<ArgumentException>(() => field.Frequencies([1, 1], 5, default));
        Assert.Throws<ArgumentException>(() => field.Frequencies([1, 1], 0, default));
        Assert.Throws<ArgumentException>(() => field.Frequencies([Cyclotomic.Fraction(1, SmallField.Q), 1], 36, default));
        Assert.Throws<OperationCanceledException>(() => field.Frequencies([2, 0, 2, 0], 36, new CancellationToken(true)));
    }
}
