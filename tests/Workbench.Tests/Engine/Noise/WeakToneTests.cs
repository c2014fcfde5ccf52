using System.Globalization;

namespace Workbench.Tests;

/// <summary>A noisy run may not hide a tone that the samples plainly show, nor keep quiet about one that it could miss.</summary>
public class WeakToneTests
{
    private const ulong N = 44_100;

    [Theory]
    [InlineData(0, false)]
    [InlineData(0, true)]
    [InlineData(3, true)]
    public void AWeakCosineIsFoundAloneOrByACheckOfAllSamples(double beside, bool checkAll)
    {
        RunTrace trace = Run(new(N, [new(1000, 0.2), new(5000, beside)], 1, 1, IsReal: true), 10, checkAll);
        Assert.Equal(beside == 0 ? [1000] : [1000, 5000], Cosines(trace));
    }

    [Fact]
    public void ACheckOfAllSamplesStillPassesWhatIsWhole()
    {
        RunTrace trace = Run(new(N, [new(5000, 3)], 1, 1, IsReal: true), 10, checkAll: true);
        Assert.Equal((true, N), (trace.IsSparse, trace.Verifier!.Window));
    }

    [Fact]
    public void AShortSignalIsReadWhole() => Assert.All(Enumerable.Range(0, 20), seed =>
        Assert.Equal([75, 180], Cosines(Run(new(1500, [new(75, 0.7), new(180)], 2, seed, IsReal: true), 10))));

    [Theory]
    [InlineData(2, 4)]
    [InlineData(10, 0.5)]
    public void NoToneAboveTheStatedFloorIsMissed(int k, double noise)
    {
        double floor = Run(new(N, [new(5000, 20)], noise, 0), k).Floor;
        Assert.InRange(floor, 0.05 * noise, noise);
        Assert.All(Enumerable.Range(0, 30), seed =>
        {
            RunTrace trace = Run(new(N, [new(5000, 20), new(1001 + (37 * seed), floor)], noise, seed), k);
            Assert.True(trace.Spectrum!.Count == 2 || trace.Floor > floor, $"seed {seed}");
        });
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(0, 1e-4)]
    [InlineData(3, null)]
    public void AStrongNeighbourDoesNotRaiseTheNoise(int strong, double? given)
    {
        var signal = new OffGridSignal(N, [new(strong, strong == 0 ? 1e7 : 1e6), new(1000, 0.005)], 1e-4, 1, IsReal: true);
        RunTrace trace = SparseFft.Run(Plan.ForAnyLength(10, N), signal.Signal, RunOptions.ForNoise(given));
        Assert.Equal([strong, 1000], Cosines(trace));
        Assert.InRange(trace.Noise, 0.8e-4, 1.2e-4);
    }

    [Theory]
    [InlineData(44_100)]
    [InlineData(44_101)]
    [InlineData(1_000_000)]
    public void TheRoundingOfAnAngleMakesNoTones(ulong n)
    {
        Signal signal = Signal.FromDoubles(n, time => Math.Cos(Math.Tau * 20_011 / n * time));
        Assert.Equal([20_011], Cosines(SparseFft.Run(Plan.ForAnyLength(8, n), signal, RunOptions.ForNoise(null))));
    }

    [Fact]
    public void AStageThatTonesCanFillMeasuresNoNoise()
    {
        JsonNode run = Tool.Run("run --primes 3,5,7 --k 3 --tone 0=1 --tone 1=1 --tone 5=20 --noise auto --strategy peel --json").Json;
        Assert.Equal([0, 1, 5], run["spectrum"]!.AsArray().Select(tone => (int)tone!["f"]!));
    }

    [Fact]
    public void AFileTooShortToTellSaysSo()
    {
        Outcome outcome = Tool.Pipe("3\n3\n0\n0\n", "run --samples - --k 3 --noise auto --json").Succeeds("too few to tell");
        Assert.Equal([0, 1, 3], outcome.Json["spectrum"]!.AsArray().Select(tone => (int)tone!["f"]!));
    }

    [Theory]
    [InlineData(1000.5, 0, true)]
    [InlineData(1000, 5, true)]
    [InlineData(1000, 0, false)]
    public void LeakageAndBrownNoiseAreSentToTheOtherCommand(double f, double brown, bool isSent)
    {
        Func<ulong, Complex> drift = OffGridSignal.Coloured(N, 2, 1);
        var signal = new OffGridSignal(N, [new(f)], 1, 1, IsReal: true) { More = time => brown * drift(time) };
        IEnumerable<string> rows = Enumerable.Range(0, (int)N).Select(n => signal.Sample((ulong)n).Real.ToString(CultureInfo.InvariantCulture));
        Outcome outcome = Tool.Pipe(string.Join('\n', rows), "run --samples - --k 10 --noise auto").Succeeds("may be missing");
        Assert.Equal(isSent, outcome.Out.Contains("(workbench tones FILE)", StringComparison.Ordinal));
    }

    private static RunTrace Run(OffGridSignal signal, int k, bool checkAll = false) =>
        SparseFft.Run(Plan.ForAnyLength(k, signal.N), signal.Signal, RunOptions.ForNoise(null) with { CheckAllSamples = checkAll });

    private static int[] Cosines(RunTrace trace) =>
        [.. trace.Spectrum!.Select(tone => (int)Math.Min(tone.Frequency, trace.Plan.N - tone.Frequency)).Distinct().Order()];
}
