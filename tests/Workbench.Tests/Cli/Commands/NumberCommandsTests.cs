namespace Workbench.Tests;

public class NumberCommandsTests
{
    [Fact]
    public void EvalPrintsTheFixedFields() => Assert.Equal(
        """{"value":"-E(5)^3","re":"0.809","im":"0.588","order":5,"coefficients":["0","0","0","-1"]}""",
        Tool.Run("eval -(-E(10)) --n 5 --digits 3 --basis power --json").Succeeds().Json.ToJsonString());

    [Fact]
    public void DeepNestingIsRefusedWithoutOverflowingTheStack()
    {
        Tool.Run("eval", new string('(', 50_000) + "1" + new string(')', 50_000)).Refuses(3, "nests");
        Tool.Run("eval", new string('-', 50_000) + "1").Refuses(3, "nests");
        Tool.Run("eval", new string('(', 250) + "1" + new string(')', 250)).Succeeds();
    }
}
