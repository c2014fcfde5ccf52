namespace Workbench.Tests;

public class OwnTermsTests
{
    // 3·cos at 50 Hz with a phase of 90°, and 1·cos at 125 Hz, for one second.
    private static string Table(string header, Func<int, double, string> row) => header + string.Concat(Enumerable.Range(0, 1024).Select(n =>
        row(n, (-3 * Math.Sin(Math.Tau * 50 * n / 1024)) + Math.Cos(Math.Tau * 125 * n / 1024)) + "\n"));

    [Theory]
    [InlineData("Time (s),Voltage (V)\n", 1)]
    [InlineData("time_ms,x\n", 1000)]
    public void TwoCosinesComeOutInHertzWithNoLengthGiven(string header, double unit)
    {
        string table = Table(header, (n, x) => FormattableString.Invariant($"{n * unit / 1024:F5},{x:F6}"));
        JsonNode json = Tool.Pipe(table, "run --samples - --k 4 --noise auto --json").Succeeds().Json;
        Assert.Equal([50, 125, -125, -50], json["values"]!.AsArray().Select(tone => (double)tone!["hz"]!));
        Assert.Equal(1536, (double)json["values"]![0]!["im"]!, 0.01);
        Assert.Matches(@"50 +50 +(3|3\.00000\d*|2\.99999\d*) +90\n", Tool.Pipe(table, "run --samples - --k 4 --noise auto").Succeeds("a cosine is two tones").Out);
    }

    [Fact]
    public void ARateGivesHertzAndAnExactValueIsAPlainNumber()
    {
        JsonNode tone = Tool.Run("run --n 1024 --k 1 --tone 1000=3/2+2i --strategy complete --rate 2048 --json").Succeeds().Json["values"]![0]!;
        Assert.Equal((1.5, 2.0, -48.0), ((double)tone["re"]!, (double)tone["im"]!, (double)tone["hz"]!));
    }

    [Theory]
    [InlineData("0\n1.5\n2.5\n")]
    [InlineData("z\n1\n2\n")]
    public void AFirstLineThatMayBeAHeaderNeedsTheLength(string table)
    {
        Tool.Pipe(table, "run --samples - --k 3").Refuses(2, "N may be 2 or 3", "--n N");
        Tool.Pipe(table, "run --samples - --k 3 --n 3").Succeeds();
    }

    [Theory]
    [InlineData("--n 1024", 0)]
    [InlineData("--n 3000009", 3)]
    [InlineData("--n 1000003", 3)]
    [InlineData("--n 68719476736", 3)]
    public void ARunThatItsLengthSendsDenseOrRefusesNamesTheStrategyThatWorks(string length, int code)
    {
        Outcome outcome = Tool.Run($"run {length} --k 2 --tone 5=1 --tone 9=2");
        Assert.Equal((code, true), (outcome.Code, (outcome.Out + outcome.Error).Contains("--strategy complete", StringComparison.Ordinal)));
        Tool.Run($"run {length} --k 2 --tone 5=1 --tone 9=2 --strategy complete").Succeeds("Route: sparse");
    }
}
