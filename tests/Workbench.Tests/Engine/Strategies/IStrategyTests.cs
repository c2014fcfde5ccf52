namespace Workbench.Tests;

public class IStrategyTests
{
    [Theory]
    [InlineData(Arithmetic.Exact)]
    [InlineData(Arithmetic.PowerBasis)]
    public void OnlyTheTrueSpectrumPassesWhateverIsProposed(Arithmetic arithmetic)
    {
        var plan = new Plan(3, [3, 5]);
        Gen.Select(Generators.Signals(plan), Generators.Signals(plan), Gen.Int[0, 3]).ForAll(150, x =>
        {
            // The truth in two halves, with some of another signal, in an order and a denominator of its own.
            Tone[] halves = [.. x.Item1.Tones!.Select(tone => tone with { Coefficient = tone.Coefficient / 2 })];
            Tone[] lies = [.. x.Item2.Tones!.Take(x.Item3).Select(tone => tone with { Coefficient = tone.Coefficient / (3 + Cyclotomic.E(7)) })];
            RunTrace trace = SparseFft.Run(plan, x.Item1, new() { Arithmetic = arithmetic, CustomStrategy = new Fixed([.. halves, .. lies, .. halves]) });
            Assert.Equal(lies.Length == 0, trace.IsSparse);
            Assert.Equal(x.Item1.Tones, trace.Spectrum);
        });
    }

    [Fact]
    public void AnEstimateThatMatchesAllButTheLastSampleOfTheWindowFails()
    {
        Witness close = Catalogue.Get("window-2k");
        RunTrace trace = SparseFft.Attempt(close.Plan, close.Signal, new() { CustomStrategy = new Fixed(close.Claims[0].Estimate) });
        Assert.Equal(new VerifierTrace(6, 5), trace.Verifier);
    }

    [Fact]
    public void AStrategyCanSubtractAToneOfItsOwnFromAView()
    {
        Signal collided = Signal.FromTones(Plans.A.N, [new(0, Cyclotomic.Parse("1/(2+E(5))")), new(143, 2)]);
        RunTrace trace = SparseFft.Attempt(Plans.A, collided, new() { CustomStrategy = new KnowsOneTone(collided.Tones![0]) });
        Assert.Equal(collided.Tones, trace.Spectrum);
        Assert.Equal([143], trace.AddedViews);
    }

    [Theory]
    [InlineData(false, FallbackReason.NotEngineered)]
    [InlineData(true, null)]
    public void AStrategyRunsAtAnyLengthIfItSaysSo(bool anyLength, FallbackReason? reason)
    {
        var signal = Signal.FromTones(1024, [new(5, 3)]);
        var strategy = new Fixed(signal.Tones!) { Traits = new() { TakesAnyLength = anyLength } };
        Assert.Equal(reason, SparseFft.Attempt(Plan.ForLength(1, 1024), signal, new() { CustomStrategy = strategy }).Reason);
    }

    [Fact]
    public void BorrowedTraitsThatDoNotFitAreNamedAndTheRemedyWorks()
    {
        Tone[] foreign = [new(1, Cyclotomic.E(7) / 3)];
        RunTrace Attempt(StrategyTraits traits) => SparseFft.Attempt(
            new Plan(1, [3, 5]),
            Signal.FromTones(15, [new(1, 1)]),
            new() { CustomStrategy = new Fixed(foreign) { Traits = traits } });
        StrategyTraits borrowed = new RunOptions().ToStrategy().Traits;
        string refusal = Assert.Throws<ArgumentException>(() => Attempt(borrowed)).Message;
        Assert.Contains("give it a new StrategyTraits", refusal, StringComparison.Ordinal);
        Assert.Equal(FallbackReason.VerifierFailed, Attempt(new()).Reason);
    }

    [Theory]
    [InlineData(null, "dense, because the strategy gave up")]
    [InlineData("the moon is full", "dense, because the moon is full")]
    public void AStrategyMaySayWhyItGaveUp(string? cause, string route)
    {
        Signal signal = Constructions.UnitTones(Plans.A, 67);
        RunTrace trace = SparseFft.Attempt(Plans.A, signal, new() { CustomStrategy = new Quitter(cause) });
        Assert.Equal(route, new TraceReport(trace, signal).Route);
    }

    [Fact]
    public void AStrategyForAnyLengthMayCallOnTheCompleteOne()
    {
        var alternating = Signal.FromSamples(Enumerable.Range(0, 64).Select(n => (Cyclotomic)(1 - (n % 2))));
        RunTrace trace = SparseFft.Attempt(Plan.ForAnyLength(2, 64), alternating, new() { CustomStrategy = new Delegating() });
        Assert.Equal([new(0, 32), new(32, 32)], trace.Spectrum!);
    }

    private sealed class Delegating : IStrategy
    {
        public StrategyTraits Traits => new() { TakesAnyLength = true };

        public Proposal Propose(Session session) => new Completion().Propose(session);
    }

    private sealed class Quitter(string? cause) : IStrategy
    {
        public Proposal Propose(Session session) =>
            cause is null ? Proposal.GiveUp(FallbackReason.NoLabels) : Proposal.GiveUp(FallbackReason.NoLabels, cause);
    }

    private sealed class Fixed(IEnumerable<Tone> tones) : IStrategy
    {
        public StrategyTraits Traits { get; init; } = new();

        public Proposal Propose(Session session) => Proposal.Of(tones.Select(Candidate.From));
    }

    private sealed class KnowsOneTone(Tone tone) : IStrategy
    {
        public Proposal Propose(Session session)
        {
            View view = session.Read(143);
            view.Subtract(Candidate.From(tone));
            Bin rest = view.Bins.Single();
            return Proposal.Of([Candidate.From(tone), rest.AsToneAt(session.Screen(rest).Label!.Value)]);
        }
    }
}
