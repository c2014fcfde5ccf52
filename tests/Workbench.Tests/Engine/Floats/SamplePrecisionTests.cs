using System.Globalization;

namespace Workbench.Tests;

public class SamplePrecisionTests
{
    private static readonly Dictionary<string, Func<double, string>> Roundings = new()
    {
        ["single precision"] = x => ((float)x).ToString("R", CultureInfo.InvariantCulture),
        ["half precision"] = x => ((double)(Half)x).ToString("E17", CultureInfo.InvariantCulture),
        ["whole numbers"] = x => (10_000 * x).ToString("F0", CultureInfo.InvariantCulture),
        ["16 bits"] = x => (Math.Round(10_000 * x) / 32_768).ToString("G11", CultureInfo.InvariantCulture),
        ["5 decimal places"] = x => x.ToString("F5", CultureInfo.InvariantCulture),
        ["6 significant digits"] = x => x.ToString("G6", CultureInfo.InvariantCulture),
    };

    public static TheoryData<string> Names => [.. Roundings.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void RoundedSamplesAreAdvisedAndThenTakeTheSparseRoute(string name)
    {
        string table = string.Concat(Enumerable.Range(0, 1001).Select(n => Roundings[name](1.7 * Math.Cos((Math.Tau * 5 * n / 1001) + 0.3)) + "\n"));
        const string run = "run --samples - --primes 7,11,13 --k 3 --arithmetic float";
        Tool.Pipe(table, run).Succeeds("Route: dense", $"rounded to {name}, ", "--tolerance auto");
        Tool.Pipe(table, $"{run} --tolerance auto").Succeeds("Route: sparse", $"rounded to {name}.");
    }

    [Fact]
    public void NoAdviceIsGivenWhereTheToleranceIsNotTheCause()
    {
        string colliding = string.Concat(Enumerable.Range(0, 1001).Select(n => Roundings["single precision"](Math.Cos(Math.Tau * 7 * n / 1001)) + "\n"));
        Outcome outcome = Tool.Pipe(colliding, "run --samples - --primes 7,11,13 --k 3 --arithmetic float").Succeeds("Route: dense");
        Assert.DoesNotContain("auto", outcome.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void ThePredictionOfRightSupportsIsWhatIsMeasured()
    {
        JsonArray rows = Tool.Run("experiment --primes 11,13,17,19 --k 1,2 --noise 2e-5,6e-5,2e-4 --tolerance auto --trials 1000 --json").Json["settings"]!.AsArray();
        Assert.All(rows, row => Assert.Equal((double)row!["predictedRate"]!, (int)row["rightSupports"]! / 1000.0, tolerance: 0.05));
        Assert.Equal((true, true), ((double)rows[0]!["predictedRate"]! > 0.99, (double)rows[2]!["predictedRate"]! < 0.3));
    }
}
