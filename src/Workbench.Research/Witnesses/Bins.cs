namespace Workbench.Research;

/// <summary>A bin's tones and their phasors, as the aliasing identity gives them. The engine never uses this view.</summary>
internal static class Bins
{
    public static Tone[] TonesIn(Signal signal, int prime, ulong member) =>
        [.. (signal.Tones ?? []).Where(t => t.Frequency % (ulong)prime == member % (ulong)prime)];

    /// <summary>The triple of a lone unit tone: a column of the paper's matrix E.</summary>
    public static Cyclotomic[] Pattern(Plan plan, ulong frequency) =>
        [.. plan.Shifts.All.Select(s => plan.Omega((BigInteger)s * frequency))];

    /// <summary>Σ X[f]·ω^(σf).</summary>
    public static Cyclotomic Sum(Plan plan, IEnumerable<Tone> tones, long shift) =>
        Cyclotomic.Sum(tones.Select(t => t.Coefficient * plan.Omega((BigInteger)shift * t.Frequency)));

    /// <summary>The rank of the Hankel matrix of a sum of tones at the shifts 0, step, 2·step, ….</summary>
    public static int HankelRank(Plan plan, IEnumerable<Tone> tones, int step, int size)
    {
        Cyclotomic[] z = [.. Enumerable.Range(0, (2 * size) - 1).Select(s => Sum(plan, tones, s * step))];
        return LinearAlgebra.Rank([.. Enumerable.Range(0, size).Select(i => z[i..(i + size)])]);
    }

    /// <summary>The paper's pre-screen. Where the screen does not test it, the bin must have kept its values.</summary>
    public static bool HasEqualMagnitudes(BinTrace bin, ScreenTraits screen) => screen.TestsMagnitudes
        ? bin.Outcome != BinOutcome.UnequalMagnitudes
        : bin.Observations.All(z => z.MagnitudeSquared == bin.Observations[0].MagnitudeSquared);
}
