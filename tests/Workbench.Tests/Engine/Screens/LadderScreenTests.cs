namespace Workbench.Tests;

public class LadderScreenTests
{
    private static readonly double[] Ten = [.. Enumerable.Repeat(1.0, 10)];

    [Theory]
    [InlineData(765_049, false)]
    [InlineData(44_100, true)]
    [InlineData(1_000_000, false)]
    [InlineData(1 << 20, false)]
    public void TenTonesAreFoundUnderNoiseAsStrongAsOne(ulong n, bool isReal)
    {
        (int right, int wrong, _) = NoisySignals.Measure(n, 10, isReal ? Ten[..5] : Ten, 1, 40, isReal);
        Assert.Equal((true, 0), (right >= 38, wrong));
    }

    [Theory]
    [InlineData(3, 1)]
    [InlineData(3, 0)]
    public void OnlyTonesAboveTheNoiseAreListed(int tones, double noise) => Assert.Equal(20, NoisySignals.Measure(46_189, 8, Ten[..tones], noise, 20).Right);

    [Fact]
    public void TheNoiseIsEstimatedOnBothRoutes()
    {
        Signal signal = NoisySignals.Make(44_100, Ten, 0.5, 1).Signal;
        Assert.All((int[])[10, 4], k =>
        {
            RunTrace trace = SparseFft.Run(Plan.ForLength(k, signal.N), signal, RunOptions.ForNoise(null));
            Assert.Equal(k == 10, trace.IsSparse);
            Assert.InRange(trace.Noise, 0.45, 0.55);
        });
    }

    [Theory]
    [InlineData(1, 0.5)]
    [InlineData(1, 0.01)]
    [InlineData(3, 0.3)]
    [InlineData(10, 0.2)]
    public void TonesOffTheGridAreNotPassed(int tones, double offset) => Assert.All(Enumerable.Range(0, 20), seed => Assert.False(
        SparseFft.Attempt(Plan.ForLength(10, 765_049), NoisySignals.Make(765_049, Ten[..tones], 0, seed, offset: offset).Signal, RunOptions.ForNoise(null)).IsSparse));

    [Fact]
    public void ABeepBetweenTheSamplesReadIsNotSilence() => Assert.All((double?[])[null, 0.01], noise => Assert.False(
        SparseFft.Attempt(Plan.ForLength(8, 44_100), Signal.FromDoubles(44_100, n => n is > 1000 and < 1010 ? 1 : 0), RunOptions.ForNoise(noise)).IsSparse));

    [Fact]
    public void PeriodicRoundingCountsAsNoise()
    {
        static Complex Sample(ulong n) => Math.Round((8000 * Math.Cos(Math.Tau * 440 * n / 44_100)) + (6 * Math.Cos(Math.Tau * 1300 * n / 44_100)));
        Signal signal = Signal.FromDoubles(44_100, Sample);
        RunTrace trace = SparseFft.Attempt(Plan.ForLength(8, signal.N), signal, RunOptions.ForNoise(null));
        Assert.Equal([440, 1300, 42_800, 43_660], trace.Spectrum!.Select(tone => (int)tone.Frequency));
    }

    [Fact]
    public void AViewWithFewRungsHasAReport()
    {
        Signal signal = Signal.FromTones(15, [new(4, 1)]);
        RunTrace trace = SparseFft.Run(new(1, [5, 3]), signal, new() { Screen = Screen.Ladder });
        Assert.Contains("Phasors at the shifts 0, 1, 2<", HtmlReport.Of(trace, signal), StringComparison.Ordinal);
    }

    // Each reading is off by nearly half the tone, in one of the two directions that turn it most.
    [Fact]
    public void ALabelIsRightIfEveryReadingIsWithinHalfItsTone()
    {
        (Plan plan, Random random) = (new(1, [23, 29, 31, 37]), new(1));
        int emitted = 0;
        for (int trial = 0; trial < 300; trial++)
        {
            (ulong f, long signs) = ((ulong)random.NextInt64((long)plan.N), random.NextInt64());
            Complex Sample(ulong time)
            {
                int rung = 64 - BitOperations.LeadingZeroCount(time % (plan.N / 23));
                Complex error = Complex.FromPolarCoordinates(0.499, ((signs >> rung) % 2 == 0 ? 1 : -1) * Math.Tau / 3);
                return Complex.FromPolarCoordinates(1, Math.Tau * (f * time % plan.N) / plan.N) * (1 + error);
            }

            // So much noise is at the edge of what a bin may pass with, so not every one emits.
            IReadOnlyList<ulong> labels = SparseFft.Stage(plan, Signal.FromDoubles(plan.N, Sample), 23, RunOptions.ForNoise(1.2)).Labels;
            Assert.All(labels, label => Assert.Equal(f, label));
            emitted += labels.Count;
        }

        Assert.InRange(emitted, 50, 300);
    }
}
