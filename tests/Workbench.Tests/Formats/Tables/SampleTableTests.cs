using System.Globalization;
using System.Text;

namespace Workbench.Tests;

/// <summary>Files as people save them give the clean file's result, or a message that names the cause.</summary>
public class SampleTableTests
{
    private const string RunSamples = "run --samples - --primes 3,5 --k 3 --json";

    private static readonly Signal Sampled = Signal.FromTones(15, [new(1, 15), new(2, 30 * Cyclotomic.I)]);

    private static IEnumerable<Cyclotomic> Samples => Enumerable.Range(0, 15).Select(n => Sampled.Sample((ulong)n));

    public static IEnumerable<object[]> Cases =>
        from folder in (string[])["samples", "instruments"]
        from line in File.ReadLines(Tool.PathOf("tests", "cases", folder, "expected.jsonl"))
        select new object[] { folder, line };

    // The samples were saved by NumPy, Octave, sox and PARI/GP, and the instruments' files are imitations. The spectra are NumPy's.
    [Theory]
    [MemberData(nameof(Cases))]
    public void EachSavedFileGivesItsSpectrumOrAPermittedRefusal(string folder, string line)
    {
        JsonNode expected = JsonNode.Parse(line)!;
        string file = Tool.PathOf("tests", "cases", folder, (string)expected["file"]!);
        Outcome outcome = Tool.Run("run --json " + string.Join(' ', expected["args"]!.AsArray()), "--samples", file);
        if (expected["spectrum"] is null || (outcome.Code != 0 && (bool)expected["mayRefuse"]!))
        {
            outcome.Refuses(2, file.EndsWith("scaled.txt", StringComparison.Ordinal) ? "is a factor" : "--columns");
            return;
        }

        JsonArray found = outcome.Succeeds().Json["spectrum"]!.AsArray();
        Assert.Equal(expected["spectrum"]!.AsObject().Select(tone => tone.Key), found.Select(tone => $"{tone!["f"]}"));
        Assert.All(found, tone =>
        {
            JsonNode parts = expected["spectrum"]![$"{tone!["f"]}"]!;
            var wanted = new Complex((double)parts[0]!, (double)parts[1]!);
            Assert.InRange((Cyclotomic.Parse((string)tone["coefficient"]!).ToComplex() / wanted - 1).Magnitude, 0, 1e-6);
        });
    }

    [Fact]
    public void AnySignalInAnyLayoutReadsBackTheSameOrIsRefused()
    {
        // Few distinct small numbers make columns that look like indices, decimal commas and sums.
        Gen<double> part = Gen.OneOf(Gen.Int[-2, 3].Select(n => (double)n), Gen.Int[-4000, 4000].Select(n => n / 8.0), Gen.Double[-1, 1]);
        Gen<Complex[]> Signals(Gen<double> re, Gen<double> im) => Gen.Select(re, im, (x, y) => new Complex(x, y)).Array[15];
        Gen<Complex[]> signals = Gen.OneOf(
            Signals(part, part),
            Signals(part, Gen.Const(0.0)),
            Signals(Gen.Int[0, 3].Select(n => (double)n), Gen.Int[-3, -1].Select(n => (double)n)),
            Gen.Select(part, part, (x, y) => Enumerable.Repeat(new Complex(x, y), 15).ToArray()),
            Gen.Select(part, part, (x, y) => Enumerable.Range(0, 15).Select(n => new Complex(x + (n * 0.5), y)).ToArray()));
        var read = new int[SampleLayouts.All.Length];
        signals.ForAll(150, samples =>
        {
            foreach ((int i, Func<Complex[], string?> layout) in SampleLayouts.All.Index())
            {
                if (layout(samples) is { } text && TryRead(text) is { } signal)
                {
                    read[i]++;
                    Assert.True(samples.SequenceEqual(Enumerable.Range(0, 15).Select(n => signal.Sample((ulong)n).ToComplex())), text);
                    Assert.Equal(samples, Enumerable.Range(0, 15).Select(n => signal.Rounded()((ulong)n)));
                }
            }
        });
        Assert.All(read, count => Assert.InRange(count, 10, int.MaxValue));
    }

    [Theory]
    [InlineData("", "{0:0.00},{1}", "evenly spaced")]
    [InlineData("", "{1},{0}", "evenly spaced")]
    [InlineData("", "{0:0.00},{1},{1}", "three columns")]
    [InlineData("", "3,4", "decimal marks")]
    [InlineData("", "1 -E(3)", "space before a sign")]
    [InlineData("", "1+2j,3+4j", "not real")]
    [InlineData("value\n", "2 -1", "not evenly spaced")]
    [InlineData("foo,bar\n", "{1},{1}", "'foo' is not understood")]
    [InlineData("# foo,bar\n", "{1},{1}", "may name the last two columns")]
    [InlineData("x y\n", "{1} {1}", "both value")]
    [InlineData("mag,phase\n", "{1},{1}", "rad or deg")]
    [InlineData("Magnitude (dB),Phase (deg)\n", "{1},{1}", "(dB)")]
    [InlineData("re (V),im (mV)\n", "{1},{1}", "different units")]
    [InlineData("imag\n", "{1}", "re and im")]
    [InlineData("t,value\n", "{2},{1}", "not evenly spaced")]
    [InlineData("; Sample Rate 15\n; Channels 2\n", "{0} {1} {1}", "two channels")]
    public void WhatCouldBeReadTwoWaysIsRefused(string header, string row, string cause)
    {
        IEnumerable<string> rows = Enumerable.Range(0, 15).Select(n => string.Format(CultureInfo.InvariantCulture, row, n * 0.25, (n % 4) - 0.5, n < 9 ? n : n + 1));
        Tool.Pipe(header + string.Join('\n', rows), RunSamples).Refuses(2, cause, "--columns");
    }

    // The days cross the end of a month, so that as arithmetic they do not run one way.
    [Theory]
    [InlineData("", "yyyy-MM-dd")]
    [InlineData("", "yyyy/M/d")]
    [InlineData("", "MM/dd/yyyy")]
    [InlineData("", "d-M-yy")]
    [InlineData("", "yyyy-MM")]
    [InlineData("time,value\n", "dd.MM.yyyy")]
    [InlineData(",0\n", "yyyy-MM-dd HH:mm:ss")]
    [InlineData("time,value\n", "s")]
    [InlineData("time,value\n", "h:mm:ss tt")]
    public void ADateIsNeverTakenForArithmetic(string header, string format)
    {
        string Day(int n) => new DateTime(2026, 1, 25).AddDays(n).ToString(format, CultureInfo.InvariantCulture);
        string table = header + string.Join('\n', Enumerable.Range(0, 15).Select(n => $"{Day(n)},0.5"));
        Tool.Pipe(table, RunSamples).Refuses(2, "column 1", "a date or a time", "--columns");
        Tool.Pipe(table, RunSamples + " --columns=-,value").Succeeds("\"15/2\"");
    }

    [Theory]
    [InlineData("(1/2/10)", "3/4")]
    [InlineData("1/2/3", "5/2")]
    [InlineData("2026-2025", "15")]
    public void ArithmeticThatIsNoDateIsRead(string cell, string sum) =>
        Tool.Pipe(string.Join('\n', Enumerable.Repeat(cell, 15)), RunSamples).Succeeds($"\"{sum}\"");

    // As gfortran writes 1.234e-101 under the format E12.4.
    [Theory]
    [InlineData("  0.1234-100")]
    [InlineData("  0.1000E+01  0.1234-100")]
    [InlineData("(0.1234-100,0.1000E+01)")]
    public void AnExponentWithoutItsEIsNotADifference(string row) =>
        Tool.Pipe(string.Join('\n', Enumerable.Repeat(row, 15)), RunSamples).Refuses(2, "line 1", "Fortran");

    [Theory]
    [InlineData("""{"0":2.5,"1":2.4}""")]
    [InlineData("""[{"re":1,"im":2},{"re":3,"im":4}]""")]
    public void JsonWithNamedFieldsIsRefusedAsSuch(string text) => Tool.Pipe(text, RunSamples).Refuses(2, "JSON", "CSV");

    [Fact]
    public void ARunSaysHowTheFileWasRead()
    {
        string table = "Time (s),Voltage (V)\n" + string.Join('\n', Enumerable.Range(0, 15).Select(n => $"{n}e-3,2"));
        Assert.Equal("""{"columns":["t","value"]}""", Tool.Pipe(table, RunSamples).Succeeds().Json["input"]!.ToJsonString());
        Assert.StartsWith("Read 15 samples, as t and value.\n", Tool.Pipe(table, "run --samples - --n 15 --k 3").Out, StringComparison.Ordinal);
        Tool.Pipe("[1. 2. 3. ... 4. 5. 6.]", RunSamples).Refuses(2, "shortened");
        Tool.Pipe("# name: x\n# type: double_range\n# base, limit, increment\n0 14 1\n", "run --samples - --n 3 --k 3").Refuses(2, "Octave");
    }

    [Fact]
    public void EveryLayoutOfTheSamplesGivesTheTones()
    {
        string[] layouts =
        [
            string.Join('\n', Samples),
            string.Join('\n', Samples.Select((x, n) => $"{n},{x}")),
            "Value;N\n" + string.Join('\n', Samples.Select((x, n) => $"{x};{n}").Reverse()),
            string.Join('\n', Samples.Select(x => $"{x.Real},{x.Imaginary}")),
            "im\tre\n" + string.Join('\n', Samples.Select(x => $"{x.Imaginary}\t{x.Real}")),
            string.Join('\n', Samples.Select((x, n) => $"{n},{x.Real},{x.Imaginary}")),
            $"[ {string.Join(", \n  ", Samples)} ]",
        ];
        Assert.All(layouts, text => Tool.Pipe(text, RunSamples).Succeeds("\"coefficient\": \"15\"", "\"coefficient\": \"30*E(4)\"", "promise of at most k = 3"));
    }

    [Fact]
    public void MissingAndRepeatedSamplesAreNamed()
    {
        string[] rows = [.. Samples.Select((x, n) => $"{n},{x}")];
        Tool.Pipe(string.Join('\n', rows.Where((_, n) => n != 7)), RunSamples).Refuses(2, "sample 7 is missing");
        Tool.Pipe(string.Join('\n', rows.Append(rows[3])), RunSamples).Refuses(2, "line 16", "duplicate");
        Tool.Pipe(string.Join('\n', Samples.Select((x, n) => $"{n + 1},{x}")), RunSamples).Refuses(2, "count from 0");
        Tool.Pipe(string.Join('\n', Samples.Skip(1)), RunSamples).Refuses(2, "14 samples", "15");
        Tool.Pipe(string.Concat(Enumerable.Repeat("0,0625\n", 15)), RunSamples).Refuses(2, "decimal marks");
    }

    [Fact]
    public void RoundedSamplesPointToFloatArithmetic()
    {
        string rounded = string.Join('\n', Samples.Select(x => x.ToDecimal(12)).Select(x => $"({x.Real}+{x.Imaginary}j)"));
        Tool.Pipe(rounded, RunSamples).Refuses(2, "not exactly sparse", "--arithmetic float");
        JsonNode result = Tool.Pipe(rounded, RunSamples + " --arithmetic float").Succeeds("not a proof").Json;
        Assert.Equal("[1,2]", result["candidates"]!.ToJsonString());
        Tool.Pipe(string.Concat(Enumerable.Repeat("0.25\n", 15)), RunSamples).Succeeds("\"15/4\"");
    }

    [Fact]
    public void SamplesThatAreFarFromSparseAreRefusedBeforeTheyFillMemory()
    {
        string noise = string.Join('\n', Enumerable.Range(0, 46189).Select(n => SplitMix.Mix((ulong)n) % 100));
        Outcome outcome = Tool.Pipe(noise, "run --samples - --primes 11,13,17,19 --k 8 --strategy peel --json");
        outcome.Refuses(3, "far from sparse", "--arithmetic float");
        Assert.Empty(outcome.Json["addedViews"]!.AsArray());
    }

    [Fact]
    public void OnlyCheckingAllSamplesFindsABrokenPromise()
    {
        // Sample 9 is read by no stage of N = 35 and lies outside the window.
        string text = string.Join('\n', Enumerable.Range(0, 35).Select(n => n == 9 ? 2 : 1));
        Assert.Equal("sparse", (string)Tool.Pipe(text, "run --samples - --primes 5,7 --k 3 --json").Json["route"]!);
        JsonNode all = Tool.Pipe(text, "run --samples - --primes 5,7 --k 3 --json --check-all").Succeeds("promise of at most k = 3 was broken").Json;
        Assert.Equal((9, 35), ((int)all["verifier"]!["firstFailure"]!, all["spectrum"]!.AsArray().Count));
    }

    private static Signal? TryRead(string text)
    {
        try
        {
            return SignalInput.FromSamples(InputFile.Of("table", new MemoryStream(Encoding.UTF8.GetBytes(text))), new() { K = 3, N = 15 }).Signal;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
