namespace Workbench.Tests;

public class WitnessTests
{
    /// <summary>Claims about the built-in signals that are false, each for another reason.</summary>
    internal static (string Id, WitnessClaim Claim)[] FalseClaims =>
    [
        ("two-tone", new(ClaimKind.Phantom) { Stage = 23, Label = 49358 + 23 }),
        ("two-tone", new(ClaimKind.Phantom) { Stage = 31, Label = 0 }),
        ("two-tone", new(ClaimKind.Survivor) { Label = 49358 }),
        ("two-tone", new(ClaimKind.Masked) { Stage = 31, Label = 0 }),
        ("two-tone", new(ClaimKind.Emits) { Stage = 23, Label = 1 }),
        ("any-label", new(ClaimKind.Impersonation) { Stage = 23, Label = 23 }),
        ("near-phantom", new(ClaimKind.Phantom) { Stage = 11, Label = 11 * 3 }),
        ("three-tone", new(ClaimKind.UnequalMagnitudes) { Stage = 11, Residue = 5 }),
        ("three-tone", new(ClaimKind.UnequalMagnitudes) { Stage = 11, Residue = 0 }),
        ("three-tone", new(ClaimKind.WrongClass) { Stage = 11, Residue = 5, Label = 82 }),
        ("wrong-class", new(ClaimKind.Phantom) { Stage = 11, Label = 83 }),
        ("tuples-n15", new(ClaimKind.Tuples) { Count = 2 }),
        ("window-2g", new(ClaimKind.FalsePass) { Window = 3, Estimate = [new(1, 1)] }),
        ("trace-67", new(ClaimKind.FalsePass) { Window = 3, Estimate = [new(67, 1)] }),
    ];

    [Fact]
    public void CheckAcceptsTheWitnessesAndRefusesFalseClaims()
    {
        Assert.All(Catalogue.Ids, id => Tool.Run("check", Tool.PathOf("witnesses", id, "signal.json")).Succeeds("holds"));
        Assert.All(FalseClaims, c => Assert.Equal(1, Tool.Pipe(SignalFile.ToJson(Catalogue.Get(c.Id) with { Claims = [c.Claim] }), "check -").Code));
        Tool.Run("check", Tool.Case("paper-trace")).Refuses(2, "nothing to check");
    }

    // The tones 0 and 3 turn alike over five steps, and the rule names 3 whatever it reads.
    [Fact]
    public void AnImpersonationByOneToneIsNotCalledACollision()
    {
        var claim = new WitnessClaim(ClaimKind.Impersonation) { Stage = 3, Label = 3 };
        var witness = new Witness(new Plan(1, [3, 5]), Signal.FromTones(15, [new(0, 1)]), [claim])
        {
            Options = new() { CustomScreen = new RuleScreen("constant", [0, 5], [], "E(5)") },
        };
        Assert.Null(witness.Refute(claim));
        Assert.All((string[])[Snapshot.Of("one", witness), ScriptExport.ToGap(witness), CoqExport.Of(witness)], text =>
        {
            Assert.Contains("stage 3 a bin has the readings of a lone tone at 3", text, StringComparison.Ordinal);
            Assert.DoesNotContain("a collision has", text, StringComparison.Ordinal);
        });
    }
}
