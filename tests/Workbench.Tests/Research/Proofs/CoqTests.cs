using System.Text.RegularExpressions;

namespace Workbench.Tests;

public class CoqTests
{
    private static string[] Sources => Directory.GetFiles(Tool.PathOf("proofs"), "*.v", SearchOption.AllDirectories);

    [FactWith(Need.Coq)]
    public void EveryFileIsProvedAndTheLedgerCitesEveryStatement()
    {
        Outcome outcome = Tool.Run("prove --formal --json");
        Assert.True(outcome.Code == 0, outcome.Out + outcome.Error);
        Dictionary<string, JsonNode> files = outcome.Json["files"]!.AsArray().ToDictionary(file => (string)file!["file"]!, file => file!);
        Assert.All(files.Values, file => Assert.Equal("proved", (string)file["result"]!));
        Assert.Equal(Sources.Where(path => !IsLong(path)).Select(Path.GetFileName).Order(), files.Keys.Order());
        Assert.Equal(Sources.Select(Path.GetFileName).Order(), CoqDevelopment.WithLongProofs.Files.Order());

        IEnumerable<string> proved = files["Theorems.v"]["theorems"]!.AsArray().Select(name => (string)name!);
        Assert.Equal(Ledger.Claims.SelectMany(claim => claim.Theorems).Order(), proved.Append("least_survivor_is_six").Order());

        // A statement is a definition with a capital, and each must be the whole type of the theorem of the same name.
        string theorems = Source("Theorems.v") + Source("LongTheorems.v");
        foreach (Match statement in Regex.Matches(Source("Statements.v"), @"(?m)^Definition ([A-Z]\w+)"))
        {
            string name = statement.Groups[1].Value, snake = Regex.Replace(name, "(?<=.)[A-Z]", "_$0").ToLowerInvariant();
            Assert.Matches($@"Theorem {snake} : (always \(@{name}\)|forall N, {name} N|{name})\.", theorems);
        }
    }

    [FactWith(Need.Coq)]
    public void APlantedErrorInTheSearchsFormulasIsRejected()
    {
        string planted = Source("Formulas.v").Replace("x0 v * x2 v - x1 v * x1 v", "x0 v * x2 v + x1 v * x1 v", StringComparison.Ordinal);
        FormalResult result = CoqDevelopment.BuiltIn.With("Formulas.v", planted).Check(["Geometry.v"], CoqDevelopment.DefaultTimeout)[0];
        Assert.Equal(FormalStatus.Fails, result.Status);
        Assert.Contains("Geometry.v", result.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void TheLongProofCountsOnlyIfItWasRunAndNeverAsFreeOfAssumptions()
    {
        Claim claim = Ledger.Find("survivor-least-six").Single();
        LedgerEntry[] entries = [new(claim, Finding.That("none", true, "none"), claim.Evidence)];
        LedgerEntry After(FormalResult result) => Ledger.WithProofs(entries, [result]).Single();
        Assert.Equal(entries[0], After(new("Theorems.v", FormalStatus.Proved, claim.Theorems)));
        Assert.Equal(Verdict.NotChecked, After(new("LongTheorems.v", FormalStatus.Unknown, [])).Finding.Verdict);
        FormalResult proved = new("LongTheorems.v", FormalStatus.ProvedWithMachineIntegers, claim.Theorems);
        Assert.Equal(Evidence.FormalProofWithMachineIntegers, After(proved).Evidence);
    }

    [FactWith(Need.Coq)]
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

    private static bool IsLong(string path) => Path.GetFileName(Path.GetDirectoryName(path)) == "long";

    private static string Source(string name) => File.ReadAllText(Sources.Single(path => Path.GetFileName(path) == name));
}
