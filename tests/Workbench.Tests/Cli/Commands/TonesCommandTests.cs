using System.Xml.Linq;

namespace Workbench.Tests;

/// <summary>The files are sox 14.4's own; tests/cases/sox/README.md has their commands.</summary>
public class TonesCommandTests
{
    [Theory]
    [InlineData("key.dat", new[] { 697.0, 1209 })]
    [InlineData("chord.dat", new[] { 261.626, 329.628, 391.995 })]
    public void ARecordingComesOutInHertz(string file, double[] hertz)
    {
        JsonNode fit = Tool.Run("tones --json", Recording(file)).Succeeds().Json;
        double[] found = [.. fit["tones"]!.AsArray().Select(tone => Math.Round((double)tone!["hz"]!, 3))];
        Assert.Equal(hertz, found);
        Assert.True((bool)fit["fits"]!);
    }

    [Fact]
    public void TheReportAndTheChartShowTheTonesAndNeverAPass()
    {
        using var scratch = new Scratch();
        Outcome outcome = Tool.Run("tones", Recording("key.dat"), "--svg", scratch["key.svg"]).Succeeds("The model fits", "no proof");
        Assert.Matches(@"(696\.9999|697\.0000)\d+ \+/- 0\.0000", outcome.Out);
        Assert.DoesNotContain("PASS", outcome.Out, StringComparison.Ordinal);
        string words = XDocument.Load(scratch["key.svg"]).Root!.Value;
        Assert.All((string[])["697", "1209", "the DFT", "the floor"], word => Assert.Contains(word, words, StringComparison.Ordinal));
    }

    [Fact]
    public void AMisfitIsCannotTellAndStillListsItsTones()
    {
        Outcome outcome = Tool.Run("tones --k 1 --json --rate 16000", Recording("key.dat"));
        outcome.Refuses(3, "A larger --k", "--rate overrides");
        Assert.Contains("more-tones", outcome.Json["misfits"]!.ToJsonString(), StringComparison.Ordinal);
        Assert.Contains(Math.Round((double)outcome.Json["tones"]![0]!["hz"]!), (double[])[2 * 697, 2 * 1209]);
    }

    [Fact]
    public void BadInputNamesItsRemedy()
    {
        string doubtful = "i\n" + string.Concat(Enumerable.Repeat("1\n", 20));
        Tool.Pipe("3\n3\n0\n0\n", "tones -").Refuses(3, "4 samples are too few");
        Tool.Pipe(doubtful, "tones -").Refuses(2, "may be a header or a sample", "(--n N)");
        Assert.NotEqual(2, Tool.Pipe(doubtful, "tones - --n 21").Code);
        Tool.Run("tones --k 0", Recording("key.dat")).Refuses(2, "k must be at least 1");
    }

    private static string Recording(string name) => Tool.PathOf("tests", "cases", "sox", name);
}
