using System.Text.RegularExpressions;

namespace Workbench.Tests;

public partial class CommandTests
{
    private const string A = "run --primes 11,13,17,19 --k 8 ";

    public static TheoryData<string> Commands =>
    [
        "", "reproduce", "run", "eval", "equal", "check", "export", "witness", "witness list", "witness show", "witness check", "witness update", "prove", "plan", "experiment", "explore",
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

    [Fact]
    public void DeepNestingIsRefusedWithoutOverflowingTheStack()
    {
        Tool.Run("eval", new string('(', 50_000) + "1" + new string(')', 50_000)).Refuses(3, "nests");
        Tool.Run("eval", new string('-', 50_000) + "1").Refuses(3, "nests");
        Tool.Run("eval", new string('(', 250) + "1" + new string(')', 250)).Succeeds();
    }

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
    public void EvalPrintsTheFixedFields() => Assert.Equal(
        """{"value":"-E(5)^3","re":"0.809","im":"0.588","order":5,"coefficients":["0","0","0","-1"]}""",
        Tool.Run("eval -(-E(10)) --n 5 --digits 3 --basis power --json").Succeeds().Json.ToJsonString());

    [Fact]
    public void ATerminalGetsBoxesAndTextIsNeverMarkup()
    {
        using var output = new StringWriter();
        RichText.Write(new Document().Table(["[red]x"], [new Line(Mood.Good, "[/]")]), output);
        Assert.Matches(@"(?s)\[red\]x.*\[/\]", output.ToString());
        Assert.Contains("─", output.ToString(), StringComparison.Ordinal);
        Assert.Equal("<p class=\"plain\">&lt;b&gt;</p>\n", Html.Of(new Document().Text("<b>")));
    }

    [Fact]
    public void OutputIsTheSameInAnyLocale()
    {
        string[] line = [Tool.Assembly, "experiment", "--primes", "5,7", "--k", "2", "--trials", "50", "--noise", "1.5e-3"];
        Assert.Equal(Tool.Execute("dotnet", line, ("LC_ALL", "C")).Succeeds("0.0015").Out, Tool.Execute("dotnet", line, ("LC_ALL", "sv_SE.UTF-8")).Out);
    }

    [Fact]
    public void AFailedWriteKeepsTheOldFileAndGivesAMessage()
    {
        using var scratch = new Scratch();
        string report = scratch.Write("report.html", "old");
        Directory.CreateDirectory($"{report}.{Environment.ProcessId}.tmp");
        Tool.Run("run", Tool.Case("paper-n15"), "--html", report).Refuses(2, "cannot write");
        Assert.Equal("old", File.ReadAllText(report));
        if (File.Exists("/dev/full"))
        {
            Outcome full = Tool.Execute("sh", ["-c", "dotnet \"$0\" eval 1 > /dev/full", Tool.Assembly]);
            full.Refuses(2, "space");
            Assert.Single(full.Error.TrimEnd().Split('\n'));
            Assert.Empty(Tool.Execute("sh", ["-c", "dotnet \"$0\" eval z^30000 --n 46189 --basis power --json | true", Tool.Assembly]).Error);
        }
    }

    [Theory]
    [InlineData("paper-two-tone", 5)]
    [InlineData("tiny-coefficient", 12)]
    [InlineData("fifty-isolated-tones", 300)]
    [InlineData("zero-signal", 0)]
    public void TheReportIsSelfContainedWithAFigureForEachBin(string name, int figures)
    {
        using var scratch = new Scratch();
        Tool.Run("run --no-fallback", Tool.Case(name), "--html", scratch["r.html"]).Succeeds();
        string page = File.ReadAllText(scratch["r.html"]);
        Assert.Equal(figures, Figure().Count(page));
        Assert.DoesNotMatch("<script|src=|href=|NaN|Infinity|∞", page);
    }

    [GeneratedRegex("<svg")]
    private static partial Regex Figure();
}
