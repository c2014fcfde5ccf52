namespace Workbench.Tests;

/// <summary>What is not tones in white noise must never give a confident wrong list.</summary>
public class MisfitTests
{
    private const ulong N = 2000;
    private const double Carrier = 400.3, Beside = 700.6;

    public static TheoryData<string, bool> Kinds => new()
    {
        { "pink", false }, { "pink", true }, { "brown", false }, { "brown", true }, { "trend", true },
        { "decay", false }, { "decay", true }, { "chirp", false }, { "chirp", true }, { "beep", true },
        { "swell", false }, { "swell", true }, { "fade", true },
    };

    [Theory]
    [InlineData(20, true)]
    [InlineData(300, false)]
    [InlineData(4000, true)]
    [InlineData(100_000, false)]
    public void WhiteNoiseHasNoTones(ulong n, bool isReal) => Assert.All(Enumerable.Range(0, 8), seed =>
    {
        ToneFit fit = ToneFinder.Find(new OffGridSignal(n, [], 1, seed, isReal).Signal, k: 4);
        Assert.Equal((0, true), (fit.Tones.Count, fit.Fits));
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AtAnyStrengthTheTonesAreRightOrTheModelDoesNotFit(string kind, bool isReal)
    {
        foreach ((int seed, double noise) in ((double[])[0.03, 0.3, 1, 3, 10]).Index())
        {
            var signal = new OffGridSignal(N, [], noise, seed, isReal) { More = Other(kind, N, seed) };
            ToneFit fit = ToneFinder.Find(signal.Signal, k: 4);
            bool IsRight(FittedTone tone) => !tone.IsResolved || Math.Abs(tone.Frequency - Carrier) < 0.5;
            Assert.True(!fit.Fits || (noise > 0.3 && fit.Tones.All(IsRight)), $"at a noise of {noise}");
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ATrueToneBesideItIsStillListed(string kind, bool isReal)
    {
        var signal = new OffGridSignal(N, [new(Beside, 0.4)], 0.05, 1, isReal) { More = Other(kind, N, 1) };
        FittedTone tone = Assert.Single(ToneFinder.Find(signal.Signal, k: 6).Tones, tone => tone.IsResolved);
        Assert.Equal(Beside, tone.Frequency, 0.1);
    }

    [Theory]
    [InlineData("brown")]
    [InlineData("decay")]
    [InlineData("chirp")]
    [InlineData("beep")]
    public void AFewSamplesOfALongSignalNoticeItToo(string kind)
    {
        const ulong n = 1 << 17;
        var signal = new OffGridSignal(n, [], 0.3, 1) { More = Other(kind, n, 1) };
        Assert.False(new ScatteredSearch(signal.Signal, 2, default).Run(isLastResort: false).Fit.Fits);
    }

    [Fact]
    public void RingingAtTheEndsIsLeftOut()
    {
        static Complex Ringing(ulong time) => 0.2 * Math.Cos(2.9 * time) * Math.Exp(time / -20.0);
        ToneFit fit = ToneFinder.Find(new OffGridSignal(N, [new(Carrier, 1, 2)], 1e-4, 1, IsReal: true) { More = Ringing }.Signal);
        Assert.Equal((true, 256), (fit.Fits, fit.LeftOut));
        Assert.Equal(Carrier, Assert.Single(fit.Tones).Frequency, 1e-4);
        Assert.Equal(2, fit.Tones[0].Phase, 1e-3);
    }

    [Fact]
    public void ASignalThatIsAllAtOneEndIsNotLeftOut()
    {
        static Complex Pluck(ulong time) => Math.Cos(0.9 * time) * Math.Exp(time / -6.0);
        ToneFit fit = ToneFinder.Find(new OffGridSignal(600, [], 0.01, 1, IsReal: true) { More = Pluck }.Signal);
        Assert.Equal((false, 0), (fit.Fits, fit.LeftOut));
    }

    private static Func<ulong, Complex> Other(string kind, ulong n, int seed)
    {
        static Complex Turn(double cycles) => Complex.FromPolarCoordinates(1, Math.Tau * cycles);
        Func<ulong, Complex> InTime(Func<double, Complex> atShare) => time => atShare((double)time / n);
        return kind switch
        {
            "pink" => OffGridSignal.Coloured(n, 1, seed),
            "brown" => OffGridSignal.Coloured(n, 2, seed),
            "trend" => InTime(u => 3 * u),
            "decay" => InTime(u => Turn(Carrier * u) * Math.Exp(-3 * u)),
            "chirp" => InTime(u => Turn((Carrier - 2 + (2 * u)) * u)),
            "swell" => InTime(u => Turn(Carrier * u) * Math.Exp(-36 * (u - 0.5) * (u - 0.5))),
            "fade" => InTime(u => Turn(Carrier * u) * Math.Min(2 * u, 2 - (2 * u))),
            _ => InTime(u => u is > 0.25 and < 0.75 ? Turn(Carrier * u) : 0),
        };
    }
}
