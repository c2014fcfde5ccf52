namespace Workbench.Tests;

/// <summary>The linear method must be able to fail: it may never exclude the support of a real survivor.</summary>
public class ToeplitzEquationsTests
{
    [Theory]
    [InlineData("7,31", "0,31,63")]
    [InlineData("23,29,31,37", "0,31,63")]
    [InlineData("11,13,17,19", "0,31,63")]
    [InlineData("5,7,11", "0,5,13")]
    [InlineData("5,7,11", "0,1,2")]
    [InlineData("3,5,7", "0,7,10")]
    public void ARealSurvivorIsListedAndNeverExcluded(string primes, string shifts)
    {
        var plan = new Plan(6, TextValues.List(primes, TextValues.Prime), TextValues.Triple(TextValues.List(shifts, TextValues.Small)));
        ulong[] support = [.. Survivors.Construct(plan)!.Tones.Select(tone => tone.Frequency)];
        Assert.False(new ToeplitzEquations(plan).Excludes(support));
        if (support.Length == 4)
        {
            Assert.NotEmpty(new SurvivorSearch(plan, crossCheck: true, size: 4).Run().FirstUndecided);
        }
    }

    [FactWith(Need.Z3)]
    public void FourTonesAtTheLongerLengthAreAProvedNo()
    {
        var supports = new SurvivorSupports(Plans.B, 4);
        SupportPattern only = supports.Between(0, supports.Count).Single(stretch => stretch.Count == 1).Pattern;
        Assert.Equal(1, supports.Count);
        Assert.Equal([765049UL / 23, 765049 / 29, 765049 / 31, 765049 / 37], only.Frequencies(only.ResiduesAt(0)));
        Tool.Run("search survivor --primes 23,29,31,37 --k 4").Refuses(1, "No survivor has at most k = 4");
    }

    // Six tones always suffice, and five where 31 is a stage.
    [FactWith(Need.Z3)]
    public void NoPlanOfThePaperHasASurvivorOfFourTones()
    {
        JsonArray plans = Tool.Run("search survivor-table --json").Succeeds().Json["plans"]!.AsArray();
        Assert.Equal(12, plans.Count);
        Assert.All(plans, plan => Assert.Equal(
            (5, plan!["primes"]!.AsArray().Any(p => (int)p! == 31) ? 5 : 6), ((int)plan["atLeast"]!, (int)plan["atMost"]!)));
    }
}
