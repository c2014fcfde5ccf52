namespace Workbench.Tests;

public class RunCommandTests
{
    private const string A = "run --primes 11,13,17,19 --k 8 ";

    [Fact]
    public void AnOversizedDenseRoutePrintsTheTraceAndPointsToPeeling()
    {
        const string line = "run --primes 53,59,61,67 --k 2 --tone 0=1 --tone 53=2";
        Outcome refused = Tool.Run(line + " --json");
        refused.Refuses(3, "--strategy peel", "--dense-limit");
        Assert.Equal(("dense", null), ((string)refused.Json["route"]!, refused.Json["spectrum"]));
        Tool.Run(line + " --no-fallback").Succeeds("not computed");
        Tool.Run(line + " --strategy peel").Succeeds("Route: sparse", "round");
        Tool.Run(A + "--tone 0=1 --tone 11=2 --dense-limit 1000").Refuses(3, "1000");
    }

    [Fact]
    public void TheTraceSaysWhatAReaderNeeds()
    {
        Tool.Run("run --no-fallback", Tool.Case("paper-two-tone")).Succeeds("PHANTOM", "FAIL");
        Tool.Run("run", Tool.Case("paper-n15")).Succeeds("outside the paper's family");
        Tool.Run("run --arithmetic float", Tool.Case("paper-trace")).Succeeds("not a proof");
        Tool.Run("run --screen consecutive", Tool.Case("paper-trace")).Succeeds("360 extra samples", "attempt: 549");
        Tool.Run("run --count-tones --no-fallback", Tool.Case("paper-adversarial")).Succeeds("3 by Hankel rank: 143, 187, 2431");
    }

    [Fact]
    public void ALongSpectrumIsCutForAPersonAndWholeInJson()
    {
        string samples = string.Join('\n', Enumerable.Range(0, 256).Select(n => SplitMix.Mix((ulong)n) % 10));
        Assert.InRange(Tool.Pipe(samples, "run --samples - --n 256 --k 8").Succeeds("236 more rows", "--json has").Out.Length, 0, 5000);
        Assert.Equal(256, Tool.Pipe(samples, "run --samples - --n 256 --k 8 --json").Json["spectrum"]!.AsArray().Count);
    }

    [Fact]
    public void ANegativeFrequencyCountsFromTheEnd() =>
        Assert.Equal("[46184]", Tool.Run(A + "--json --tone -5=1").Succeeds().Json["candidates"]!.ToJsonString());
}
