namespace Workbench.Tests;

public class SurvivorsTests
{
    [TheoryWith(Need.Z3)]
    [InlineData("11,13,17,19", 6, "Fewer than 4 tones cannot")]
    [InlineData("23,29,31,37", 5, "Fewer than 4 tones cannot")]
    [InlineData("7,31", 4, "no fewer can")]
    [InlineData("11,13", 6, "no fewer can")]
    public void ASurvivorReachesTheVerifier(string primes, int tones, string bound)
    {
        string file = Tool.Run($"search survivor --primes {primes} --k 8 --label 100").Succeeds(bound).Out;
        Assert.Equal(tones, JsonNode.Parse(file)!["tones"]!.AsArray().Count);
        JsonNode run = Tool.Pipe(file, "run - --json --no-fallback").Json;
        Assert.Contains(100, run["candidates"]!.AsArray().Select(g => (int)g!));
        Assert.Equal("verifier-failed", (string)run["reason"]!);
    }

    [FactWith(Need.Z3)]
    public void TooFewTonesAreNoOnlyWhereThatIsProved()
    {
        Tool.Run("search survivor --primes 11,13,17,19 --k 4").Refuses(1, "No survivor has");
        Tool.Run("search survivor --primes 11,13,17,19 --k 5").Refuses(3, "none is excluded");
    }
}
