namespace Workbench.Tests;

public class LedgerTests
{
    private static readonly (string, string) NoZ3 = ("WORKBENCH_Z3", "no-such-program");

    [Fact]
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
    public void AFigureIsJudgedByItsLastPlace(string printed, string verdict) => Assert.Equal(verdict, Check.Figures(printed, Real.Pi).Verdict.ToString());

    [Fact]
    public void CertifiedFunctionsMatchPari() => Assert.Equal(
        ["10.740496953482563820373993", "0.606530659712633423603800", "2.498091544796508851659834"],
        ((Real[])[Real.Log(46189), Real.Exp(Real.Ratio(-1, 2)), Real.Argument(Cyclotomic.Parse("-4+3i"))]).Select(x => x.ToFixed(24)));

    [Fact]
    public void EveryObligationHasAHeaderAndASatisfiableTwin()
    {
        JsonArray results = Tool.Run("prove --json").Succeeds().Json["obligations"]!.AsArray();
        string[] files = Directory.GetFiles(Tool.PathOf("proofs"), "*.smt2");
        string[] Ids(string answer) => [.. results.Where(r => (string)r!["result"]! == answer).Select(r => (string)r!["id"]!).Order()];
        Assert.Equal(files.Length, results.Count);
        Assert.Equal(Ids("unsat").Select(id => id + ".twin").Order(), Ids("sat"));
        Assert.All(files, file => Assert.Matches("(?s); Proves: .*; Does not prove: ", File.ReadAllText(file)));
    }

    [Fact]
    public void AWrongStatusIsNoAndATimeOutIsCannotTell()
    {
        Assert.Equal(1, Tool.Pipe("(set-info :status unsat)(declare-const x Int)(assert (> x 0))(check-sat)", "prove -").Code);
        const string hard = "(set-info :status unsat)(declare-const x Int)(declare-const y Int)(declare-const z Int)(assert (= (+ (* x x x) (* y y y) (* z z z)) 114))(check-sat)";
        Tool.Pipe(hard, "prove - --timeout 0.2").Refuses(3, "--timeout");
        Tool.Pipe("(set-info :status sat)\n(assert (> x 0))(check-sat)", "prove -").Refuses(2, "line 2", "x");
        Tool.Pipe("; (set-info :status sat)\n(check-sat)", "prove -").Refuses(2, ":status");
    }

    [Fact]
    public void WithoutZ3ItsClaimsAreNotCheckedAndTheRestWork()
    {
        Outcome ledger = Tool.Execute("dotnet", [Tool.Assembly, "reproduce", "bezout", "two-tone", "--json"], NoZ3);
        ledger.Refuses(3, "libz3-4");
        Assert.Equal(["not checked", "holds"], ledger.Json["claims"]!.AsArray().Select(c => (string)c!["verdict"]!));
        Tool.Execute("dotnet", [Tool.Assembly, "prove"], NoZ3).Refuses(3, "libz3-4");
        Tool.Execute("dotnet", [Tool.Assembly, "search", "survivor", "--primes", "7,31", "--k", "4"], NoZ3).Succeeds("not checked", "\"survivor\"");
    }
}
