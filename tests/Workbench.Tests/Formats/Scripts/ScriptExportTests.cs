namespace Workbench.Tests;

public class ScriptExportTests
{
    [FactWith(Need.Gap)]
    public void GapAgreesWithCheck() => AgreesWithCheck("gap");

    [FactWith(Need.Pari)]
    public void PariAgreesWithCheck() => AgreesWithCheck("gp");

    private static void AgreesWithCheck(string system)
    {
        using var scratch = new Scratch();
        string LastLine(Witness witness) => Tool.Execute(system, ["-q", .. system == "gap" ? (string[])["-A"] : [], scratch.Write("script", Tool.Pipe(SignalFile.ToJson(witness), $"export - --to {system}").Succeeds().Out)]).Out.TrimEnd().Split('\n')[^1];
        Witness twoTone = Catalogue.Get("two-tone");
        Witness nudged = twoTone with { Signal = Signal.FromTones(twoTone.Plan.N, [twoTone.Tones[0], new(24679, twoTone.Tones[1].Coefficient + Cyclotomic.Parse("1e-30"))]) };
        Witness[] others = [Survivors.Construct(new Plan(6, [53, 59, 61, 67, 71, 73]), 12345)!, Phantoms.Construct(new Plan(3, [5, 7, 11], new Shifts(5, 13)), 5, [0, 5, 15], 30, TripleKind.Other).Witness!];
        Witness fooling = Catalogue.Get("k-shifts");
        Witness[] caught = [fooling with { Options = new() { Screen = Screen.Consecutive } }, fooling with { Options = fooling.Options with { PatternShifts = [0, 1, 2, 3, 5] } }];
        Assert.All(Catalogue.Ids.Select(Catalogue.Get).Concat(others), witness => Assert.Equal("true", LastLine(witness)));
        Assert.All(WitnessTests.FalseClaims.Select(c => Catalogue.Get(c.Id) with { Claims = [c.Claim] }).Append(nudged).Concat(caught), witness => Assert.Equal("false", LastLine(witness)));
    }

    [FactWith(Need.Pari)]
    public void PariGivesItsVerdictUnderReadAndOnAStackThatIsTooSmall()
    {
        using var scratch = new Scratch();
        string script = scratch.Write("check.gp", ScriptExport.ToPari(Catalogue.Get("family-5")));
        Assert.EndsWith("\ntrue\n", Tool.Execute("gp", ["-q", scratch.Write("read.gp", $"read(\"{script}\")\n")]).Out, StringComparison.Ordinal);
        Assert.Matches("(?s)enlarged.*\ntrue\n$", Tool.Execute("gp", ["-q", "-s", "100000", script]).Out);
    }

    [Fact]
    public void ANoteNeverReachesAScript() =>
        Assert.DoesNotContain("Exec", ScriptExport.ToGap(Catalogue.Get("two-tone") with { Note = "\nExec(\"true\");" }), StringComparison.Ordinal);
}
