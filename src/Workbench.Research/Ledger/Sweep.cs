namespace Workbench.Research;

/// <summary>An occupied bin of a run, with the tones that it really holds.</summary>
internal sealed record SweepBin(Plan Plan, BinTrace Trace, Tone[] Tones);

/// <summary>One run of the sweep, with every stage screened whether or not the run reached it.</summary>
internal sealed record SweepRun(Plan Plan, Signal Signal, RunTrace Trace, StageTrace[] Stages)
{
    public IReadOnlyList<Tone> Tones => Signal.Tones!;

    public IEnumerable<SweepBin> OccupiedBins =>
        from stage in Stages
        from bin in stage.Bins
        select new SweepBin(Plan, bin, Bins.TonesIn(Signal, stage.Prime, (ulong)bin.Residue));

    /// <summary>Whether the signal has tones, and each is alone at every stage (Condition II.3).</summary>
    public bool Survives => Tones.Count > 0 && Tones.All(IsAloneAtEveryStage);

    public bool IsAloneAtEveryStage(Tone tone) => Plan.Primes.All(p => Bins.TonesIn(Signal, p, tone.Frequency).Length == 1);

    public override string ToString() => $"N = {Plan.N}, tones {Tones.Select(tone => tone.Frequency).AsSet()}";
}

/// <summary>
/// The instances on which the paper's theorems are tried: every support of one to three tones at N = 15, with unit and
/// with random coefficients, through both routes; and 300 random signals of one to eight tones at N = 46189.
/// </summary>
internal static class Sweep
{
    private static readonly Lazy<SweepRun[]> All = new(() => [.. SmallRuns(new SplitMix(1)), .. RandomRuns(new SplitMix(2))]);

    public static SweepRun[] Runs => All.Value;

    public static IEnumerable<SweepBin> LoneTones => Runs.SelectMany(run => run.OccupiedBins).Where(bin => bin.Tones.Length == 1);

    private static IEnumerable<SweepRun> SmallRuns(SplitMix random)
    {
        var plan = new Plan(3, [3, 5]);
        ulong[] frequencies = [.. Integers.From(0, 14).Select(f => (ulong)f)];
        return from size in Integers.From(1, 3)
               from support in Combinations.Subsets(frequencies, size)
               let drawn = support.Zip(random.Tones(15, size).Tones!, (f, tone) => tone with { Frequency = f })
               from signal in (Signal[])[Constructions.UnitTones(plan, support), Signal.FromTones(15, drawn)]
               select WithStages(SparseFft.Run(plan, signal), signal);
    }

    private static IEnumerable<SweepRun> RandomRuns(SplitMix random) =>
        from i in Enumerable.Range(0, 300)
        let signal = random.Tones(Plans.A.N, 1 + (i % 8))
        select WithStages(SparseFft.Attempt(Plans.A, signal), signal);

    private static SweepRun WithStages(RunTrace trace, Signal signal) =>
        new(trace.Plan, signal, trace, [.. trace.Plan.Primes.Select(p => SparseFft.Stage(trace.Plan, signal, p))]);
}
