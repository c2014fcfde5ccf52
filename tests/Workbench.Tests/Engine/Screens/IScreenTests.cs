namespace Workbench.Tests;

public class IScreenTests
{
    [Theory]
    [InlineData(Strategy.Paper, Arithmetic.Exact)]
    [InlineData(Strategy.Peel, Arithmetic.Exact)]
    [InlineData(Strategy.Peel, Arithmetic.PowerBasis)]
    public void AScreenThatLiesCannotCauseAWrongPass(Strategy strategy, Arithmetic arithmetic)
    {
        var plan = new Plan(3, [3, 5]);
        HashSet<FallbackReason?> routes = [];
        Gen.Select(Generators.Signals(plan), Gen.ULong[0, 40]).ForAll(200, x =>
        {
            RunTrace trace = SparseFft.Run(plan, x.Item1, new() { Strategy = strategy, Arithmetic = arithmetic, CustomScreen = new Liar(x.Item2) });
            Assert.Equal(x.Item1.Tones, trace.Spectrum);
            routes.Add(trace.Reason);
        });
        Assert.Contains(strategy == Strategy.Paper ? FallbackReason.VerifierFailed : FallbackReason.NoLabels, routes);
        Assert.Contains(null, routes);
    }

    [Fact]
    public void AScreenMustReadShiftZeroFirst() => Assert.Throws<ArgumentException>(() =>
        SparseFft.Attempt(Plans.A, Constructions.UnitTones(Plans.A, 1), new() { CustomScreen = new Liar(0, firstShift: 1) }));

    [Fact]
    public void AReportNamesTheScreenAsText()
    {
        Witness witness = Catalogue.Get("two-tone");
        string page = HtmlReport.Of(SparseFft.Attempt(witness.Plan, witness.Signal, new() { CustomScreen = new Liar(49358) }), witness.Signal);
        Assert.Contains("&lt;liar&gt; screen, shifts 0", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<liar>", page, StringComparison.Ordinal);
    }

    [Fact]
    public void AScreenMayChooseItsShiftsForEachView()
    {
        var signal = Signal.FromTones(35, [new(8, 1)]);
        RunTrace trace = SparseFft.Run(new Plan(1, [5, 7]), signal, new() { CustomScreen = new PastTheSize() });
        Assert.Equal([[0, 1, 6], [0, 1, 8]], trace.Stages.Select(stage => stage.Shifts));
        Assert.Equal((3 * (5 + 7)) + 2, trace.SamplesRead);
        Assert.Contains("Phasors at the shifts 0, 1, 8<", HtmlReport.Of(trace, signal), StringComparison.Ordinal);
    }

    private sealed class PastTheSize : IScreen
    {
        public IReadOnlyList<int> Shifts(Plan plan) => [0, 1];

        public IReadOnlyList<int> ShiftsInView(Plan plan, int size) => [0, 1, size + 1];

        public BinTrace Judge(Bin bin) => new PatternScreen().Judge(bin);
    }

    // It gives every bin the first label of its class from a fixed place, which may be past N.
    private sealed class Liar(ulong from, int firstShift = 0) : IScreen
    {
        public string Name => "<liar>";

        public IReadOnlyList<int> Shifts(Plan plan) => [firstShift];

        public BinTrace Judge(Bin bin) => bin.Emit(from + Modular.Reduce(bin.Residue - (BigInteger)from, (ulong)bin.Size));
    }
}
