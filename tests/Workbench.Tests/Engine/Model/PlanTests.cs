namespace Workbench.Tests;

public class PlanTests
{
    [Fact]
    public void TheSurvivalChanceCountsTheSupportsThatComplete()
    {
        var plan = new Plan(3, [5, 7]);
        ulong[][] supports = [.. Combinations.Subsets([.. Enumerable.Range(0, 35).Select(f => (ulong)f)], 3)];
        Assert.Equal(Cyclotomic.Fraction(supports.Count(s => SparseFft.Attempt(plan, Constructions.UnitTones(plan, s)).IsSparse), supports.Length), plan.Survival);
    }
}
