using System.Globalization;

namespace Workbench.Tests;

public class WitnessTests
{
    public static TheoryData<string> Ids => [.. Catalogue.Ids];

    /// <summary>Claims about the built-in signals that are false, each for another reason.</summary>
    private static (string Id, WitnessClaim Claim)[] FalseClaims =>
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

    [Theory]
    [MemberData(nameof(Ids))]
    public Task EachSnapshotIsTheReviewedOneInAnyCulture(string id)
    {
        var hostile = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (hostile.NumberFormat.NegativeSign, hostile.NumberFormat.NumberDecimalSeparator) = ("−", ",");
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = hostile;
        Witness witness = Catalogue.Get(id);
        (string signal, string snapshot) = (SignalJson.Write(witness), Snapshot.Of(Catalogue.Find(id)!, witness));
        CultureInfo.CurrentCulture = before;
        Assert.Equal(File.ReadAllText(Tool.PathOf("witnesses", id, "signal.json")), signal);
        return Verify(snapshot).UseDirectory(Tool.PathOf("witnesses", id)).UseFileName("snapshot").DisableDiff();
    }

    [Fact]
    public void EveryFolderBelongsToAWitness() => Assert.Equal(Catalogue.Ids.Order(), Directory.GetDirectories(Tool.PathOf("witnesses")).Select(Path.GetFileName).Order());

    [Fact]
    public void CheckShowsADiffAndUpdateMendsIt()
    {
        using var scratch = new Scratch();
        Tool.Run("witness update guard --dir", scratch.Folder).Succeeds();
        string path = Path.Combine(scratch.Folder, "guard", "snapshot.verified.txt"), good = File.ReadAllText(path);
        File.WriteAllText(path, good.Replace("z31 = 0", "z31 = 7", StringComparison.Ordinal));
        Outcome check = Tool.Run("witness check guard --dir", scratch.Folder);
        Assert.Equal(1, check.Code);
        Assert.Contains("-    (N/p) z31 = 7\n+    (N/p) z31 = 0", check.Out, StringComparison.Ordinal);
        Tool.Run("witness update guard --dir", scratch.Folder).Succeeds("updated");
        Assert.Equal(good, File.ReadAllText(path));
    }

    [Fact]
    public void CheckAcceptsTheWitnessesAndRefusesFalseClaims()
    {
        Assert.All(Catalogue.Ids, id => Tool.Run("check", Tool.PathOf("witnesses", id, "signal.json")).Succeeds("holds"));
        Assert.All(FalseClaims, c => Assert.Equal(1, Tool.Pipe(SignalJson.Write(Catalogue.Get(c.Id) with { Claims = [c.Claim] }), "check -").Code));
        Tool.Run("check", Tool.Case("paper-trace")).Refuses(2, "nothing to check");
    }

    [Theory]
    [InlineData("gap")]
    [InlineData("gp")]
    public void TheRealProgramAgreesWithCheck(string system)
    {
        using var scratch = new Scratch();
        string LastLine(Witness witness) => Tool.Execute(system, ["-q", .. system == "gap" ? (string[])["-A"] : [], scratch.Write("script", Tool.Pipe(SignalJson.Write(witness), $"export - --to {system}").Succeeds().Out)]).Out.TrimEnd().Split('\n')[^1];
        Witness twoTone = Catalogue.Get("two-tone");
        Witness nudged = twoTone with { Signal = Signal.FromTones(twoTone.Plan.N, [twoTone.Tones[0], new(24679, twoTone.Tones[1].Coefficient + Cyclotomic.Parse("1e-30"))]) };
        Witness[] others = [Survivors.Construct(new Plan(6, [53, 59, 61, 67, 71, 73]), 12345)!, Phantoms.Construct(new Plan(3, [5, 7, 11], new Shifts(5, 13)), 5, [0, 5, 15], 30, TripleKind.Other).Witness!];
        Assert.All(Catalogue.Ids.Select(Catalogue.Get).Concat(others), witness => Assert.Equal("true", LastLine(witness)));
        Assert.All(FalseClaims.Select(c => Catalogue.Get(c.Id) with { Claims = [c.Claim] }).Append(nudged), witness => Assert.Equal("false", LastLine(witness)));
    }

    [Fact]
    public void ANoteNeverReachesAScript() =>
        Assert.DoesNotContain("Exec", ScriptExport.Write(Catalogue.Get("two-tone") with { Note = "\nExec(\"true\");" }, "gap"), StringComparison.Ordinal);
}
