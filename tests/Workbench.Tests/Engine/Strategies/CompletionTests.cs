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
    public void ACoefficientThatVanishesInManyPrimeFieldsIsStillFound()
    {
        (BigInteger hidden, PrimeField field) = (1, new PrimeField(1009, 1L << 40));
        for (int i = 0; i < 20; i++, field = field.Next)
        {
            hidden *= field.Q;
        }

        Completes(1009, 3, [new(1, 1), new(20, hidden), new(300, 2)]);
    }

    [Fact]
    public void ItSeesOnlySamplesAndReadsFewOfThem()
    {
        Signal tones = Signal.FromTones(1_000_003, [new(1, 1), new(77, 2), new(900_000, 3)]);
        RunTrace trace = SparseFft.Attempt(Plan.ForAnyLength(3, tones.N), Signal.FromFunction(tones.N, tones.Sample), Complete);
        Assert.Equal(tones.Tones, trace.Spectrum);

        // Three shifts, Prony's 2k, three for the coefficients, and the verifier's 2k.
        Assert.Equal(3 + 6 + 3 + 6, trace.SamplesRead);
    }

    [Fact]
    public void TooManyTonesAreNeverPassed()
    {
        Signal five = Signal.FromTones(1009, Enumerable.Range(1, 5).Select(i => new Tone((ulong)(i * i), i)));
        Assert.Equal(FallbackReason.NoLabels, SparseFft.Attempt(Plan.ForAnyLength(4, 1009), Signal.FromFunction(1009, five.Sample), Complete).Reason);
        Signal crowded = Signal.FromTones(1009, Enumerable.Range(1, 13).Select(i => new Tone((ulong)(i * i), i)));
        Assert.Equal(FallbackReason.Budget, SparseFft.Attempt(Plan.ForAnyLength(13, 1009), crowded, Complete).Reason);
    }

    private static void Completes(ulong n, int k, IEnumerable<Tone> tones)
    {
        Signal signal = Signal.FromTones(n, tones);
        Assert.Equal(signal.Tones, SparseFft.Attempt(Plan.ForAnyLength(k, n), signal, Complete).Spectrum);
    }
}
