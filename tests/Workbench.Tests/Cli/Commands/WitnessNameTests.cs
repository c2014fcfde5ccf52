namespace Workbench.Tests;

/// <summary>What a name stands for. The tool runs in a folder of its own, since it looks for witnesses/ there.</summary>
public sealed class WitnessNameTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void AWitnessIsNamedTheSameWayEverywhere()
    {
        Run("witness add guard --as mine").Succeeds();
        Run("witness add guard --as more").Succeeds();
        Run("run mine").Succeeds("Route:");
        Run("run witnesses/mi*").Succeeds("Route:");
        Run("check mine witnesses/mine witnesses/m*/signal.json").Succeeds("witnesses/more/signal.json");
        Run("witness check witnesses/mine witnesses/more/signal.json two-tone")
            .Succeeds("3 of 3", "built into the tool");
    }

    [Fact]
    public void ANearMissGetsASuggestion()
    {
        Run("witness add guard --as v1.2").Succeeds();
        Run("witness add guard --as mine").Succeeds();
        Run("witness add guard --as mine --dir lib").Succeeds();
        Run("witness show mien").Refuses(2, "did you mean 'mine'");
        Run("witness show v1.3").Refuses(2, "did you mean 'v1.2'");
        Run("witness show lib/mien").Refuses(2, "did you mean 'lib/mine'");
    }

    [Fact]
    public void APathMeansTheFolderThere()
    {
        Run("witness add two-tone --as mine").Succeeds();
        KeepAFalseWitnessIn("mine");
        Run("check mine").Succeeds();
        foreach (string line in (string[])["check ./mine", "check mine/", "witness check ./mine/"])
        {
            Outcome outcome = Run(line);
            Assert.Equal(1, outcome.Code);
            Assert.Contains("FAILS", outcome.Out, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void AnUpdateKeepsASignalThatOnlySharesABuiltInName()
    {
        string signal = KeepAFalseWitnessIn("guard"), before = File.ReadAllText(signal);
        Run("witness update ./guard").Refuses(2, "witness update guard --dir .");
        Assert.Equal(before, File.ReadAllText(signal));

        Run("witness update guard --dir .").Succeeds("guard: updated");
        Run("witness update ./guard").Succeeds("guard: ok");
    }

    [Fact]
    public void AFewBuiltInWitnessesDoNotCallForTheRest()
    {
        Run("witness add guard --as mine").Succeeds();
        Run("witness update ./guard").Succeeds();
        Run("witness check").Succeeds("guard: ok", "mine: ok", "2 of 2");
    }

    [Fact]
    public void TheListHasTheBuiltInWitnessesAndOnesOwn()
    {
        Run("witness add guard --as mine").Succeeds();
        JsonArray listed = Run("witness list --json").Succeeds().Json["witnesses"]!.AsArray();
        Assert.Equal([.. Catalogue.Ids, "mine"], listed.Select(one => (string)one!["id"]!));
    }

    private Outcome Run(string line) => Tool.ExecuteIn(scratch.Folder, line.Split(' '));

    // The two-tone phantom does not survive the other stages.
    private string KeepAFalseWitnessIn(string folder)
    {
        Directory.CreateDirectory(scratch[folder]);
        Witness wrong = Catalogue.Get("two-tone") with { Claims = [new(ClaimKind.Survivor)] };
        return scratch.Write($"{folder}/signal.json", SignalFile.ToJson(wrong));
    }
}
