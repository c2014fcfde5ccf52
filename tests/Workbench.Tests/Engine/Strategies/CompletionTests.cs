namespace Workbench.Tests;

public class CompletionTests
{
    private static readonly RunOptions Complete = new() { Strategy = Strategy.Complete };

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(7, 7)]
    [InlineData(8, 8)]
    [InlineData(9, 4)]
    [InlineData(12, 4)]
    [InlineData(15, 3)]
    public void EverySupportOfASmallLengthCompletes(int n, int k)
    {
        foreach (int set in Enumerable.Range(0, 1 << n).Where(set => int.PopCount(set) <= k))
        {
            // Equal and opposite coefficients make the most cancellations.
            IEnumerable<int> support = Enumerable.Range(0, n).Where(f => (set >> f) % 2 == 1);
            Completes((ulong)n, k, support.Select((f, i) => new Tone((ulong)f, set % 3 == 0 || i % 2 == 0 ? 1 : -1)));
        }
    }

    [Theory]
    [InlineData(1UL << 36, 12)]
    [InlineData(1_000_000_000_000, 12)]
    [InlineData(1_000_003, 5)]
    [InlineData(2_147_483_647, 4)]
    [InlineData(1_000_000_007, 9)]
    [InlineData(3 * 1_000_003, 6)]
    [InlineData((1UL << 61) - 1, 3)]
    public void RandomTonesCompleteAtAnyLength(ulong n, int k)
    {
        var random = new Random(k);
        Cyclotomic[] coefficients = [1, Cyclotomic.Fraction(-7, 3), Cyclotomic.I + 2, BigInteger.Pow(10, 30), Cyclotomic.Sqrt(2)];
        int kinds = n > 1UL << 60 ? 3 : coefficients.Length;
        Completes(n, k, Enumerable.Range(0, k).Select(i => new Tone((ulong)random.NextInt64((long)n), coefficients[i % kinds])));
    }

    [Theory]
    [InlineData(1UL << 36, 4)]
    [InlineData(1UL << 36, 32)]
    [InlineData(1_000_000_000_000, 10)]
    public void EvenlySpacedTonesComplete(ulong n, int k) => Completes(n, k, Enumerable.Range(0, k).Select(i => new Tone(5 + ((ulong)i * (n / (ulong)k)), i + 1)));

    [Fact]
    public void EveryWitnessCompletesWhateverItFools() => Assert.All(
        Catalogue.Ids.Select(Catalogue.Get), witness => Completes(witness.Plan.N, witness.Plan.K, witness.Tones));

    [Fact]
    public void SupportsWithStructureComplete() => Gen.Int[0, int.MaxValue].ForAll(100, seed =>
    {
        Signal signal = new StructuredSignals(seed).Next();
        Completes(signal.N, 12, signal.Tones!);
    });

    // Several of these are N/3 or N/9 apart, at N = 3^20.
    [Fact]
    public void SevenUnitTonesInPartsOfCosetsComplete()
    {
        ulong[] support = [1766223907, 2928485374, 1858379713, 2245800202, 2633220691, 1917802690, 2692643668];
        Completes(3_486_784_401, 7, support.Select(f => new Tone(f, 1)));
    }

    // Each comb is silent except at the multiples of its number of teeth. The prime is too large to search.
    [Theory]
    [InlineData(2, 2)]
    [InlineData(3, 4)]
    [InlineData(6, 2)]
    public void CombsCompleteBesideAHugePrime(int teeth, int combs)
    {
        const ulong n = 6 * 68_719_476_767UL;
        IEnumerable<Tone> tones =
            from comb in Enumerable.Range(1, combs)
            from tooth in Enumerable.Range(0, teeth)
            select new Tone((ulong)(comb * comb * 6) + (n / (ulong)teeth * (ulong)tooth), 1);
        Completes(n, teeth * combs, tones);
    }

    // No view of at most 64k bins parts them, and they are too many for a filter.
    [Theory]
    [InlineData(101UL * 101 * 101, 101UL * 101, 40)]
    [InlineData(4099UL * 1_000_003, 1UL, 20)]
    [InlineData(2UL * 1_000_003, 1UL, 18)]
    public void MoreThanTwelveTonesCompleteIfASmallPrimePartsThem(ulong n, ulong step, int k) =>
        Completes(n, k, Enumerable.Range(0, k).Select(i => new Tone((ulong)i * step, i + 1)));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(20)]
    public void AToneThatManyPrimeFieldsHideIsStillFound(int fields)
    {
        ulong[] others = [20, 300, 4000, 50_000, 600_000, 77_777];
        Completes(1_000_003, 7, [new(1, HiddenNumbers.In(fields, 1_000_003)), .. others.Select(f => new Tone(f, 1))]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void AHiddenToneAmongMoreThanTwelveIsFoundByASecondFieldOrALaterRound(int fields)
    {
        const ulong n = 3_486_784_401;
        IEnumerable<Tone> others = Enumerable.Range(1, 15).Select(i => new Tone((ulong)i * (n / 27), 1));
        Completes(n, 16, [new(0, HiddenNumbers.In(fields, 27)), .. others]);
    }

    [Fact]
    public void ACoefficientThatIsAQuotientCompletesFromItsSamples()
    {
        const ulong n = 1_000_003;
        Cyclotomic quotient = 1 / (1 - Cyclotomic.E(n));
        Cyclotomic Geometric(ulong time) => Cyclotomic.Sum(Enumerable.Range(0, (int)time).Select(e => Cyclotomic.E(n, e)));
        var sums = Signal.FromFunction(n, Geometric);
        RunTrace trace = SparseFft.Attempt(Plan.ForAnyLength(2, n), sums, Complete);
        Assert.Equal([new(0, (BigInteger)n * quotient), new(1, -(BigInteger)n * quotient)], trace.Spectrum!);
    }

    [Fact]
    public void ItSeesOnlySamplesAndReadsFewOfThem()
    {
        Signal tones = Signal.FromTones(1_000_003, [new(1, 1), new(77, 2), new(900_000, 3)]);
        RunTrace trace = SparseFft.Attempt(Plan.ForAnyLength(3, tones.N), Signal.FromFunction(tones.N, tones.Sample), Complete);
        Assert.Equal(tones.Tones, trace.Spectrum);

        // Three shifts, Prony's 2k, and the verifier's 2k. At a prime length the coefficients need no others.
        Assert.Equal(3 + 6 + 6, trace.SamplesRead);
    }

    [Fact]
    public void TooManyTonesAreNeverPassed()
    {
        Signal five = Signal.FromTones(1009, Enumerable.Range(1, 5).Select(i => new Tone((ulong)(i * i), i)));
        Assert.Equal(FallbackReason.NoLabels, SparseFft.Attempt(Plan.ForAnyLength(4, 1009), Signal.FromFunction(1009, five.Sample), Complete).Reason);
        Signal crowded = Signal.FromTones(20_011, Enumerable.Range(1, 13).Select(i => new Tone((ulong)(i * i), i)));
        Assert.Equal(FallbackReason.Budget, SparseFft.Attempt(Plan.ForAnyLength(13, crowded.N), crowded, Complete).Reason);
    }

    private static void Completes(ulong n, int k, IEnumerable<Tone> tones)
    {
        Signal signal = Signal.FromTones(n, tones);
        Assert.Equal(signal.Tones, SparseFft.Attempt(Plan.ForAnyLength(k, n), signal, Complete).Spectrum);
    }
}
