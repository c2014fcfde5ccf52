namespace Workbench.Tests;

public class FloatArithmeticTests
{
    private static readonly RunOptions Floats = new() { Arithmetic = Arithmetic.FloatingPoint };

    [Fact]
    public void BothRoutesComeCloseToTheSpectrum() => Generators.Signals(new Plan(4, [5, 7, 11])).ForAll(100, signal =>
    {
        RunTrace trace = SparseFft.Run(new Plan(4, [5, 7, 11]), signal, Floats);
        Assert.False(trace.IsExact);
        Assert.Equal(signal.Tones!.Select(t => t.Frequency), trace.Spectrum!.Select(t => t.Frequency));
        Assert.All(signal.Tones!.Zip(trace.Spectrum!), pair => Assert.True((pair.First.Coefficient - pair.Second.Coefficient).ToComplex().Magnitude < 1e-9));
    });

    // The paper's thresholds: nMAD is 8.13e-11 for the near-phantom, and 0.050 for the adversarial bin.
    [Theory]
    [InlineData("near-phantom", 1e-10, BinOutcome.NotARoot)]
    [InlineData("near-phantom", 1e-12, BinOutcome.UnequalMagnitudes)]
    [InlineData("adversarial", 0.051, BinOutcome.NotARoot)]
    [InlineData("adversarial", 0.049, BinOutcome.UnequalMagnitudes)]
    [InlineData("guard", 1e-6, BinOutcome.UnequalMagnitudes)]
    public void TheSurrogateAdmitsWhatThePaperSays(string id, double tolerance, BinOutcome expected)
    {
        Witness witness = Catalogue.Get(id);
        Assert.Equal(expected, SparseFft.Attempt(witness.Plan, witness.Signal, Floats with { Tolerance = tolerance }).Stages[0].Bins[0].Outcome);
    }

    [Theory]
    [InlineData("1e-330")]
    [InlineData("1e-300")]
    public void ASignalThatWouldVanishIsRefused(string size)
    {
        Signal tones = Signal.FromTones(15, [new(1, Cyclotomic.Parse(size))]);
        Assert.All([tones, Signal.FromFunction(15, tones.Sample)], signal =>
            Assert.Throws<LimitExceededException>(() => SparseFft.Run(new Plan(3, [3, 5]), signal, Floats)));
    }

    [Fact]
    public void HighPowersOfSmallObservationsDoNotUnderflow()
    {
        var plan = new Plan(3, [5, 7], new Shifts(40, 83));
        Assert.True(SparseFft.Attempt(plan, Signal.FromTones(35, [new(3, Cyclotomic.Parse("1e-200"))]), Floats).IsSparse);
    }

    [Theory]
    [InlineData(67UL, true)]
    [InlineData(722UL, false)]
    public void OnlyThePhaseTestRejectsALoneTone(ulong f, bool passesIt)
    {
        Signal signal = Constructions.UnitTones(Plans.A, f);
        Assert.True(SparseFft.Attempt(Plans.A, signal, Floats).IsSparse);
        Assert.Equal(passesIt, SparseFft.Attempt(Plans.A, signal, Floats with { PhaseTolerance = 0.01 }).IsSparse);
    }

    [Theory]
    [InlineData("1e-40")]
    [InlineData("1e40")]
    [InlineData("1e-160")]
    [InlineData("1e-240")]
    public void TheVerifiersThresholdFollowsTheCoefficients(string scale)
    {
        bool Passes(params ulong[] tones) =>
            SparseFft.Attempt(Plans.A, Signal.FromTones(46189, tones.Select(f => new Tone(f, Cyclotomic.Parse(scale)))), Floats).Verifier!.Passed;
        Assert.Equal((true, false), (Passes(1, 2, 3), Passes(1, 2, 13)));
    }

    [Fact]
    public void APulseIsJudgedByItsHeightAndNotItsTail()
    {
        var pulse = Signal.FromDoubles(46189, n => Math.Exp(-Math.Pow((n - 23_000.0) / 900, 2)));
        Tone constant = SparseFft.Run(Plans.A, pulse, Floats).Spectrum![0];
        Assert.Equal(900 * Math.Sqrt(Math.PI), constant.Coefficient.ToComplex().Real, tolerance: 1e-9);
    }
}
