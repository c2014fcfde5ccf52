using System.Text;

namespace Workbench.Tests;

/// <summary>Files as people save them give the clean file's result, or a message that names the cause.</summary>
public class InputTests
{
    private const string RunTones = "run - --primes 5,7 --k 3 --json", RunSamples = "run --samples - --primes 3,5 --k 3 --json";
    private const string Clean = "f,coefficient\n1,-0.5\n2,1+2i\n3,E(35)^2\n";

    private static readonly Signal Sampled = Signal.FromTones(15, [new(1, 15), new(2, 30 * Cyclotomic.I)]);

    private static IEnumerable<Cyclotomic> Samples => Enumerable.Range(0, 15).Select(n => Sampled.Sample((ulong)n));

    [Theory]
    [InlineData("1,-0.5\n2,1+2i\n3,z^2")]
    [InlineData("\ufeffF,Coefficient\r\n1,-0.5\r\n\r\n2,1+2i\r\n,\r\n3,z^2\r\n")]
    [InlineData("f,coefficient\r1,-0.5\r2,1+2i\r3,z^2\r")]
    [InlineData("coefficient\tFREQUENCY\n−0.5\t1\n(1+2j)\t2\nζ**2\t3\n")]
    [InlineData("f;coefficient\n1;-0,5\n2;1+2,0i\n3;z^2\n")]
    [InlineData("sep=;\nf;coefficient;\n1;-0,5;\n2;1+2i;\n3;z^2;\n")]
    [InlineData("My tones, 2026\n\nf,coefficient\n\"1\",\"-0,5\"\n 2 , 1 + 2i \n3.0,z^2\n")]
    [InlineData("# an \"odd comment\n# coefficient,f\n-0.5,1\n1+2i,2\nz^2,3\n")]
    [InlineData("f,Remarks,coefficient\n1,weak,-0.5\n2,,1+2i\n3,\"a, b\",z^2\n")]
    [InlineData("sep= \n1 -0.5\n2 1+2i\n3 z^2\n")]
    [InlineData("# a comment\n1 -0.5\n2  1+2i\n3 z^2\n")]
    [InlineData(",f,Im,Re\n0,1,0,-0.5\n1,2,2,1\n2,3,0,z^2\n")]
    [InlineData("1,-1/\\\n2\n2,1+2*E(4)\n3,E(3\\\n5)^2\n")]
    [InlineData("[ [ 1, -1/2 ], [ 2, 1+2*E(4) ], \n  [ 3, E(35)\\\n^2 ] ];\n")]
    [InlineData("// saved by hand\n{\"Format\": \"1\", \"K\": 3, \"primes\": [\"5\", 7.0], \"tones\": [{\"F\": \"1\", \"coefficient\": -0.5}, {\"coefficient\": \"1+2i\", \"f\": 2}, {\"f\": 3, \"coefficient\": \"z^2\"},]}")]
    public void EverySpellingOfTheTonesGivesTheSameResult(string text) => Assert.Equal(Tool.Pipe(Clean, RunTones).Succeeds().Out, Tool.Pipe(text, RunTones).Succeeds().Out);

    [Theory]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void EveryEncodingGivesTheSameResult(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal(Tool.Pipe(Clean, RunTones).Out, Tool.Pipe([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("Données\n" + Clean)], RunTones).Succeeds().Out);
    }

    [Theory]
    [InlineData("1,1\n\n1,2\n", "line 3", "duplicate")]
    [InlineData("35,1\n", "line 1", "outside [0, 35)")]
    [InlineData("-1,1\n", "line 1", "outside")]
    [InlineData("1,1\n2,1\n3,1\n4,1\n", "line 4", "more tones than k = 3")]
    [InlineData("1,1\\\n+1\n2,1/0\n", "line 3", "exact zero")]
    [InlineData("x1,5\n2,1\n", "line 1", "not a whole number")]
    [InlineData("1,0,5\n", "line 1", "decimal comma")]
    [InlineData("1,\"1,000\"\n", "line 1", "thousands")]
    [InlineData("1;1.000\n2;0,5\n", "line 1", "thousands")]
    [InlineData("f,coefficient,phase\n1,1,2\n", "line 1", "'phase'")]
    [InlineData("1,(0.5)\n", "line 1", "negative")]
    [InlineData("1,1\n#DIV/0!,2\n", "line 2", "#DIV/0!")]
    [InlineData("f\n1\n", "line 1", "no column for the values")]
    [InlineData("1,\n", "line 1", "empty")]
    [InlineData("", "standard input", "no rows")]
    [InlineData("{\"format\": 2, \"novel\": 1}", "format 2", "newer")]
    [InlineData("{\"tone\": []}", "unknown key 'tone'", "'tones'")]
    [InlineData("{\"tones\": [], \"Tones\": []}", "'Tones'", "twice")]
    [InlineData("{\"tones\": [{\"f\": 1, \"coefficient\": \"1+\"}]}", "tones[0].coefficient", "position 3")]
    [InlineData("{\"tones\": [{\"f\": 1}]}", "tones[0]", "'coefficient' is missing")]
    [InlineData("{\"tones\":\n [}", "line 2", "JSON")]
    public void BadTonesAreNamed(string text, string place, string cause) => Tool.Pipe(text, RunTones).Refuses(2, place, cause);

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
}
