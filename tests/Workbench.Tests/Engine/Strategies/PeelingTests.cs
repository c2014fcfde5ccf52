namespace Workbench.Tests;

public class PeelingTests
{
    [Fact]
    public void PeelingAddsAViewWhenFourTonesBlockEveryStage()
    {
        // The tones pair off one way mod 11 and 13, and the other way mod 17 and 19; so does the view 143.
        Signal blocked = Constructions.UnitTones(Plans.A, 0, 143, 323, 466);
        RunTrace trace = SparseFft.Attempt(Plans.A, blocked, new() { Strategy = Strategy.Peel });
        Assert.Equal([143, 187], trace.AddedViews);
        Assert.Equal(blocked.Tones, trace.Spectrum);
    }

    [Fact]
    public void PeelingEndsAndNeverPassesAWrongSpectrumOnSeveralPhantoms() => Gen.ULong[0, 30].ArrayUnique[8].ForAll(60, j =>
    {
        var plan = new Plan(6, [7, 31]);
        IReadOnlyList<Tone> Forged(ulong[] places, ulong residue) =>
            Phantoms.Construct(plan, 7, [.. places[..3].Select(x => (7 * x) + residue)], (7 * places[3]) + residue).Witness?.Tones ?? [];
        Signal signal = Signal.FromTones(plan.N, [.. Forged(j[..4], 0), .. Forged(j[4..], 3)]);
        Assert.Equal(signal.Tones, SparseFft.Run(plan, signal, new() { Strategy = Strategy.Peel }).Spectrum);
    });
}
