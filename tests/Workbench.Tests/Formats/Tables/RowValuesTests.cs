using System.Text;

namespace Workbench.Tests;

/// <summary>Every way from a file to a double keeps the error that proofs/certificate.md allows it.</summary>
public class RowValuesTests
{
    // Decimals of any length, among them exact ties between doubles and their neighbours, down to the subnormals.
    private static Gen<string> Decimals { get; } = Gen.OneOf(
        Gen.Select(Gen.Char['0', '9'].Array[2, 60], Gen.Int[-340, 30], (digits, power) => $"-{digits[0]}.{new string(digits[1..])}e{power}"),
        Gen.Select(Gen.Long[1L << 52, (1L << 53) - 1], Gen.Int[1, 1100], Gen.OneOfConst("", "0000000000000000000000001"), Tie));

    [Fact]
    public void ACellIsCorrectlyRoundedInEverySpelling() => Gen.Select(Decimals, Decimals).ForAll(300, x =>
    {
        (string a, string b) = (x.Item1, x.Item2.TrimStart('-'));
        Complex expected = Cyclotomic.Parse($"{a}+{b}*i").ToComplex();
        string[] rows = [$"re,im\n{a},{b}", $"value\n({a}+{b}j)", $"value\n{a} + {b}im", $"re;im\n{a};{b}".Replace('.', ','), $"re,im\n{a}*1,2*{b}/2"];
        Assert.All(rows, row => Assert.Equal(expected, Read($"{row}\n{(row[0] == 'r' ? "1" + row[2] : "")}1").Rounded()(0)));
    });

    [Fact]
    public void AnIntegerOfAnArrayIsCorrectlyRounded() => Gen.Select(Gen.ULong, Gen.Int[0, 2]).ForAll(300, x =>
    {
        ulong bits = x.Item2 == 0 ? x.Item1 : (x.Item1 & ~2047UL) + 1023 + (ulong)x.Item2;
        foreach ((string type, BigInteger value) in (IEnumerable<(string, BigInteger)>)[("<u8", bits), ("<i8", (long)bits)])
        {
            byte[] array = NpyArrayTests.Array(type, "(1,)", Convert.ToHexString(BitConverter.GetBytes(bits)));
            Signal signal = SignalInput.FromSamples(InputFile.Of("array", new MemoryStream(array)), new() { K = 1, N = 1 }).Signal;
            Assert.Equal(((Cyclotomic)value).ToComplex(), signal.Rounded()(0));
        }
    });

    // PARI/GP computes each phasor to 400 digits.
    [TheoryWith(Need.Pari)]
    [InlineData("deg", "1e6*cos(pi/5)")]
    [InlineData("deg", "1e15*sqrt(2)")]
    [InlineData("deg", "123456789.123456789")]
    [InlineData("deg", "1e300")]
    [InlineData("deg", "1e25+1/7001")]
    [InlineData("rad", "1e6*cos(pi/5)")]
    [InlineData("rad", "1e9")]
    [InlineData("rad", "1e30")]
    [InlineData("rad", "1000001*pi/7")]
    [InlineData("rad", "1e-400")]
    public void APolarRowIsWithinItsErrorAndIsCertifiedTruly(string unit, string phase)
    {
        string angle = phase.Replace("pi", "Pi", StringComparison.Ordinal) + (unit == "deg" ? ")*Pi/180" : ")");
        using var scratch = new Scratch();
        string script = $"default(realprecision, 800); z = exp(I*({angle}); printf(\"%.60f+(%.60f)*i\", real(z), imag(z)); quit";
        var phasor = Cyclotomic.Parse(Tool.Execute("gp", ["-q", scratch.Write("phasor.gp", script)]).Out);
        static double Distance(Cyclotomic a, Cyclotomic b) => (a - b).ToComplex().Magnitude;

        Signal signal = Read($"mag,{unit}\n1,{phase}\n1,0");
        Assert.InRange(Distance(Signal.FromDoubles(2, signal.Rounded()).Sample(0), phasor), 0, signal.ReadingError);
        foreach ((string source, string table) in (IEnumerable<(string, string)>)[("--samples -", $"mag,{unit}\n1,{phase}"), ("-", $"f,mag,{unit}\n0,1,{phase}")])
        {
            JsonNode run = Tool.Pipe(table, $"run {source} --n 1 --k 1 --arithmetic float --certify --json").Succeeds().Json;
            double error = Distance(Cyclotomic.Parse((string)run["spectrum"]![0]!["coefficient"]!), phasor);
            Assert.InRange(TextValues.Real((string)run["certificate"]!["bound"]!), error, 1e-6);
        }
    }

    [Theory]
    [InlineData("1e300", 3, "too large")]
    [InlineData("pi))+((1", 2, "neither a number")]
    [InlineData("pi*sqrt(2)", 2, "neither a number")]
    [InlineData("2026-01-02", 2, "a date")]
    [InlineData("1+2i", 2, "must be real")]
    public void APhaseWithoutAnAngleIsRefusedAtItsLine(string phase, int code, string cause) =>
        Tool.Pipe($"mag,rad\n1,0\n1,{phase}", "run --samples - --n 2 --k 1 --arithmetic float --certify").Refuses(code, "line 3", cause);

    private static string Tie(long mantissa, int halvings, string beyond) =>
        $"{((2 * (BigInteger)mantissa) + 1) * BigInteger.Pow(5, halvings)}.0{beyond}e-{halvings}";

    private static Signal Read(string table) =>
        SignalInput.FromSamples(InputFile.Of("table", new MemoryStream(Encoding.UTF8.GetBytes(table))), new() { K = 1, N = 2, AllowsRounding = true }).Signal;
}
