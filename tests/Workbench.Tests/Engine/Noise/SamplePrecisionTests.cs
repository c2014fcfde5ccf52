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

    [Theory]
    [InlineData(1, 2, "2 decimal places")]
    [InlineData(1, 3, "3 decimal places")]
    [InlineData(100, 0, "whole numbers")]
    [InlineData(1000, 0, "whole numbers")]
    public void APeakAtAPowerOfTenIsNoSignOfACoarserStep(double peak, int places, string name)
    {
        Signal signal = Signal.FromDoubles(2000, n => Math.Round(peak * Math.Cos(0.0787 * n), places));
        SamplePrecision found = SamplePrecision.Of(signal);
        Assert.Equal(name, found.Name);
        Assert.Equal(Math.Pow(10, -places) / Math.Sqrt(12), found.Rms, 1e-12);
    }

    [Fact]
    public void NoAdviceIsGivenWhereTheToleranceIsNotTheCause()
    {
        string colliding = string.Concat(Enumerable.Range(0, 1001).Select(n => Roundings["single precision"](Math.Cos(Math.Tau * 7 * n / 1001)) + "\n"));
        Outcome outcome = Tool.Pipe(colliding, "run --samples - --primes 7,11,13 --k 3 --arithmetic float").Succeeds("Route: dense");
        Assert.DoesNotContain("--tolerance auto", outcome.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void ThePredictionOfRightSupportsIsWhatIsMeasured()
    {
        JsonArray rows = Tool.Run("experiment --primes 11,13,17,19 --k 1,2 --noise 2e-5,6e-5,2e-4 --tolerance auto --trials 1000 --json").Json["settings"]!.AsArray();
        Assert.All(rows, row => Assert.Equal((double)row!["predictedRate"]!, (int)row["rightSupports"]! / 1000.0, tolerance: 0.05));
        Assert.Equal((true, true), ((double)rows[0]!["predictedRate"]! > 0.99, (double)rows[2]!["predictedRate"]! < 0.3));
    }

    // The weak tone is at 440, where it collides with its own mirror at the stage 11, or at 67, where it does not.
    [Theory]
    [InlineData(128, 0, 16, 1)]
    [InlineData(0, 30_000, 6, 1)]
    [InlineData(0, 30_000, 1.5, 1)]
    [InlineData(0, 2e9, 2, 1)]
    [InlineData(100, 0, 30, 1)]
    [InlineData(0, 1000, 1e-7, 1e-8)]
    [InlineData(128, 0, 0.04, 1e-15)]
    [InlineData(0.5, 0, 1e-4, 1e-17)]
    public void NoToneAboveTheRoundingIsLost(double constant, double strong, double weak, double step)
    {
        foreach ((ulong f, Strategy strategy, bool all) in (IEnumerable<(ulong, Strategy, bool)>)
            [(440, Strategy.Paper, false), (67, Strategy.Paper, true), (67, Strategy.Peel, false), (1, Strategy.Peel, true)])
        {
            double Wave(ulong g, ulong n) => FloatFft.Root(g * n % 46189, 46189).Real;
            var signal = Signal.FromDoubles(46189, n => Math.Round((constant + (strong * Wave(5, n)) + (weak * Wave(f, n))) / step) * step);
            var options = new RunOptions { Arithmetic = Arithmetic.FloatingPoint, Strategy = strategy, CheckAllSamples = all };
            RunTrace trace = SparseFft.Run(Plans.A, signal, SamplePrecision.Of(signal).Suit(options));
            double found = trace.Spectrum!.Single(tone => tone.Frequency == f).Coefficient.ToComplex().Magnitude;
            Assert.InRange(found / (46189 * weak / 2), 0.8, 1.2);
        }
    }

    [Fact]
    public void RoundingAveragesDownOnTheDenseRoute()
    {
        double Wave(ulong g, ulong n) => FloatFft.Root(g * n % 46189, 46189).Real;
        var signal = Signal.FromDoubles(46189, n => Math.Round((30_000 * Wave(440, n)) + (0.1 * Wave(67, n))));
        RunTrace trace = SparseFft.Run(Plans.A, signal, SamplePrecision.Of(signal).Suit(new() { Arithmetic = Arithmetic.FloatingPoint }));
        Assert.Equal(46189 * 0.05, trace.Spectrum!.Single(tone => tone.Frequency == 67).Coefficient.ToComplex().Real, tolerance: 200);
    }

    [Fact]
    public void AFewRoundValuesAreNotTakenForCoarseRounding() =>
        Assert.Equal(0, SamplePrecision.Of(Signal.FromDoubles(1001, n => n % 7 == 0 ? 200 : 100)).Rms);
}
