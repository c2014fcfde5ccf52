namespace Workbench.Tests;

/// <summary>Text above a table is understood, shown to be harmless, or the cause of a refusal.</summary>
public class PreambleTests
{
    private const string Run = "run --samples - --primes 3,5 --k 15 --json --arithmetic float";

    private static readonly string[] Titles =
    [
        "Run 7", "Data", "Recorded in the north lab", "x =", "Operator: Smith", "Sample rate = 1000", "-----", "*** End_of_Header ***",
        "15-element Vector{ComplexF64}:", "Model,DPO4034", "Samples\t15", "Vertical Scale,0.5", "Gain: 1", "2 x 1000 table of results", "Données",
    ];

    private static readonly string[] Scales =
    [
        "   1.0e+03 *", "1.0e-003 *", "x = 1e3 *", "* 1000", "x10^3", "×10⁻³", "1000 x", "/ 32768", "Common scale factor is 1000",
        "Scale: 0.001", "gain,20", "Values are multiplied by 1000", "in units of 1e-3", "Voltage (x1000)", "y scale = 1e-6", "value*1e3",
        "Sample values on dB scale.",
    ];

    // Each names two columns that are not re and im, in that order.
    private static readonly string[] Names =
    [
        "Left channel   Right channel", "CH1,CH2", "L R", "stereo", "X,CH1,CH2,Start,Increment,", "Sequence,Volt,Volt,-1.0e-04,2.0e-06,",
        "x-axis,1,2", "v(in) v(out)", "Pressure Flow", "Probe 1 Probe 2", "Channels: 2", "Traces: inlet outlet", "imaginary part first",
        "magnitude and phase", "Temperature inside;Temperature outside;Remarks;More", "inlet\toutlet", "Signals = inlet, outlet, unused",
    ];

    [Fact]
    public void TextAboveACleanTableNeverChangesHowItIsRead()
    {
        Gen<string> Marked(string[] lines) => Gen.Select(Gen.OneOfConst("", "", "# ", "% "), Gen.OneOfConst(lines), (mark, line) => mark + line);
        Gen<string[]> titles = Marked(Titles).Array[0, 3];
        Gen<(string Line, bool IsScale)> danger = Gen.OneOf(Marked(Scales).Select(line => (line, true)), Marked(Names).Select(line => (line, false)));
        Gen<string> header = Gen.OneOfConst("", "re,im", "n,re,im", "n,value", "value", "t,value");
        int read = 0;
        Gen.Select(titles, danger, titles, header, Gen.Bool, Gen.OneOfConst(",", "\t", " ", ";")).ForAll(1500, x =>
        {
            (string[] first, (string line, bool isScale), string[] second, string columns, bool headed, string mark) = x;
            string clean = Table(columns == "" ? "re,im" : columns, headed || columns == "t,value").Replace(",", mark, StringComparison.Ordinal);
            string expected = Spectrum(Tool.Pipe(clean, Run).Succeeds())!;
            string? titled = Spectrum(Tool.Pipe(string.Join('\n', [.. first, .. second, clean]), Run));
            Assert.True(titled is null || titled == expected);
            read += titled is null ? 0 : 1;

            string? endangered = Spectrum(Tool.Pipe(string.Join('\n', [.. first, line, .. second, clean]), Run));
            bool mustRefuse = isScale || (!headed && columns is "" or "re,im" or "n,re,im");
            Assert.True(endangered is null || (endangered == expected && !mustRefuse));
        });
        Assert.InRange(read, 1000, int.MaxValue);
    }

    [Theory]
    [InlineData("time I(R1)\n", "t value", "", "t and value.")]
    [InlineData("time\tV(n001)\n", "t\tvalue", "", "t and value.")]
    [InlineData("Index   time   v(out)\n--------------------\n", "n\tt\tvalue", "", "n, t and value.")]
    [InlineData("X,CH1,Start,Increment,\nSequence,Volt,-1e-4,2e-6,\n", "n,value,", "", "n and value.\nSkipped line 1, 'X,CH1,Start,Increment,'.")]
    [InlineData("Writer_Version\t2\nX_Value\tUntitled\tComment\n", "\tvalue", "", "value and a skipped column.\nSkipped line 1")]
    [InlineData("```csv\nre,im\n-,-\n", "re,im", "\n```", "re and im.\nSkipped lines 1, 19, from '```csv'.")]
    [InlineData("| re | im |\n|---|--:|\n", "|re|im|", "", "a skipped column, re and im.")]
    [InlineData("", "re,,im", "", "re, a skipped column and im.")]
    [InlineData("re,im\n", "value,", "", "as re.")]
    [InlineData("Run 7\n\n# in the north lab today\n", "re,im", "", "re and im.\nSkipped lines 1, 3, from 'Run 7'.")]
    public void ARunSaysWhatItReadAndWhatItSkipped(string above, string columns, string below, string reading)
    {
        Outcome outcome = Tool.Pipe(above + Table(columns, false) + below, Run).Succeeds();
        Assert.Contains(reading, outcome.Error, StringComparison.Ordinal);
        Assert.Equal(Spectrum(Tool.Pipe(Table(columns.Contains("im", StringComparison.Ordinal) ? "re,im" : "value", true), Run)), Spectrum(outcome));
    }

    [Theory]
    [InlineData("im,re\nre,im\n", "re,im", "differently", "re,im")]
    [InlineData("phase\nRun 7\n", "value", "rad or deg", "value")]
    [InlineData("Scale: 0.001\n", "value", "may scale", "value")]
    [InlineData("Writer_Version\t2\nX_Value\tA\tB\n", "t\tre\tim", "not understood", "-,re,im")]
    [InlineData("time v(a) v(b)\n", "t re im", "both value", "t,re,im")]
    public void NamingTheColumnsSettlesADoubt(string above, string row, string cause, string columns)
    {
        string table = above + Table(row, false);
        Tool.Pipe(table, Run).Refuses(2, cause, "--columns");
        Assert.Equal(Spectrum(Tool.Pipe(Table(row == "value" ? row : "re,im", true), Run)), Spectrum(Tool.Pipe(table, $"{Run} --columns={columns}")));
    }

    [Theory]
    [InlineData("NaN")]
    [InlineData("1.5y")]
    [InlineData("value\n#N/A")]
    public void AFaultyFirstRowIsNoTitle(string above) => Tool.Pipe($"{above}\n{Table("value", false)}", Run).Refuses(2, "column 1");

    [Fact]
    public void APrintedFactorIsRefusedEvenWithTheColumnsNamed() =>
        Tool.Pipe("1.0e+03 *\n" + Table("value", false), Run + " --columns value").Refuses(2, "line 1", "factor");

    [Theory]
    [InlineData("value\n1\n9.9E+37\n2")]
    [InlineData("re,im\n1,0\n0,-9.90000E+37\n2,0")]
    [InlineData("mag,deg\n1,0\n9.91e37,45\n2,0")]
    public void AnOverloadMarkDrawsAWarning(string table) => Assert.Contains(
        "line 3: 9.9E+37 is an instrument's mark for an overload",
        Tool.Pipe(table, "run --samples - --n 3 --k 3 --arithmetic float").Succeeds().Error,
        StringComparison.Ordinal);

    private static string Table(string columns, bool headed)
    {
        string Row(int n) => System.Text.RegularExpressions.Regex.Replace(columns, @"\w+", name => name.Value switch
        {
            "n" => $"{n}",
            "t" => $"{n}e-3",
            "im" => $"{(n * n % 7) - 3}.5",
            _ => $"{(n * n % 5) - 2}.5",
        });
        return (headed ? columns + "\n" : "") + string.Join('\n', Enumerable.Range(0, 15).Select(Row));
    }

    // Null for a refusal.
    private static string? Spectrum(Outcome outcome)
    {
        Assert.True(outcome.Code is 0 or 2, outcome.Error);
        return outcome.Code == 0 ? outcome.Json["spectrum"]!.ToJsonString() : null;
    }
}
