using static System.FormattableString;

namespace Workbench.Tests;

public class TimeColumnTests
{
    [Theory]
    [InlineData(480, 1000)]
    [InlineData(512, 143)]
    [InlineData(512, 5000)]
    [InlineData(960, 1000)]
    [InlineData(360, 50)]
    [InlineData(750, 200)]
    [InlineData(1000, 20)]
    public void TimesRoundedToMillisecondsGiveTheirRate(double rate, int rows) =>
        Assert.All((double[])[0, 17.3456], start => Assert.Equal(rate, Read("t", Times(rate, rows, start)).Rate));

    [Theory]
    [InlineData(480)]
    [InlineData(960)]
    [InlineData(1000)]
    public void ALostOrRepeatedSampleIsStillRefused(double rate) => Assert.All((int[])[1, 300, 500, 998], row =>
    {
        string[] times = Times(rate, 1000);
        Assert.Throws<InputException>(() => Read("t", [.. times[..row], .. times[(row + 1)..]]));
        Assert.Throws<InputException>(() => Read("t", [.. times[..(row + 1)], .. times[row..]]));
    });

    [Theory]
    [InlineData("Time (10^-3 s)", 1000.0)]
    [InlineData("Time (×10⁻³ s)", 1000.0)]
    [InlineData("t [1e-6 s]", 1e6)]
    [InlineData("t / 10^{-3} s", 1000.0)]
    [InlineData("time (100 ms)", 10.0)]
    [InlineData("time in 0.5 s", 2.0)]
    [InlineData("Time 2 (ms)", 1000.0)]
    [InlineData("t1", 1.0)]
    [InlineData("Time (1/60 s)", null)]
    [InlineData("Time (10^-3)", null)]
    public void ANumberInTheUnitIsReadOrThereIsNoRate(string name, double? rate) =>
        Assert.Equal(rate, Read(name, ["0.0", "1.0", "2.0", "3.0", "4.0"]).Rate);

    [Theory]
    [InlineData("NaN")]
    [InlineData("n/a")]
    [InlineData("#N/A")]
    [InlineData("NA")]
    [InlineData("null")]
    [InlineData("(nan+nanj)")]
    public void AMissingValueIsCalledThat(string mark)
    {
        Tool.Pipe($"t,value\n0,1\n1,{mark}\n2,3\n", "run --samples - --k 1").Refuses(2, "line 3: column 2", "is a missing value");
        Tool.Pipe($"{mark}\n1\n2\n3\n", "run --samples - --k 1").Refuses(2, "line 1", "is a missing value");
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void SoIsTheQuotedEmptyCellOfASingleColumn(string end)
    {
        Tool.Pipe(string.Join(end, "value", "1.5", "\"\"", "2", "3"), "run --samples - --k 1").Refuses(2, "line 3", "is a missing value");
        Tool.Pipe(string.Join(end, "A title", "\"\"", "value", "1", "1", "1"), "run --samples - --k 1").Succeeds("Read 3 samples");
    }

    private static string[] Times(double rate, int rows, double start = 0) =>
        [.. Enumerable.Range(0, rows).Select(n => Invariant($"{start + (n / rate):F3}"))];

    private static SignalInput Read(string name, string[] times)
    {
        string text = $"{name},value\n" + string.Concat(times.Select(time => $"{time},1\n"));
        InputFile file = InputFile.Of("times.csv", new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)));
        return SignalInput.FromSamples(file, new() { K = 1, AllowsAnyLength = true });
    }
}
