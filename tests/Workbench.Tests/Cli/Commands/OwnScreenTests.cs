namespace Workbench.Tests;

public class OwnScreenTests
{
    private const string Rule = """
        {"name": "=odd, \"one\" <b>", "shifts": [0, 1, 3], "label": "(z0/z1)^-1",
         "require": ["abs(z1) = abs(z0)", "z0*z3 - conj(E(3))*z0*z1 != 0*z1^2", "re(z1/z0) - 1/2 != 3"]}
        """;

    [FactWith(Need.Coq, Need.Gap, Need.Pari)]
    public void ARulesWitnessIsCheckedByEverySystemAndAChangedOneIsNot()
    {
        using var scratch = new Scratch();
        Tool.Run("search least --primes 5,7,11 --stage 5 --screen", scratch.Write("rule.json", Rule), "--out", scratch["found.json"]).Succeeds("screen: 2.");
        Witness found = SignalFile.Load(scratch["found.json"]);
        string stricter = File.ReadAllText(scratch["found.json"]).Replace("abs(z1) = abs(z0)", "abs(z3) = abs(z0)", StringComparison.Ordinal);
        string[] files = [scratch["found.json"], scratch.Write("stricter.json", stricter)];
        JsonArray claims = Tool.Run("check --formal --json", files).Json["claims"]!.AsArray();
        Assert.Equal(["True proved", "False fails"], claims.Select(claim => $"{(bool)claim!["holds"]!} {claim["formal"]}"));
        foreach (string system in (string[])["gap", "gp"])
        {
            string Verdict(string file) => Tool.Execute(system, ["-q", scratch.Write("script", Tool.Run($"export --to {system}", file).Succeeds().Out)]).Out.TrimEnd().Split('\n')[^1];
            Assert.Equal(["true", "false"], files.Select(Verdict));
        }

        Tool.Run("witness add --as mine --dir", scratch["witnesses"], files[0]).Succeeds();
        Assert.Contains("require abs(z1) = abs(z0)", File.ReadAllText(Path.Combine(scratch["witnesses"], "mine", "snapshot.verified.txt")), StringComparison.Ordinal);
        Assert.DoesNotContain("<b>", HtmlReport.Of(SparseFft.Run(found.Plan, found.Signal, found.Options), found.Signal), StringComparison.Ordinal);
    }

    [Fact]
    public void AnExperimentNamesEachScreenAsText()
    {
        using var scratch = new Scratch();
        string screens = "paper," + scratch.Write("rule.json", Rule);
        JsonNode json = Tool.Run("experiment --primes 5,7,11 --k 1..2 --trials 5 --json --screen", screens, "--csv", scratch["a.csv"], "--svg", scratch["a.svg"]).Succeeds().Json;
        Assert.Equal(["paper", "=odd, \"one\" <b>"], json["settings"]!.AsArray().Select(row => (string)row!["screen"]!).Distinct());
        Assert.Contains(",\"'=odd, \"\"one\"\" <b>\",", File.ReadAllText(scratch["a.csv"]), StringComparison.Ordinal);
        Assert.Contains("<b> screen", System.Xml.Linq.XDocument.Load(scratch["a.svg"]).Root!.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void ShardsKeepTheirScreen()
    {
        using var scratch = new Scratch();
        string Shard(string name, string part, string screen) =>
            scratch.Write(name, Tool.Run($"search alphabet --primes 5,7 --stage 5 --size 3 --alphabet 1,-1 --json --shard {part} --screen", screen).Succeeds().Out);
        string rule = scratch.Write("rule.json", Rule);
        Assert.True((bool)Tool.Run("search merge --json", Shard("a", "0/2", rule), Shard("b", "1/2", rule)).Succeeds().Json["complete"]!);
        Tool.Run("search merge", scratch["a"], Shard("c", "1/2", "paper")).Refuses(2, "screen");
    }

    [Fact]
    public void ARuleThatNeedsASquareRootRunsAndIsNotExported()
    {
        const string witness = """
            {"k": 1, "primes": [3, 5], "tones": [{"f": 4, "coefficient": 1}], "claims": [{"kind": "emits", "stage": 3, "label": 4}],
             "screen": {"shifts": [0, 1, 2], "require": ["abs(z0) + abs(z2) = 2*abs(z1)"], "label": "z1/z0"}}
            """;
        Tool.Pipe(witness, "check -").Succeeds("holds");
        Assert.Contains("cannot show a rule", Explorer.ExplorerApi.Answer("run", $$"""{"signal": {{witness}} }"""), StringComparison.Ordinal);
        Assert.All((string[])["gap", "gp", "coq"], system => Tool.Pipe(witness, $"export - --to {system}").Refuses(3, "because of abs in"));
    }

    [Theory]
    [InlineData("search two-tone --stage 5")]
    [InlineData("search construct --stage 5 --tones 0,5,10 --label 15")]
    [InlineData("search survivor")]
    [InlineData("plan --k 3")]
    public void NoCommandAdvisesAScreenThatItLacks(string command) =>
        Assert.DoesNotContain("--screen", Tool.Run($"{command} --primes 5,7 --shifts 0,1,2,3").Error, StringComparison.Ordinal);
}
