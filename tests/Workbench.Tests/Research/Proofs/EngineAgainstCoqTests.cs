namespace Workbench.Tests;

public class EngineAgainstCoqTests
{
    [FactWith(Need.Coq)]
    public void CoqConfirmsWholeRunsWithEveryOutcome()
    {
        EngineRun[] runs = [.. EngineRun.Varied(200, seed: 1, new())];
        FormalResult result = Assert.Single(CoqComparison.Check(runs, runs.Length));
        Assert.True(result.Theorems.Count == runs.Length, result.Reason);

        SortedDictionary<string, int> tally = CoqComparison.Tally(runs);
        string[] outcomes =
        [
            "bin: Emitted", "bin: Emitted, a phantom", "bin: NotARoot", "bin: UnequalMagnitudes", "bin: WrongClass",
            "run: NoLabels", "run: Sparse", "run: VerifierFailed", "run: a survivor",
        ];
        Assert.Equal(outcomes, tally.Keys);
        Assert.All(tally.Values, count => Assert.InRange(count, 5, int.MaxValue));
    }

    [FactWith(Need.Coq)]
    public void APlantedFaultIsCaught()
    {
        var plan = new Plan(4, [5, 7]);
        var weak = Signal.FromTones(35, [new(1, 1), new(2, Cyclotomic.Parse("1e-30"))]);
        EngineRun wrongScreen = EngineRun.Varied(20, 1, new() { CustomScreen = new WithoutLastShift() })
            .First(run => run.Stages[0].Bins.Any(bin => bin.Label is not null) && SparseFft.Stage(run.Plan, run.Signal, run.Plan.Primes[0]).Labels.Count == 0);
        EngineRun wrongZeroTest = EngineRun.Of(plan, weak, new RunOptions().WithArithmetic(new Careless(35)));
        EngineRun shortWindow = EngineRun.Of(new Plan(3, plan.Primes), weak, new()) with { Plan = plan };
        IReadOnlyList<FormalResult> results = CoqComparison.Check([wrongScreen, wrongZeroTest, shortWindow], runsInAFile: 1);
        Assert.All(results, result => Assert.Matches(@"true\s+=\s+true", result.Reason));
    }

    // It reads the label from the middle shift alone.
    private sealed class WithoutLastShift : IScreen
    {
        public IReadOnlyList<int> Shifts(Plan plan) => plan.Shifts.All;

        public BinTrace Judge(Bin bin) => bin.Turn(0, 1) is { } turn && Modular.Gcd((ulong)bin.Shifts[1], bin.Plan.N) == 1
            ? bin.Emit(Modular.Multiply(turn, Modular.Inverse((ulong)bin.Shifts[1], bin.Plan.N), bin.Plan.N))
            : bin.Reject(BinOutcome.UnequalMagnitudes);
    }

    // It takes a tiny number for zero.
    private sealed class Careless(ulong n) : IArithmetic<Cyclotomic>
    {
        private readonly ExactArithmetic exact = new(n);

        public ulong N => n;

        public Cyclotomic From(Cyclotomic value) => value;

        public Cyclotomic ToCyclotomic(Cyclotomic value) => value;

        public Cyclotomic Combine(Cyclotomic[] values, ulong[] exponents) => exact.Combine(values, exponents);

        public Cyclotomic Multiply(Cyclotomic a, Cyclotomic b) => a * b;

        public bool IsZero(Cyclotomic value) => value.ToComplex().Magnitude < 1e-20;

        public bool HaveEqualMagnitudes(Cyclotomic[] values) => exact.HaveEqualMagnitudes(values);

        public ulong? RootIndex(Cyclotomic a, Cyclotomic b) => exact.RootIndex(a, b);
    }
}
