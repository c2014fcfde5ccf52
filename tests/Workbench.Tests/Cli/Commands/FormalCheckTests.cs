namespace Workbench.Tests;

public class FormalCheckTests
{
    private const string Sound = "Theorem two : 1 + 1 = 2. Proof. reflexivity. Qed.\n";

    [Theory]
    [InlineData("(* Admitted. (* Axiom *) Admitted. *)", 0, "proved")]
    [InlineData("Lemma given_up : False. Abort.", 0, "proved")]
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

    [Fact]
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
        Outcome outcome = Tool.Execute(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH")!, [Tool.Assembly, .. words, "--formal"], ("PATH", scratch.Folder));
        Assert.Equal(3, outcome.Code);
        Assert.Contains("Coq is not installed", outcome.Error, StringComparison.Ordinal);
    }
}
