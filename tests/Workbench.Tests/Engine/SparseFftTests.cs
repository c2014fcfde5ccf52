namespace Workbench.Tests;

/// <summary>The reference signals, whose expected fields come from a separate exact model.</summary>
public class SparseFftTests
{
    public static TheoryData<string> Cases =>
        [.. Directory.GetFiles(Tool.PathOf("tests", "cases", "signals"), "*.expected.json").Select(path => Path.GetFileName(path).Split('.')[0]).Order()];

    [Theory]
    [MemberData(nameof(Cases))]
    public void EachSignalReportsItsExpectedFieldsAndItsOwnSpectrum(string name)
    {
        JsonNode result = Tool.Run("run --json", Tool.Case(name)).Succeeds().Json;
        foreach ((string key, JsonNode? expected) in JsonNode.Parse(File.ReadAllText(Tool.Case(name + ".expected")))!.AsObject())
        {
            Assert.True(JsonNode.DeepEquals(expected, result[key]), $"{key}: {result[key]}");
        }

        IEnumerable<Tone> Tones(JsonNode list) => list.AsArray().Select(t => new Tone((ulong)t!["f"]!, Cyclotomic.Parse((string)t["coefficient"]!, (ulong)result["n"]!))).OrderBy(t => t.Frequency);
        Assert.Equal(Tones(JsonNode.Parse(File.ReadAllText(Tool.Case(name)))!["tones"]!), Tones(result["spectrum"]!));
    }

    [Theory]
    [InlineData("paper-trace")]
    [InlineData("paper-three-tone")]
    [InlineData("paper-adversarial")]
    [InlineData("paper-two-tone")]
    [InlineData("minus-a-root")]
    [InlineData("label-in-wrong-class")]
    [InlineData("full-coset")]
    public void ThePowerBasisGivesTheSameBytes(string name) =>
        Assert.Equal(Tool.Run("run --json", Tool.Case(name)).Out, Tool.Run("run --json --arithmetic power-basis", Tool.Case(name)).Succeeds().Out);

    [Theory]
    [MemberData(nameof(Cases))]
    public void PeelingKeepsEveryCaseOnTheSparseRoute(string name)
    {
        Witness file = SignalFile.Load(Tool.Case(name));
        Assert.Equal(file.Tones, SparseFft.Attempt(file.Plan, file.Signal, new() { Strategy = Strategy.Peel }).Spectrum);
    }
}
