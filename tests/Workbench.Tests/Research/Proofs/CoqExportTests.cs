namespace Workbench.Tests;

public class CoqExportTests
{
    [FactWith(Need.Coq)]
    public void CoqProvesEveryClaimInTheFolderOfWitnesses()
    {
        Outcome outcome = Tool.Run("witness check --formal --dir", Tool.PathOf("witnesses")).Succeeds();
        Assert.Matches(@"has proved (\d\d+) of their \1 claims", outcome.Out);
    }

    [FactWith(Need.Coq)]
    public void AnExportedFileIsProvedAndAChangedLabelIsNot()
    {
        using var scratch = new Scratch();
        Tool.Run("export three-tone --to coq --out", scratch["Honest.v"]).Succeeds();
        string text = File.ReadAllText(scratch["Honest.v"]);
        Assert.Contains("holds the_witness (Phantom 11 82)", text, StringComparison.Ordinal);
        scratch.Write("Changed.v", text.Replace("Phantom 11 82", "Phantom 11 93", StringComparison.Ordinal));
        JsonArray files = Tool.Run("prove --formal --json", scratch["Honest.v"], scratch["Changed.v"]).Json["files"]!.AsArray();
        Assert.Equal(["proved", "fails"], files.Select(file => (string)file!["result"]!));
    }

    [FactWith(Need.Coq)]
    public void OtherScreensAndLengthsAreCoveredAndOnlyTheFalseClaimIsRejected()
    {
        var huge = new Plan(3, [53, 59, 61, 67, 71, 73], new Shifts(40, 83));
        Witness lone = new(new Plan(2, [3, 5]), Signal.FromTones(15, [new(4, Cyclotomic.Sqrt(2) / 3)]), [new(ClaimKind.Emits) { Stage = 3, Label = 4 }]);
        Witness[] witnesses =
        [
            Phantoms.Construct(huge, 53, [1, 54, 107], 53_000_001, TripleKind.Other).Witness!,
            lone with { Options = new() { Screen = Screen.Consecutive } },
            lone with { Claims = [new(ClaimKind.Phantom) { Stage = 3, Label = 4 }, .. lone.Claims] },
        ];
        using var scratch = new Scratch();
        Outcome outcome = Tool.Run("check --formal --json", [.. witnesses.Select((witness, i) => scratch.Write($"{i}.json", SignalFile.ToJson(witness)))]);
        Assert.Equal(1, outcome.Code);
        Assert.Equal(["proved", "proved", "fails", "proved"], outcome.Json["claims"]!.AsArray().Select(claim => (string)claim!["formal"]!));
    }

    [FactWith(Need.Coq)]
    public void AFalseClaimOfEveryKindIsRejected()
    {
        string[] claims =
        [
            "Emits 23 23", "Emits 5 49358", "Emits 23 814407", "Phantom 31 0", "Impersonation 23 23", "Masked 23 49358", "Masked 31 0", "Survivor 49358",
            "UnequalMagnitudes 23 0", "UnequalMagnitudes 23 1", "WrongClass 23 0 49358", "NotARoot 23 0", "Empty 23 0", "Tuples 7", "Accepts 1",
            "FalsePass 1 [::]", "FalsePass 0 (given_tones the_witness)", "HasTone 1", "Spectrum [::]", "Run 20 [:: 0] None None",
            "Sparse 1", "SparseEstimate 1 (given_tones the_witness)",
        ];
        IEnumerable<string> verdicts = claims.Select(claim => $"Checker.accepts [:: 23; 29; 31; 37] the_witness ({claim})");
        NoneIsAccepted(CoqExport.Of(Catalogue.Get("two-tone")), verdicts);
    }

    // Each claim would be true of what the careless reading makes of its tones.
    [FactWith(Need.Coq)]
    public void AWitnessThatIsNotWellFormedDoesNotHold()
    {
        (string Tones, string Claim)[] cases =
        [
            ("Tone 1 (1/0)", "Spectrum [::]"), ("Tone 1 (1/(1+E 3+E 3^2))", "Spectrum [::]"), ("Tone 15 1", "Spectrum [::]"),
            ("Tone 1 1; Tone 1 (-1)", "Spectrum [::]"), ("Tone 1 (Reading 0)", "Spectrum [::]"), ("Tone (-1) 1", "HasTone 0"),
            ("Tone 0 1", "HasTone (-1)"), ("Tone 0 1", "Spectrum [:: Tone 0 1; Tone 15 1]"), ("Tone 0 1", "FalsePass (-1) [::]"),
        ];
        static string Witness(string tones) =>
            $"{{| length := 15; stage_primes := [:: 3; 5]; chosen_screen := papers_screen; given_tones := [:: {tones}] |}}";
        string opening = CoqSyntax.Imports
            + $"Theorem sound : holds {Witness("Tone 0 1")} (HasTone 0). Proof. Computation.by_computation [:: 3; 5]. Qed.\n"
            + $"Theorem unsound : ~ holds {Witness("Tone (-1) 1")} (HasTone 0). Proof. intros [formed _]. discriminate formed. Qed.\n";
        NoneIsAccepted(opening, cases.Select(one => $"Checker.accepts [:: 3; 5] {Witness(one.Tones)} ({one.Claim})"));
    }

    [FactWith(Need.Coq)]
    public void AFalsePassKeepsItsBoundsAndReleasedExportsAreStillProved()
    {
        Assert.Contains("(Both (Sparse 4) (SparseEstimate 4", CoqExport.Of(Catalogue.Get("window-2g")), StringComparison.Ordinal);
        Tool.Run("prove --formal", Directory.GetFiles(Tool.PathOf("tests", "formats"), "*.v")).Succeeds("no assumptions");
    }

    private static void NoneIsAccepted(string opening, IEnumerable<string> verdicts)
    {
        string text = $"{opening}Theorem none : has (fun b => b) [:: {string.Join("; ", verdicts)}] = false.\n"
            + "Proof. vm_compute. reflexivity. Qed.\n";
        FormalResult result = CoqDevelopment.BuiltIn.With("False.v", text).Check(["False.v"], CoqDevelopment.DefaultTimeout)[0];
        Assert.True(result.Status == FormalStatus.Proved, result.Reason);
    }
}
