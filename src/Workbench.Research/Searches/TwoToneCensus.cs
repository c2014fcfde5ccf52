namespace Workbench.Research;

/// <summary>
/// Every two-tone phantom of a stage, with one tone at 0, in closed form. With M = N/p, a partner d exists exactly
/// when one of the three gaps between shifts takes d/p to 0 mod M; proofs/findings.md has the argument.
/// </summary>
public sealed class TwoToneCensus
{
    private readonly Plan plan;
    private readonly int stage;
    private readonly ulong[] subgroups;

    /// <summary>Takes the census of one stage of a plan.</summary>
    /// <exception cref="ArgumentException">The stage is not one of the plan's.</exception>
    public TwoToneCensus(Plan plan, int stage)
    {
        (this.plan, this.stage) = (plan, plan.RequireStage(stage));

        // The subgroups of Z_M that each gap takes to zero meet only in 0, since the gaps are coprime.
        subgroups = Array.ConvertAll(Phantoms.Gaps(plan.Shifts), gap => Modular.Gcd(plan.N / (ulong)stage, (ulong)gap));
    }

    /// <summary>The number of tones that can make a phantom with the tone 0.</summary>
    public long Pairs => subgroups.Sum(size => (long)size - 1);

    /// <summary>The number of labels that each pair can emit: all others of its class.</summary>
    public ulong LabelsPerPair => Pairs == 0 ? 0 : (plan.N / (ulong)stage) - 2;

    /// <summary>The number of phantoms, as pairs of a partner and a label.</summary>
    public BigInteger PhantomLabels => (BigInteger)Pairs * LabelsPerPair;

    /// <summary>How many of those phantoms have the triple of a lone tone.</summary>
    public BigInteger Impersonations =>
        subgroups.Aggregate(BigInteger.Zero, (sum, size) => sum + ((size - BigInteger.One) * (size - (BigInteger)2)));

    /// <summary>The partners of the tone 0, ascending.</summary>
    public IEnumerable<ulong> Partners =>
        subgroups.SelectMany(size => Enumerable.Range(1, (int)size - 1).Select(j => (ulong)j * (plan.N / size))).Order();

    /// <summary>One confirmed witness for each partner d: the impersonation of 2d where that is a third frequency.</summary>
    public IEnumerable<Witness> Witnesses() => LabelsPerPair == 0 ? [] : Partners.Select(d =>
        Phantoms.Construct(plan, stage, [0, d], Modular.Add(d, d, plan.N) is var twice and not 0 ? twice : (ulong)stage).Witness!);
}
