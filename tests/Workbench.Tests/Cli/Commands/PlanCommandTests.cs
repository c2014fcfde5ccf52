namespace Workbench.Tests;

public class PlanCommandTests
{
    [Fact]
    public void PlansFollowThePapersExamples()
    {
        JsonNode plan = Tool.Run("plan --k 15 --min-length 1000000 --json").Succeeds().Json;
        Assert.Equal((6678671, "31/15", true, true), ((int)plan["n"]!, (string)plan["c"]!, (bool)plan["inFamily"]!, (bool)plan["twoTonePhantoms"]!));
        Tool.Run("plan --k 8 --n 46189").Succeeds("11,13,17,19", "4.981e-5", "at most 196 of the 46189 samples");
        Assert.Equal("4/7", (string)Tool.Run("plan --k 2 --primes 3,5 --json").Json["survival"]!);
        Outcome none = Tool.Run("plan --k 8 --n 1024");
        Assert.Equal((1, true), (none.Code, none.Out.Contains("even", StringComparison.Ordinal)));
    }
}
