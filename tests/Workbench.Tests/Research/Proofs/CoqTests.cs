using System.Text.RegularExpressions;

namespace Workbench.Tests;

public class CoqTests
{
    [Fact]
    public void EveryFileIsProvedAndTheLedgerCitesEveryStatement()
    {
        Outcome outcome = Tool.Run("prove --formal --json");
        Assert.True(outcome.Code == 0, outcome.Out + outcome.Error);
        Dictionary<string, JsonNode> files = outcome.Json["files"]!.AsArray().ToDictionary(file => (string)file!["file"]!, file => file!);
        Assert.Equal(Directory.GetFiles(Tool.PathOf("proofs"), "*.v", SearchOption.AllDirectories).Select(Path.GetFileName).Order(), files.Keys.Order());
        Assert.Equal(Ledger.Claims.SelectMany(claim => claim.Theorems).Order(), files["Theorems.v"]["theorems"]!.AsArray().Select(name => (string)name!).Order());

        // A statement is a definition with a capital, and each must be the whole type of the theorem of the same name.
        string theorems = File.ReadAllText(Tool.PathOf("proofs", "coq", "Theorems.v"));
        foreach (Match statement in Regex.Matches(File.ReadAllText(Tool.PathOf("proofs", "coq", "Statements.v")), @"(?m)^Definition ([A-Z]\w+)"))
        {
            string name = statement.Groups[1].Value, snake = Regex.Replace(name, "(?<=.)[A-Z]", "_$0").ToLowerInvariant();
            Assert.Matches($@"Theorem {snake} : (always \(@{name}\)|forall N, {name} N|{name})\.", theorems);
        }
    }

    [Fact]
    public void OnlyAClaimThatCoqHasJustProvedHasThatEvidence()
    {
        static string[] Formal(string line) =>
        [
            .. from claim in Tool.Run(line).Succeeds().Json["claims"]!.AsArray()
               where (string)claim!["evidence"]! == "formal proof"
               select $"{claim["id"]} {claim["theorems"]![0]}",
        ];
        Assert.Empty(Formal("reproduce two-tone log2-12 --json"));
        Assert.Equal(["two-tone two_tone_phantom"], Formal("reproduce two-tone log2-12 --json --formal"));

        IReadOnlyList<LedgerEntry> entries = Ledger.Evaluate(Ledger.Find("two-tone"));
        FormalResult elsewhere = new("Other.v", FormalStatus.Proved, ["two_tone_phantom"]);
        LedgerEntry entry = Ledger.WithProofs(entries, [elsewhere, new("Theorems.v", FormalStatus.Fails, [])]).Single();
        Assert.Equal((Verdict.NotChecked, Evidence.ExactIdentity), (entry.Finding.Verdict, entry.Evidence));
    }
}
