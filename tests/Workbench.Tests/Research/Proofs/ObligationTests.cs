namespace Workbench.Tests;

public class ObligationTests
{
    private const string Satisfiable = "(set-info :status unsat)(declare-const x Int)(assert (> x 0))";

    [FactWith(Need.Z3)]
    public void EveryObligationHasAHeaderAndASatisfiableTwin()
    {
        JsonArray results = Tool.Run("prove --json").Succeeds().Json["obligations"]!.AsArray();
        string[] files = Directory.GetFiles(Tool.PathOf("proofs"), "*.smt2");
        string[] Ids(string answer) => [.. results.Where(r => (string)r!["result"]! == answer).Select(r => (string)r!["id"]!).Order()];
        Assert.Equal(files.Length, results.Count);
        Assert.Equal(Ids("unsat").Select(id => id + ".twin").Order(), Ids("sat"));
        Assert.All(files, file => Assert.Matches("(?s); Proves: .*; Does not prove: ", File.ReadAllText(file)));
    }

    [FactWith(Need.Z3)]
    public void AWrongStatusIsNoAndATimeOutIsCannotTell()
    {
        Assert.Equal(1, Tool.Pipe("(set-info :status unsat)(declare-const x Int)(assert (> x 0))(check-sat)", "prove -").Code);
        const string hard = "(set-info :status unsat)(declare-const x Int)(declare-const y Int)(declare-const z Int)(assert (= (+ (* x x x) (* y y y) (* z z z)) 114))(check-sat)";
        Tool.Pipe(hard, "prove - --timeout 0.2").Refuses(3, "--timeout");
        Tool.Pipe("(set-info :status sat)\n(assert (> x 0))(check-sat)", "prove -").Refuses(2, "line 2", "x");
        Tool.Pipe("; (set-info :status sat)\n(check-sat)", "prove -").Refuses(2, ":status");
    }

    [TheoryWith(Need.Z3)]
    [InlineData("(echo \"unsat\")(check-sat)")]
    [InlineData("(declare-const unsat Bool)(simplify unsat)(check-sat)")]
    [InlineData("(set-option :print-success true)(declare-const |(check-sat)| Int)(check-sat)(get-model)")]
    [InlineData("(set-info :source \"(set-info :status sat) ; (check-sat)\")(check-sat)")]
    public void OnlyTheReplyToTheQuestionCounts(string end)
    {
        Outcome outcome = Tool.Pipe(Satisfiable + end, "prove - --json");
        Assert.Equal((1, "sat"), (outcome.Code, (string)outcome.Json["obligations"]![0]!["result"]!));
    }

    [TheoryWith(Need.Z3)]
    [InlineData("(asert (< x 0))(check-sat)", "unsupported")]
    [InlineData("(check-sat)(asert (< x 0))", "unsupported")]
    [InlineData("(check-sat)\n(assert y)", "line 2")]
    [InlineData("(exit)(check-sat)", "exits before")]
    [InlineData("(check-sat)(check-sat)", "exactly one")]
    [InlineData("(declare-const |(check-sat)| Int)", "exactly one")]
    [InlineData("\n(assert (< x 0)(check-sat)", "line 2: the command")]
    [InlineData("(set-option :regular-output-channel \"stderr\")(check-sat)", "output channels")]
    public void AnyFaultInAScriptIsBadInput(string end, string cause) => Tool.Pipe(Satisfiable + end, "prove -").Refuses(2, cause);

    [FactWith(Need.Z3)]
    public void OneFilesOptionsDoNotReachTheNext()
    {
        using var scratch = new Scratch();
        string bezout = Tool.PathOf("proofs", "bezout.smt2"), limited = scratch.Write("limited.smt2", "(set-option :rlimit 1)" + File.ReadAllText(bezout));
        Outcome outcome = Tool.Run("prove --json", limited, bezout);
        Assert.Equal(["unknown", "unsat"], outcome.Json["obligations"]!.AsArray().Select(result => (string)result!["result"]!));
        outcome.Refuses(3, "limited");
        Assert.DoesNotContain("--timeout", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ASolverThatFailsIsNotCalledATimeOut() =>
        Tool.Execute(Tool.Dotnet, [Tool.Assembly, "prove", "proofs/bezout.smt2"], ("WORKBENCH_Z3", Tool.Dotnet)).Refuses(3, "failed with exit code");
}
