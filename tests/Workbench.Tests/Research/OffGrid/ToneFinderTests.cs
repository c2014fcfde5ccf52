namespace Workbench.Tests;

public class ToneFinderTests
{
    [Theory]
    [InlineData(765_049)]
    [InlineData(1 << 20)]
    [InlineData(1_000_003)]
    public void TenTonesAreFoundFromFewSamplesAtTheBound(ulong n)
    {
        var score = OffGridScore.Of(20, seed => OffGridSignal.Equal(n, 10, noise: 1, seed), signal => ToneFinder.Find(signal, 10));
        Assert.True(score is { Found: >= 0.99, Invented: 0 }, $"{score}");
        Assert.InRange(score.Samples[^1], 1, 600);
        Assert.InRange(score.Error / score.Bound, 0.8, 1.2);
    }

    [Theory]
    [InlineData(2003, false)]
    [InlineData(2048, true)]
    public void AllSamplesReachTheBoundAndTheIntervalsHold(ulong n, bool isReal)
    {
        var score = OffGridScore.Of(250, seed => OffGridSignal.Equal(n, 6, 1, seed, isReal), signal => ToneFinder.Find(signal));
        Assert.True(score is { Found: >= 0.99, Invented: 0 }, $"{score}");
        Assert.InRange(score.Error / score.Bound, 0.93, 1.08);
        Assert.InRange(score.Covered, 0.93, 0.97);
    }

    [Theory]
    [InlineData(16, false)]
    [InlineData(33, true)]
    [InlineData(1000, true)]
    [InlineData(9001, false)]
    [InlineData(765_049, true)]
    [InlineData(1_000_000_007, false)]
    public void CleanTonesComeOutWithTheirAmplitudesAndPhases(ulong n, bool isReal)
    {
        TrueTone[] truth = [new(0.21 * n, 1e-3, 0.5), new(Math.Round(0.37 * n), 2, -2)];
        double offset = isReal ? 3 : 0;
        ToneFit fit = ToneFinder.Find(new OffGridSignal(n, truth, 0, 1, isReal) { More = _ => offset }.Signal);
        Assert.Equal((true, isReal, 2), (fit.Fits, fit.IsReal, fit.Tones.Count));
        Assert.Equal(offset, fit.Offset, 1e-6);
        foreach ((TrueTone expected, FittedTone found) in truth.Zip(fit.Tones))
        {
            Assert.Equal(expected.F, found.Frequency, found.HalfWidth);
            Assert.Equal(expected.Amplitude, found.Amplitude, 1e-6);
            Assert.Equal(expected.Phase, found.Phase, 1e-3);
        }
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(7999.6, false)]
    [InlineData(4000, false)]
    [InlineData(4000, true)]
    [InlineData(3999.7, true)]
    [InlineData(2.5, true)]
    public void AToneAtAnEndOfTheAxisIsFound(double f, bool isReal)
    {
        ToneFit fit = ToneFinder.Find(new OffGridSignal(8000, [new(f, 2)], 0.1, 1, isReal).Signal);
        FittedTone tone = Assert.Single(fit.Tones);
        Assert.Equal(0, Math.IEEERemainder(tone.Frequency - f, 8000), 0.01);
        Assert.Equal(2, tone.Amplitude, 0.02);
        Assert.True(fit.Fits);
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e90)]
    public void TheUnitDoesNotMatter(double unit)
    {
        ToneFit fit = ToneFinder.Find(new OffGridSignal(44_100, [new(1000.3, 5e-3 * unit)], 1e-4 * unit, 1, IsReal: true)
        {
            More = _ => 1e7 * unit,
        }.Signal);
        Assert.Equal(1000.3, Assert.Single(fit.Tones).Frequency, 1e-3);
        Assert.Equal(1e-4, fit.Noise / unit, 2e-6);
    }

    [Fact]
    public void RoundingMakesNoTones()
    {
        static Complex Sample(ulong n) => Math.Round(8000 * Math.Cos(Math.Tau * n / 100));
        ToneFit fit = ToneFinder.Find(Signal.FromDoubles(44_100, Sample));
        Assert.Equal(441, Assert.Single(fit.Tones).Frequency, 1e-4);
        Assert.True(fit.Fits);
    }

    [Theory]
    [InlineData(765_049, 2, 1)]
    [InlineData(765_049, 1, 1)]
    [InlineData(2000, 2, 1)]
    [InlineData(2000, 0.5, 0.1)]
    [InlineData(2000, 0.2, 0.1)]
    public void TwoBinsApartArePartedAndCloserTonesPartedOrMarked(ulong n, double gap, double noise)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            double f = (0.2 * n) + (seed / 6.0);
            ToneFit fit = ToneFinder.Find(new OffGridSignal(n, [new(f, 1, seed), new(f + gap)], noise, seed).Signal, k: 2);
            bool isParted = fit.Tones is [var low, var high]
                && Math.Abs(low.Frequency - f) < gap / 4
                && Math.Abs(high.Frequency - f - gap) < gap / 4;
            Assert.True(isParted || (gap < 2 && fit.Tones is [{ IsResolved: false }]), $"seed {seed}");
        }
    }

    [Fact]
    public void OfMoreThanKTonesTheStrongestAreListed()
    {
        TrueTone[] comb = [.. Enumerable.Range(0, 12).Select(i => new TrueTone(100.2 + (3 * i), 1 + (i % 4), i * i))];
        Signal signal = new OffGridSignal(8000, comb, 0.1, 1, IsReal: true).Signal;
        Assert.Equal(12, ToneFinder.Find(signal).Tones.Count(tone => tone.IsResolved));
        ToneFit few = ToneFinder.Find(signal, k: 3);
        Assert.Equal([109.2, 121.2, 133.2], few.Tones.Select(tone => Math.Round(tone.Frequency, 1)));
        Assert.Contains(Misfit.MoreTones, few.Misfits);
    }

    [Fact]
    public void AToneBelowTheFloorOfAFewSamplesShowsInAll()
    {
        Signal signal = new OffGridSignal(200_000, [new(5000.3), new(70_000.6, 0.03)], 1, 1).Signal;
        (ToneFit few, ToneFit all) = (ToneFinder.Find(signal), ToneFinder.Find(signal, allSamples: true));
        Assert.Equal((1, 2), (few.Tones.Count, all.Tones.Count));
        Assert.InRange(0.03, all.Floor, few.Floor);
    }

    [Fact]
    public void WhatDoesNotFitTheLimitsIsRefused()
    {
        Signal Zero(ulong n) => Signal.FromDoubles(n, _ => 0);
        Assert.Empty(ToneFinder.Find(Zero(16)).Tones);
        Assert.Throws<ArgumentException>(() => ToneFinder.Find(Zero(16), k: 0));
        Assert.Throws<LimitExceededException>(() => ToneFinder.Find(Zero(15)));
        Assert.Throws<LimitExceededException>(() => ToneFinder.Find(Zero(16), k: 201));
        Assert.Throws<LimitExceededException>(() => ToneFinder.Find(Zero(1UL << 41)));
        Assert.Throws<LimitExceededException>(() => ToneFinder.Find(Zero(1UL << 35), allSamples: true));
    }
}
