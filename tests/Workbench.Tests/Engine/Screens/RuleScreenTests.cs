namespace Workbench.Tests;

public class RuleScreenTests
{
    private static readonly Plan A = new(8, [11, 13, 17, 19]);

    internal static RuleScreen Geometric { get; } = new("geometric", [0, 1, 2], ["z0*z2 = z1^2"], "z1/z0");

    internal static RuleScreen Hankel { get; } = new(
        "hankel", [0, 1, 2, 3, 4], ["z0*(z2*z4 - z3^2) - z1*(z1*z4 - z2*z3) + z2*(z1*z3 - z2^2) = 0"], "z1/z0");

    internal static RuleScreen Papers { get; } = new("paper", [0, 31, 63], ["abs(z0) = abs(z31) = abs(z63)"], "z63*z0/z31^2");

    [Theory]
    [InlineData("abs(z0) = abs(z31) = abs(z63)", "z63*z0/z31^2")]
    [InlineData("z0*conj(z0) = abs(z31)^2 = abs(z63)**2", "z_63·z₀/z31²")]
    [InlineData("abs(z0) + abs(z63) = 2*abs(z31) = abs(z0) + abs(z31)", "z63*z0/z31^2 * abs(z31/z0)")]
    public void ThePapersScreenAsARuleGivesItsLabels(string condition, string label)
    {
        var rule = new RunOptions { CustomScreen = new RuleScreen("rule", [0, 31, 63], [condition], label) };
        foreach (Witness witness in ((string[])["two-tone", "three-tone", "masked", "any-label", "wrong-class", "guard", "near-phantom", "trace-67"]).Select(Catalogue.Get))
        {
            Assert.All(witness.Plan.Primes, p => Assert.Equal(
                SparseFft.Stage(witness.Plan, witness.Signal, p).Labels, SparseFft.Stage(witness.Plan, witness.Signal, p, rule).Labels));
        }
    }

    [Fact]
    public void ARuleWithASquareRootReadsEveryLoneTone()
    {
        var rule = new RuleScreen("direction", [0, 1], [], "(z1/z0)/abs(z1/z0)");
        Assert.All(Enumerable.Range(1, 12), n => Assert.All(Enumerable.Range(0, n), f => Assert.Equal((ulong)f, rule.LabelOfLoneTone((ulong)n, (ulong)f))));

        // The tones 0 and 6 of 15 step by the direction of 3, with another magnitude.
        Signal two = Signal.FromTones(15, [new(0, 1), new(6, 1)]);
        Assert.Equal([3UL], SparseFft.Stage(new(2, [3, 5]), two, 3, new() { CustomScreen = rule }).Labels);
    }

    [Theory]
    [InlineData(Arithmetic.Exact)]
    [InlineData(Arithmetic.PowerBasis)]
    [InlineData(Arithmetic.FloatingPoint)]
    public void ADeterminantTestCompletesInEveryArithmetic(Arithmetic arithmetic)
    {
        var plan = new Plan(1, [5, 7, 11]);
        foreach (IScreen screen in (IScreen[])[Hankel, Geometric, new Determinant()])
        {
            Assert.All(Enum.GetValues<Strategy>(), strategy => Assert.Equal(
                20, Experiment.Run(new(plan, new() { CustomScreen = screen, Arithmetic = arithmetic, Strategy = strategy }), 20).Completed));
            StageTrace three = SparseFft.Stage(new(3, plan.Primes), Signal.FromTones(385, [new(0, 1), new(50, 2), new(125, 3)]), 5, new() { CustomScreen = screen, Arithmetic = arithmetic });
            Assert.Equal(BinOutcome.Rejected, three.Bins.Single().Outcome);
        }
    }

    [Fact]
    public void TheTraceNamesWhatFailed()
    {
        string? Failure(params Tone[] tones) => SparseFft.Stage(A, Signal.FromTones(A.N, tones), 11, new() { CustomScreen = Hankel }).Bins[0].Failure;
        Assert.Equal(Hankel.Require[0] + " does not hold", Failure(new(0, 1), new(11, 2), new(22, 3)));
        Assert.Equal("the label z1/z0 divides by zero", Failure(new(0, 1), new(11, -1)));
    }

    [Theory]
    [InlineData("z0*z2 = z1", "z1/z0", "require[0], 'z0*z2 = z1': it is not homogeneous")]
    [InlineData("abs(z0) = 1", "z1/z0", "by abs(c) and another by 1")]
    [InlineData("z0 = conj(z1)", "z1/z0", "by c and another by conj(c)")]
    [InlineData("z0*z2 = z1^2", "z1", "label, 'z1': it is not homogeneous of degree 0")]
    [InlineData("z0*z2 = z3^2", "z1/z0", "position 9: z3 is no reading")]
    [InlineData("z0*z2 = z1^", "z1/z0", "position 12: expected a number")]
    [InlineData("z0*z2", "z1/z0", "expected = or !=")]
    [InlineData("abs(z0) <= abs(z1)", "z1/z0", "position 9")]
    [InlineData("|z0| = |z1|", "z1/z0", "write abs(x)")]
    [InlineData("z1 = sqrt(z0*z2)", "z1/z0", "sqrt cannot take a reading")]
    [InlineData("z1 = z0^(1/2)", "z1/z0", "whole number")]
    [InlineData("z1 = z0^z1", "z1/z0", "fixed number")]
    [InlineData("z1 = pi*z0", "z1/z0", "pi is not cyclotomic")]
    [InlineData("z1 = z0/2i", "z1/z0", "a division by i as well")]
    [InlineData("z1 = z0/0", "z1/z0", "divides by 0")]
    public void AMistakeGetsItsPlaceAndCause(string condition, string label, string message) => Assert.Contains(
        message, Assert.Throws<ArgumentException>(() => new RuleScreen("rule", [0, 1, 2], [condition], label)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("z0*z2 = z1^2", "z1/z0", null)]
    [InlineData("z1 != z0", "z1/z0", "at N = 46189, the lone tone 0 is rejected: z1 != z0 does not hold")]
    [InlineData("z1 + z0 != 0", "z1/z0", "at N = 2, the lone tone 1 is rejected: z1 + z0 != 0 does not hold")]
    [InlineData("z0*z2 = z1^2", "z2/z0", "at N = 46189, the lone tone 1 is misread as 2")]
    public void VettingFindsALoneToneThatIsLost(string condition, string label, string? example) =>
        Assert.Equal(example, new RuleScreen("rule", [0, 1, 2], [condition], label).Vet(A.N));

    private sealed class Determinant : IScreen
    {
        public IReadOnlyList<int> Shifts(Plan plan) => [0, 1, 2];

        public BinTrace Judge(Bin bin) => !bin.IsZero((bin.Observations[0] * bin.Observations[2]) - bin.Observations[1].Pow(2), 2)
            ? bin.RejectFor("the determinant is not zero")
            : bin.Turn(0, 1) is { } g ? bin.Emit(g) : bin.Reject(BinOutcome.NotARoot);
    }
}
