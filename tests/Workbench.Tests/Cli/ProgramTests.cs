namespace Workbench.Tests;

public class ProgramTests
{
    private const string A = "run --primes 11,13,17,19 --k 8 ";

    public static TheoryData<string> Commands =>
    [
        "", "reproduce", "run", "tones", "eval", "equal", "check", "export", "witness", "witness list", "witness show", "witness check", "witness update", "prove", "plan", "experiment", "explore",
        "search", "search two-tone", "search construct", "search survivor", "search shifts", "search alphabet", "search merge",
    ];

    [Theory]
    [MemberData(nameof(Commands))]
    public void EveryHelpHasAnExample(string command) => Tool.Run(command + " --help").Succeeds($"Example:\n  workbench {command}");

    [Theory]
    [InlineData("reproduse", "'reproduce'")]
    [InlineData("search survivr", "'survivor'")]
    [InlineData("run --jsno", "'--json'")]
    [InlineData("run x.json --no-falback", "'--no-fallback'")]
    [InlineData("witness show two-tones", "'two-tone'")]
    [InlineData("reproduce bezoot", "'bezout'")]
    [InlineData(A + "--tone 1=1 --strategy peal", "'peel'")]
    public void AMistypedNameGetsASuggestion(string line, string suggestion) => Tool.Run(line).Refuses(2, "did you mean " + suggestion);

    [Theory]
    [InlineData("run --primes 11,13,11 --k 8 --tone 1=1", "11 is repeated")]
    [InlineData("run --primes 11,15 --k 8 --tone 1=1", "15 is not prime")]
    [InlineData("run --primes 11,13 --k 1 --tone 1=1 --tone 2=1", "more tones than k")]
    [InlineData("run --primes 11,13 --k 0 --tone 1=1", "at least 1")]
    [InlineData("run --primes 11,13 --n 15 --k 2 --tone 1=1", "multiply to 143")]
    [InlineData(A + "--tone 46189=1", "outside [0, 46189)")]
    [InlineData(A + "--tone 1=1/(z^46189-1)", "exact zero")]
    [InlineData(A + "--tone 1=1 --shifts 0,2,4", "share a factor")]
    [InlineData(A + "--tone 1=1 --tolerance 0.1", "--arithmetic float")]
    [InlineData(A + "--tone 1=1 --html --json", "--html needs a value")]
    [InlineData(A + "--tone 1=1 --tone", "--tone needs a value")]
    [InlineData("witness check --dir --help", "--dir needs a value")]
    [InlineData("search alphabet --primes 5,7 --stage 5 --size 2 --alphabet 1 --checkpoint --json", "--checkpoint needs a value")]
    [InlineData(A, "exactly one way")]
    [InlineData("run no-such-file.json", "no such file")]
    [InlineData("eval i --n 15 --basis power", "not in the field")]
    [InlineData("equal 1", "For example")]
    [InlineData("search alphabet --primes 5,7 --stage 11 --size 2 --alphabet 1", "stage 11")]
    [InlineData("search alphabet --primes 5,7 --stage 5 --size 2 --alphabet 1,E(2)^2", "same value twice")]
    public void BadInputIsExitTwo(string line, string cause) => Tool.Run(line).Refuses(2, cause);

    [Theory]
    [InlineData("eval 9^(9^(9^9))", "bits")]
    [InlineData("eval (1+E(46189)+E(46189)^300)^(10^9)", "bits")]
    [InlineData("eval (1+E(66238993967)+E(66238993967)^12345678)^(10^4)", "product")]
    [InlineData("eval sqrt(1000000000000000003)", "prime")]
    [InlineData("eval z --n 66238993967 --basis power", "sparse representation")]
    [InlineData("eval E(2^64)", "2^64")]
    [InlineData("eval 1 --digits 1000000", "places")]
    [InlineData("run --primes 53,59,61,67,71,73 --k 8 --tone 1=1 --arithmetic power-basis", "power basis")]
    [InlineData("run --primes 11,1000003 --k 8 --tone 1=1", "stage prime")]
    [InlineData("run --primes 11,13 --k 1000000 --tone 1=1", "k = 1000000")]
    [InlineData("run --n 2000006 --k 1 --tone 1=1", "--arithmetic float")]
    public void PastALimitIsExitThreeWithARemedy(string line, string cause) => Tool.Run(line).Refuses(3, "limit", cause);

    [FactWith(Need.Unix)]
    public void ALongCommandShowsThatItIsWorkingAndObeysAnInterrupt() =>
        Interrupt("experiment --min-length 1e9 --k 500 --trials 100000 --strategy peel");

    [FactWith(Need.Z3, Need.Unix)]
    public void SoDoesTheSolver() => Interrupt("prove -");

    [Fact]
    public void OutputIsTheSameInAnyLocale()
    {
        string[] line = [Tool.Assembly, "experiment", "--primes", "5,7", "--k", "2", "--trials", "50", "--noise", "1.5e-3"];
        Assert.Equal(Tool.Execute(Tool.Dotnet, line, ("LC_ALL", "C")).Succeeds("0.0015").Out, Tool.Execute(Tool.Dotnet, line, ("LC_ALL", "sv_SE.UTF-8")).Out);
    }

    private static void Interrupt(string line)
    {
        Unix.Heed(Unix.Interrupt);
        using System.Diagnostics.Process run = Tool.Start(Tool.Dotnet, [Tool.Assembly, .. line.Split(' ')]);
        run.StandardInput.Write("""
            (set-info :status unsat)(declare-const x Int)(declare-const y Int)(declare-const z Int)
            (assert (= (+ (* x x x) (* y y y) (* z z z)) 114))(check-sat)
            """);
        run.StandardInput.Close();
        Assert.Matches("so far$|left$", run.StandardError.ReadLine());
        Unix.Send(Unix.Interrupt, run);
        Assert.Contains("interrupted", run.StandardError.ReadToEnd(), StringComparison.Ordinal);
        run.WaitForExit();
        Assert.Equal(130, run.ExitCode);
    }
}
