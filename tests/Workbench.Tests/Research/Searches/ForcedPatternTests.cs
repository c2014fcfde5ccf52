namespace Workbench.Tests;

public class ForcedPatternTests
{
    private static readonly Plan A = new(3, [11, 13, 17, 19]);

    // Each says that the readings at 0, 1, 2, 3 are 1, t, t², t³, up to a factor.
    [Theory]
    [InlineData("z1/z0", "z0*z2 = z1^2", "z1*z3 = z2^2")]
    [InlineData("z1/z0", "z1/z0 = z2/z1 = z3/z2")]
    [InlineData("z1/z0", "z0*z3 = z1*z2", "z2*z0 - z1*z1 = 0")]
    [InlineData("z3/z2", "z0*z2 = z1^2", "z1*z3 = z2^2")]
    [InlineData("z2/z1", "z1*z3 = z2^2", "z0*z3 = z1*z2")]
    [InlineData("z3*z0/z1^2", "z0*z2 = z1^2", "z3*z0^2 = z1^3")]
    [InlineData("(z1 + z2)/(z0 + z1)", "z0*z2 = z1^2", "z1*z3 = z2^2")]
    [InlineData("z1*conj(z0)/abs(z0)^2", "abs(z0*z2 - z1^2) = 0", "(z1*z3 - z2^2)^2 = 0")]
    [InlineData("conj(z0/z1)", "conj(z0*z2) = conj(z1)^2", "z3*conj(z1) = z2*conj(z0)")]
    [InlineData("z1/z0", "z0^2*(z2 + z3) = z1^2*(z0 + z1)", "z0^2*(z2 - z3) = z1^2*(z0 - z1)")]
    [InlineData("z1/z0", "E(7)*z0*z2 = z1^2*E(7)", "z3*(z0 + z1) = z2*(z1 + z2)", "z0 + z1 != 0")]
    [InlineData("z1/z0", "re(z0*z2/z1^2) = 1", "im(z0*z2/z1^2) = 0", "re(z1*z3/z2^2) = 1", "im(z1*z3/z2^2) = 0")]
    [InlineData("(z1*conj(z0) + z3*conj(z2))/(abs(z0)^2 + abs(z2)^2)", "z0*z2 = z1^2", "z1*z3 = z2^2")]
    public void FourShiftsTakeFourTonesHoweverTheRuleIsSpelled(string label, params string[] require)
    {
        LeastCollision result = LeastCollision.Against(A, 11, new RuleScreen("rule", [0, 1, 2, 3], require, label));
        Assert.Equal(4, result.Least);
        const string reason = "The rule forces a lone tone's pattern at the shifts 0,1,2,3.";
        Assert.StartsWith(reason, result.Proof, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(8)]
    public void AGeometricRuleTakesAsManyTonesAsItHasShifts(int count)
    {
        string[] require = [.. Enumerable.Range(1, count - 2).Select(s => $"z{s - 1}*z{s + 1} = z{s}^2")];
        var rule = new RuleScreen("rule", [.. Enumerable.Range(0, count)], require, "z1/z0");
        Assert.Equal(count, LeastCollision.Against(A, 11, rule).Least);
    }

    [Theory]
    [InlineData("0,1,2", "z1/z0", "z0*z2 = z1^2")]
    [InlineData("0,1", "z1/z0", "abs(z0) = abs(z2)", "z1*z3 = z2^2")]
    [InlineData("0,1,3", "z1/z0", "z3*z0^2 = z1^3", "z2^2*z0^2 = z1^4")]
    [InlineData("0,1,2", "z1/z0", "z0*z2 = z1^2", "z3*(z0 - z1) = z2*(z1 - z2)")]
    [InlineData("0,1,2,3; 1,2", "z2/z1", "z0*(z0*z2 - z1^2) = 0", "z0*(z1*z3 - z2^2) = 0")]
    [InlineData("", "z1/z0", "z1 = 0")]
    public void OnlyWhatMustHoldIsForced(string cases, string label, params string[] require)
    {
        List<int[]> forced = ForcedPattern.Cases(new RuleScreen("rule", [0, 1, 2, 3], require, label), default);
        Assert.Equal(cases, string.Join("; ", forced.Select(shifts => string.Join(',', shifts))));
    }

    // The readings 1, 0, 0, t meet both conditions, and have the label t.
    [Fact]
    public void AGeometricRuleNeedNotForceThePattern()
    {
        var rule = new RuleScreen("rule", [0, 1, 2, 3], ["z0*z2 = z1^2", "z1*z3 = z2^2"], "(z1 + z3)/(z0 + z2)");
        Assert.Equal([0], Assert.Single(ForcedPattern.Cases(rule, default)));
    }

    [Fact]
    public void ARuleThatNoBinMeetsIsNeverFooled() =>
        Assert.Null(LeastCollision.Against(A, 11, new RuleScreen("rule", [0, 1], ["z1 = 0"], "z1/z0")).AtLeast);

    [Fact]
    public void ABracketSaysWhatIsOpen()
    {
        var rule = new RuleScreen("rule", [0, 1, 2, 3], ["z0*z2 = z1^2", "z3^2*z0^4 = z1^6"], "z1/z0");
        LeastCollision result = LeastCollision.Against(new Plan(3, [5, 11, 13]), 5, rule);
        Assert.Equal((3, 4), (result.AtLeast, result.Witness!.Tones.Count));
        Assert.Contains("It is open whether 3 tones can", result.Proof, StringComparison.Ordinal);
        Assert.EndsWith("not known to force a lone tone's pattern at 3.", result.Proof, StringComparison.Ordinal);
    }
}
