namespace Workbench.Tests;

public sealed class OwnWitnessTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Root => scratch["witnesses"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void AFindIsKeptAndAnEditIsShownAsADiff()
    {
        Add("mine");
        Tool.Run("witness check --dir", Root).Succeeds("mine: ok", "1 of 1 witnesses match");
        string signal = Path.Combine(Root, "mine", "signal.json"), snapshot = File.ReadAllText(Path.Combine(Root, "mine", "snapshot.verified.txt"));
        Assert.Equal(snapshot, Tool.Run("witness show", signal).Succeeds().Out);

        File.WriteAllText(signal, File.ReadAllText(signal).Replace("\"-1\"", "\"-2\"", StringComparison.Ordinal));
        foreach (string command in (string[])["check", "update"])
        {
            Outcome outcome = Tool.Run($"witness {command} --dir", Root);
            Assert.Equal(1, outcome.Code);
            Assert.Matches(@"(?s)\n-  X\[\d+\] = -1\n\+  X\[\d+\] = -2\n.*mine: FAILS: stage 11 emits 0", outcome.Out);
        }

        Assert.Equal(snapshot, File.ReadAllText(Path.Combine(Root, "mine", "snapshot.verified.txt")));
    }

    [Fact]
    public void NothingUnderTheFolderIsSkippedInSilence()
    {
        Add("mine");
        Directory.CreateDirectory(Path.Combine(Root, "empty"));
        Directory.CreateDirectory(Path.Combine(Root, "broken"));
        Directory.CreateDirectory(Path.Combine(Root, "group", "bare"));
        scratch.Write("witnesses/broken/signal.json", "{");
        scratch.Write("witnesses/loose.json", "{}");
        string text = "// my comment\n" + File.ReadAllText(scratch["four.json"]), bare = scratch.Write("witnesses/group/bare/signal.json", text);
        Outcome outcome = Tool.Run("witness update --dir", Root);
        Assert.Equal((2, text), (outcome.Code, File.ReadAllText(bare)));
        Assert.Matches("(?s)broken: NOT CHECKED.*line 1.*empty: NOT CHECKED.*group/bare: updated.*loose.json: NOT CHECKED.*2 of 5", outcome.Out);
    }

    [Theory]
    [InlineData("mine", "already holds")]
    [InlineData("two-tone", "built-in")]
    [InlineData("family-9", "built-in")]
    [InlineData("../out", "letters")]
    public void AddReplacesNothing(string name, string reason)
    {
        Add("mine");
        Tool.Run($"witness add --as {name} --dir", Root, scratch["four.json"]).Refuses(2, reason);
    }

    [Fact]
    public void AFalseClaimIsNotKept()
    {
        string wrong = SignalFile.ToJson(Catalogue.Get("two-tone") with { Claims = [new(ClaimKind.Survivor)] });
        Tool.Pipe(wrong, "witness add - --as wrong --dir", Root).Refuses(1, "Nothing is saved");
        Assert.False(Directory.Exists(Root));
    }

    [Fact]
    public void AFolderFromTheFirstReleaseStillMatches()
    {
        Tool.Run("witness update --dir", Root).Succeeds();
        Array.ForEach(["k-shifts", "peeling-sticks"], later => Directory.Delete(Path.Combine(Root, later), recursive: true));
        string path = Path.Combine(Root, "two-tone", "snapshot.verified.txt");
        File.WriteAllText(path, File.ReadAllText(path).Replace("Proposition B.8", "prop:two-tone-phantom", StringComparison.Ordinal));
        Tool.Run("witness check --dir", Root).Succeeds("21 of 21");

        Directory.Delete(Path.Combine(Root, "guard"), recursive: true);
        Assert.Contains("guard: DIFFERS", Tool.Run("witness check --dir", Root).Out, StringComparison.Ordinal);
    }

    private void Add(string name)
    {
        Tool.Run("search least --primes 11,13,17,19 --stage 11 --shifts 0,31,63,127 --out", scratch["four.json"]).Succeeds();
        Tool.Run($"witness add --as {name} --dir", Root, scratch["four.json"]).Succeeds();
    }
}
