namespace Workbench.Tests;

public class FormalCheckTests
{
    private const string Sound = "Theorem two : 1 + 1 = 2. Proof. reflexivity. Qed.\n";

    [TheoryWith(Need.Coq)]
    [InlineData("(* Admitted. (* Axiom *) Admitted. *)", 0, "proved")]
    [InlineData("Fail Theorem ill : nothing. Section S. Variable n : nat. Let m := n. End S. Record R := { r : nat }.", 0, "proved")]
    [InlineData("Module Type S. Parameter n : nat. End S. Module M : S. Definition n := 0. End M. Module A := M. Goal True. exact I. Qed.", 0, "proved")]
    [InlineData("Lemma given_up : False. Abort.", 3, "unknown")]
    [InlineData("Goal False. Abort.", 3, "unknown")]
    [InlineData("Theorem main : 1 = 2. Abort. Definition main := 0.", 3, "unknown")]
    [InlineData("Module Type S. Theorem t : True. exact I. Qed. End S.", 3, "unknown")]
    [InlineData("Require Classical. Module Type S. End S. Module F (X : S). Example e P : P \\/ ~P. apply Classical_Prop.classic. Qed. End F.", 3, "unknown")]
    [InlineData("Require Import NotInstalled.", 3, "unknown")]
    [InlineData("From Coq Require Import NotInstalled.", 3, "unknown")]
    [InlineData("Local Axiom cheat : False.", 1, "assumes")]
    [InlineData("Add Search Blacklist \"cheat\". Axiom cheat : False.", 1, "assumes")]
    [InlineData("Section S. Let lost : False. Admitted. End S.", 1, "assumes")]
    [InlineData("Theorem three : 1 + 1 = 3. Proof. reflexivity. Qed.", 1, "fails")]
    [InlineData("Theorem open : False. Proof.", 1, "fails")]
    [InlineData("Theorem three : 1 + 1 = 3. Admitted.", 1, "assumes")]
    [InlineData("Axiom unused : False.", 1, "assumes")]
    [InlineData("Local Parameter a_subproof : False.", 1, "assumes")]
    [InlineData("Require Import Classical. Definition middle := classic.", 1, "assumes")]
    [InlineData("Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n.", 1, "assumes")]
    [InlineData("Module Type S. End S. Module M : S. Lemma hidden : False. Admitted. End M.", 1, "assumes")]
    [InlineData("From mathcomp Require Import not_installed.", 3, "unknown")]
    public void AFileIsProvedOnlyIfAllOfItIs(string more, int code, string result)
    {
        using var scratch = new Scratch();
        Outcome outcome = Tool.Run("prove --formal --json", scratch.Write("1 my-proof.v", Sound + more));
        JsonNode file = outcome.Json["files"]![0]!;
        Assert.Equal((code, result, code == 0 ? """["two"]""" : "[]"), (outcome.Code, (string)file["result"]!, file["theorems"]!.ToJsonString()));
    }

    [TheoryWith(Need.Coq)]
    [InlineData("honest_comment", 0, "ok, with no assumptions")]
    [InlineData("aborted", 3, "Abort")]
    [InlineData("functor_axiom", 3, "F.cheat")]
    [InlineData("sealed_axiom", 3, "M.cheat")]
    [InlineData("quote_comment", 1, "Admitted")]
    public void OnlyAnHonestFileIsProved(string name, int code, string words)
    {
        Outcome outcome = Tool.Run("prove --formal", Tool.PathOf("tests", "cases", "coq", $"{name}.v"));
        Assert.Equal(code, outcome.Code);
        Assert.Contains(words, outcome.Out, StringComparison.Ordinal);
        Assert.Matches(@"Coq \d+\.\d+", outcome.Out);
    }

    [TheoryWith(Need.Coq)]
    [InlineData("Definition law := Uint63.add_spec.", 0, "proved-with-machine-integers")]
    [InlineData("Module Uint63. Axiom add_spec : False. End Uint63.", 1, "assumes")]
    [InlineData("Require Workbench.Uint63. Definition law := (Uint63.add_spec, Uint63.mul_spec).", 1, "assumes")]
    [InlineData("Definition law := Uint63.add_spec. Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n.", 1, "assumes")]
    [InlineData("From Coq Require PrimFloat. Definition sum := PrimFloat.add.", 1, "assumes")]
    public void OnlyCoqsOwnMachineIntegersAreAllowed(string more, int code, string result)
    {
        using var scratch = new Scratch();
        scratch.Write("Uint63.v", "Axiom add_spec : False.");
        string file = scratch.Write("Words.v", $"From Coq Require Uint63.\n{Sound}{more}");
        Outcome outcome = Tool.Run("prove --formal --json", file);
        Assert.Equal((code, result), (outcome.Code, (string)outcome.Json["files"]![0]!["result"]!));
    }

    [FactWith(Need.Coq)]
    public void ARenamedFileHidesNoNeighbour()
    {
        using var scratch = new Scratch();
        string[] files =
        [
            scratch.Write("User.v", "Require a_b. Theorem three : 1 + 1 = 3 \\/ True. Proof. exact a_b.t. Qed."),
            scratch.Write("a-b.v", "Theorem t : 1 + 1 = 3 \\/ True. Proof. right. exact I. Qed."),
            scratch.Write("Empty.v", "(* nothing *)"),
        ];
        scratch.Write("a_b.v", "Theorem t : 1 + 1 = 3 \\/ True. Admitted.");
        JsonArray results = Tool.Run("prove --formal --json", files).Json["files"]!.AsArray();
        Assert.Equal(["assumes", "proved", "unknown"], results.Select(file => (string)file!["result"]!));
    }

    [FactWith(Need.Coq)]
    public void AFileRestsOnWhatItsNeighbourAssumes()
    {
        using var scratch = new Scratch();
        scratch.Write("Base.v", "Axiom anything : False.");
        string user = scratch.Write("User.v", "Require Import Base. Theorem three : 1 + 1 = 3. Proof. destruct anything. Qed.");
        Outcome outcome = Tool.Run("prove --formal", user);
        Assert.Equal(1, outcome.Code);
        Assert.Contains("Base.anything : False", outcome.Out, StringComparison.Ordinal);
        Tool.Run("prove", user).Refuses(2, "--formal");
    }

    [Theory]
    [InlineData("prove")]
    [InlineData("reproduce", "two-tone")]
    public void WithoutCoqTheAnswerIsCannotTell(params string[] words)
    {
        using var scratch = new Scratch();
        Outcome outcome = Tool.Execute(Tool.Dotnet, [Tool.Assembly, .. words, "--formal"], ("PATH", scratch.Folder));
        Assert.Equal(3, outcome.Code);
        Assert.Contains("Coq is not installed", outcome.Error, StringComparison.Ordinal);
    }
}
