namespace Workbench.Tests;

/// <summary>The edges of the screens and of the gate, each of which a mutant once crossed unseen.</summary>
public class ScreenEdgeTests
{
    private static readonly Plan Plan = new(2, [3, 5]);
    private static readonly Signal Apart = Signal.FromTones(15, [new(1, 1), new(2, 3)]);

    [Theory]
    [InlineData(1, FallbackReason.Budget)]
    [InlineData(2, null)]
    public void AStageMayEmitExactlyItsBudget(int budget, FallbackReason? reason) =>
        Assert.Equal(reason, SparseFft.Attempt(Plan, Apart, new() { CustomStrategy = new Algorithm1 { StageBudget = budget } }).Reason);

    [Fact]
    public void ALengthThatIsNotEngineeredReadsNothing()
    {
        RunTrace trace = SparseFft.Attempt(Plan.ForLength(2, 16), Signal.FromTones(16, [new(1, 1)]));
        Assert.Equal((FallbackReason.NotEngineered, 0), (trace.Reason, trace.SamplesRead));
    }

    [Theory]
    [InlineData(false, null)]
    [InlineData(true, 14UL)]
    public void OnlyACheckOfAllSamplesSeesTheLastOne(bool all, ulong? failure)
    {
        var spiked = Signal.FromFunction(15, n => Plan.Omega(n) + (n == 14 ? 1 : 0));
        RunTrace trace = SparseFft.Attempt(Plan, spiked, new() { CheckAllSamples = all });
        Assert.Equal((failure, all ? 0 : 1), (trace.Verifier!.FirstFailure, trace.Estimate.Count));
    }

    [Fact]
    public void APatternTakesSixteenShiftsAndSaysWhichTonesOthersConfuse()
    {
        Assert.Equal(16, new PatternScreen([.. Enumerable.Range(0, 16)]).Shifts(Plan).Count);
        Assert.Contains("tones 5 apart", Assert.Throws<ArgumentException>(() => new PatternScreen([0, 3, 6]).Shifts(Plan)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ABinRefusesWhatNoScreenMayAsk()
    {
        // The two tones cancel at the shift 0, and the product below leaves that value out.
        var cancelling = Signal.FromTones(15, [new(1, 1), new(4, -1)]);
        var asking = new Asking(bin =>
        {
            Assert.Throws<ArgumentException>(() => bin.Reject(BinOutcome.Emitted));
            Assert.Throws<ArgumentException>(() => bin.ProductIndex(1, -1));
            Assert.Throws<ArgumentException>(() => bin.ProductIndex(1, -1, 1));
            Assert.Equal((5UL, null), (bin.Turn(1, 2), bin.ProductIndex(0, -1, 1)));
            return bin.Reject();
        });
        Assert.Single(SparseFft.Stage(Plan, cancelling, 3, new() { CustomScreen = asking }).Bins);
    }

    [Theory]
    [InlineData(Screen.Paper, "shifts 0,31,63", true)]
    [InlineData(Screen.Consecutive, "shifts 0 to 2", true)]
    [InlineData(Screen.Pattern, "pattern screen, shifts 0,31,63", false)]
    public void AScreenSaysWhatItIs(Screen name, string title, bool hasOwnWords)
    {
        IScreen screen = new RunOptions { Screen = name }.ToScreen();
        Assert.Equal(name, screen.Traits.SavedAs);
        Assert.Equal((name == Screen.Paper, name != Screen.Paper), (screen.Traits.IsPapers, screen.Traits.IsPattern));
        Assert.Equal(title, screen.Describe(screen.Shifts(Plan)));
        Assert.Equal(hasOwnWords, screen.Explain(BinOutcome.Emitted) is not null);
        Assert.Null(screen.Explain(BinOutcome.NotARoot));
    }

    private sealed class Asking(Func<Bin, BinTrace> judge) : IScreen
    {
        public IReadOnlyList<int> Shifts(Plan plan) => [0, 1, 6];

        public BinTrace Judge(Bin bin) => judge(bin);
    }
}
