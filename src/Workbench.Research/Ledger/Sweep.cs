namespace Workbench.Research;

/// <summary>One run of the sweep, with every stage screened whether or not the run reached it.</summary>
internal sealed record SweepRun(Plan Plan, Signal Signal, RunTrace Trace, StageTrace[] Stages)
{
    public IReadOnlyList<Tone> Tones => Signal.Tones!;

    /// <summary>Each occupied bin with the tones that it really holds.</summary>
    public IEnumerable<(BinTrace Bin, Tone[] Tones)> Bins =>
        Stages.SelectMany(stage => stage.Bins.Select(bin => (bin, Research.Bins.TonesIn(Signal, stage.Prime, (ulong)bin.Residue))));

    public bool Survives => Research.Bins.Survives(Plan, Signal);

    public override string ToString() => $"N = {Plan.N}, tones {Facts.Set(Tones.Select(t => t.Frequency))}";
}

/// <summary>
/// The instances on which the paper's theorems are tried: every support of one to three tones at N = 15, with unit and
/// with random coefficients, through both routes; and 300 random signals of one to eight tones at N = 46189.
/// </summary>
internal static class Sweep
{
    private static readonly Lazy<SweepRun[]> All = new(Make);

    public static SweepRun[] Runs => All.Value;

    private static SweepRun[] Make()
    {
        var random = new SplitMix(1);
        var small = new Plan(3, [3, 5]);
        ulong[] frequencies = [.. Enumerable.Range(0, 15).Select(f => (ulong)f)];
        return
        [
            .. from size in Check.Range(1, 3)
               from support in Combinations.Subsets(frequencies, size)
               let drawn = support.Zip(random.Tones(15, size).Tones!, (f, tone) => tone with { Frequency = f })
               from signal in (Signal[])[Constructions.UnitTones(small, support), Signal.FromTones(15, drawn)]
               select Run(small, signal),
            .. Enumerable.Range(0, 300).Select(i => Run(Constructions.A, random.Tones(Constructions.A.N, 1 + (i % 8)))),
        ];
    }

    private static SweepRun Run(Plan plan, Signal signal) =>
        new(plan, signal, plan.N == 15 ? SparseFft.Run(plan, signal) : SparseFft.Attempt(plan, signal), [.. plan.Primes.Select(p => SparseFft.Stage(plan, signal, p))]);
}
