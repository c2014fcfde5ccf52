using System.Globalization;

namespace Workbench.Tests;

public class CertificateTests
{
    private static readonly RunOptions Floats = new() { Arithmetic = Arithmetic.FloatingPoint };

    // Tones of very unequal sizes, at the ends of the range of floats, with noise from nothing to their own size.
    [Fact]
    public void TheBoundIsNeverBelowTheExactDistanceAndIsTight() => Gen.Select(
        Gen.OneOfConst(-240, -30, 0, 95), Gen.OneOfConst(0, 1e-17, 1e-13, 1e-8, 1e-3, 1), Gen.OneOfConst(1, 1e-6, 1e-15), Gen.ULong).ForAll(40, x =>
    {
        (int scale, double noise, double weak, var random) = (x.Item1, x.Item2, x.Item3, new SplitMix(x.Item4));
        (ulong f, ulong g) = (random.Below(35), random.Below(35));
        string Written(double part) => FormattableString.Invariant($"{part:F20}e{scale}");
        Complex[] z = [.. Enumerable.Range(0, 35).Select(n => FloatFft.Root(f * (ulong)n % 35, 35) + (weak * FloatFft.Root(g * (ulong)n % 35, 35)) + (noise * random.Gaussian()))];
        string table = "re im\n" + string.Concat(z.Select(value => $"{Written(value.Real)} {Written(value.Imaginary)}\n"));
        Cyclotomic[] samples = [.. z.Select(value => Cyclotomic.Parse($"{Written(value.Real)}+({Written(value.Imaginary)})*i"))];
        AssertTight(table, samples, Math.Pow(10, scale));
    });

    [Fact]
    public void APolarTableIsCertifiedAsItIsWritten()
    {
        int[] degrees = [.. Enumerable.Range(0, 35).Select(n => (72 * n) + (360_000 * (n % 3)))];
        AssertTight("mag,deg\n" + string.Concat(degrees.Select(d => $"0.1,{d}\n")), [.. degrees.Select(d => Cyclotomic.E(360, d) / 10)], size: 1e4);
    }

    [Fact]
    public void OurPhasorIsWithinItsStatedError() => Gen.Select(Gen.Int[-100_000, 100_000], Gen.OneOfConst(7, 360, 1000, 99_991)).ForAll(300, x =>
    {
        double turns = (double)x.Item1 / x.Item2;
        Assert.InRange((Phasors.Of(turns) - Cyclotomic.E((ulong)x.Item2, x.Item1).ToComplex()).Magnitude, 0, Phasors.Error(Math.Abs(turns)) / 3);
    });

    [Fact]
    public void ItExposesAPassThatASpikeHasFooled()
    {
        var plan = new Plan(3, [23, 29, 31, 37]);
        var signal = Signal.FromDoubles(plan.N, n => FloatFft.Root(67 * n % plan.N, plan.N) + (n == 700_000 ? 2000 : 0));
        RunTrace trace = SparseFft.Run(plan, signal, Floats);
        Certificate certificate = Certificate.Of(signal, trace.Spectrum!);

        // Every entry is off by the spike, so the distance is 2000·√N = 1.7493e6.
        Assert.Equal((true, "1.75e6", false), (trace.IsSparse, certificate.Bound, certificate.Largest));
        Assert.Contains(new TraceReport(trace, signal) { Certificate = certificate }.Notes(), note => note.Contains("fooled", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(69, 2, true)]
    [InlineData(72, 1, false)]
    [InlineData(700, 0, false)]
    public void ToBeProvedLargestAToneMustClearRootTwoTimesTheBound(int omitted, int proved, bool largest)
    {
        Tone[] reported = [new(1, 300), new(2, 100)];
        Certificate certificate = Certificate.Of(Signal.FromTones(15, [.. reported, new(7, omitted)]), reported);
        Assert.Equal((proved, largest), (certificate.ProvedLargest, certificate.Largest));
    }

    private static void AssertTight(string table, Cyclotomic[] samples, double size)
    {
        JsonNode run = Tool.Pipe(table, "run --samples - --primes 5,7 --k 3 --arithmetic float --certify --json").Succeeds().Json;
        Dictionary<int, Cyclotomic> printed = run["spectrum"]!.AsArray().ToDictionary(tone => (int)tone!["f"]!, tone => Cyclotomic.Parse((string)tone!["coefficient"]!));
        Cyclotomic Error(int f) => Cyclotomic.Sum(samples.Select((x, n) => x * Cyclotomic.E(35, -f * n))) - printed.GetValueOrDefault(f, 0);
        Cyclotomic squared = Cyclotomic.Sum(Enumerable.Range(0, 35).Select(f => Error(f).MagnitudeSquared));
        string text = (string)run["certificate"]!["bound"]!;
        Cyclotomic bound = Cyclotomic.Parse(text);
        double share = (squared / (bound * bound)).ToComplex().Real;
        Assert.InRange(share, double.Parse(text, CultureInfo.InvariantCulture) < 1e-10 * size ? 0 : 0.96, Math.BitDecrement(1));
    }
}
