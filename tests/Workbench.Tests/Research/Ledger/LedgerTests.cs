namespace Workbench.Tests;

public class LedgerTests
{
    private static readonly (string, string) NoZ3 = ("WORKBENCH_Z3", "no-such-program");

    [FactWith(Need.Z3)]
    public void EveryVerdictIsTheRecordedOneAndThePageIsCurrent() =>
        Assert.Equal(File.ReadAllText(Tool.PathOf("docs", "ledger.md")), Tool.Run("reproduce --markdown").Succeeds().Out);

    [Fact]
    public void EachRefutationShowsItsCounterexample()
    {
        string[] refuted = [.. Ledger.Topics.SelectMany(t => t.Claims).Where(c => c.Recorded == Verdict.Refuted).Select(c => c.Id)];
        Assert.All(Tool.Run("reproduce --json", refuted).Succeeds().Json["claims"]!.AsArray(), claim => Assert.NotEmpty((string)claim!["counterexample"]!));
    }

    [Theory]
    [InlineData("3.14", "Holds")]
    [InlineData("0.314e1", "Holds")]
    [InlineData("3.15", "Rounding")]
    [InlineData("3.16", "Refuted")]
    public void AFigureIsJudgedByItsLastPlace(string printed, string verdict) => Assert.Equal(verdict, Finding.Figures(printed, Real.Pi).Verdict.ToString());

    [Fact]
    public void WithoutZ3ItsClaimsAreNotCheckedAndTheRestWork()
    {
        Outcome ledger = Tool.Execute(Tool.Dotnet, [Tool.Assembly, "reproduce", "bezout", "two-tone", "--json"], NoZ3);
        ledger.Refuses(3, "Z3 is not installed");
        Assert.Equal(["not checked", "holds"], ledger.Json["claims"]!.AsArray().Select(c => (string)c!["verdict"]!));
        Tool.Execute(Tool.Dotnet, [Tool.Assembly, "prove"], NoZ3).Refuses(3, "Z3 is not installed");
        Tool.Execute(Tool.Dotnet, [Tool.Assembly, "search", "survivor", "--primes", "7,31", "--k", "4"], NoZ3).Succeeds("not checked", "\"survivor\"");
    }
}
