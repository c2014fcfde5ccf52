namespace Workbench.Tests;

public class ExperimentTests
{
    [Fact]
    public void TheMeasuredRateAgreesWithTheExactOneAndPeelingCompletes()
    {
        JsonArray rows = Tool.Run("experiment --primes 11,13,17,19 --k 2..5 --strategy paper,peel --trials 2000 --json").Succeeds().Json["settings"]!.AsArray();
        Assert.Equal(8, rows.Count);
        Assert.All(rows.Take(4), row => Assert.InRange(((double)row!["rate"]! - (double)row["exactRate"]!) / ((double)row["high"]! - (double)row["low"]!), -1, 1));
        Assert.All(rows.Skip(4), row => Assert.Equal(2000, (int)row!["completed"]!));
    }

    [Fact]
    public void TheIntervalIsWilsons()
    {
        // Newcombe (1998), example 81 of 263.
        (double low, double high) = new Measurement(new(Plans.A, new())) { Trials = 263, Completed = 81 }.Interval;
        Assert.Equal((0.2553, 0.3662), (Math.Round(low, 4), Math.Round(high, 4)));
    }

    [Fact]
    public void FloatsAgreeOnCleanSignalsAndNotOnDisturbedOnes()
    {
        long[] Disagreements(string setting) =>
            [.. Tool.Run($"experiment --primes 11,13,17,19 --k 1 --trials 100 --json {setting}").Succeeds().Json["settings"]!.AsArray().Select(row => (long)row!["disagreements"]!)];
        Assert.Equal([0, 100], Disagreements("--noise 0,1e-3"));
        Assert.Equal([0, 100], Disagreements("--offset 0,0.3"));
        Assert.Equal([100, 0], Disagreements("--noise 1e-9 --tolerance 1e-12,1e-6"));
    }

    [Theory]
    [InlineData("--k 1..20000")]
    [InlineData("--k 1..4000 --strategy paper,peel,paper")]
    public void TooManySettingsAreCannotTell(string lists) => Tool.Run("experiment --primes 11,13 " + lists).Refuses(3, "limit of 10000");

    [Fact]
    public void TheSeedFixesTheTableAndTheChart()
    {
        using var scratch = new Scratch();
        string Files(int seed)
        {
            Tool.Run($"experiment --min-length 1000 --k 3,4 --strategy paper,peel --trials 200 --seed {seed} --csv", scratch["t.csv"], "--svg", scratch["c.svg"]).Succeeds("95% interval");
            return File.ReadAllText(scratch["t.csv"]) + System.Xml.Linq.XDocument.Load(scratch["c.svg"]);
        }

        Assert.Equal(Files(1), Files(1));
        Assert.NotEqual(Files(1), Files(2));
    }

    // The variance of a label's angle goes with the squares of its powers: 1 + 1 for z1/z0, and 1 + 4 + 1 for the
    // paper's.
    [Fact]
    public void TheGeometricRuleBearsRootThreeTimesTheNoiseOfThePapersScreen()
    {
        double RightSupports(IScreen screen, double noise)
        {
            var options = new RunOptions { Arithmetic = Arithmetic.FloatingPoint, CustomScreen = screen };
            var setting = new Setting(new Plan(2, [11, 13, 17, 19]), options, noise);
            return Experiment.Run(setting.WithAutomaticTolerance(), trials: 500).RightSupports / 500.0;
        }

        double rule = RightSupports(RuleScreenTests.Geometric, 1e-4);
        Assert.Equal(rule, RightSupports(new PaperScreen(), 1e-4 / Math.Sqrt(3)), tolerance: 0.08);
        Assert.InRange(RightSupports(new PaperScreen(), 1e-4), 0, rule / 3);
    }
}
