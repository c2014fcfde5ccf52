namespace Workbench.Engine;

/// <summary>
/// The paper's optional escalation (Lemma B.12): the rank of a bin's Hankel matrix at the
/// consecutive shifts 0, …, 2k − 1 is its number of tones.
/// </summary>
/// <remarks>
/// The rank is bounded from both sides. The shortest recurrence of the bin's images in a prime field has length m,
/// so the rank is at least m. Its roots suggest m frequencies, and if the filter ∏(shift − ω^f) takes the exact bin
/// to zero at k consecutive shifts, the bin holds no others.
/// </remarks>
public static class Prony
{
    private const int FieldsToTry = 8;
    private const long FieldsAbove = 1L << 40;

    /// <summary>The frequencies in each of the given bins of a stage, ascending. This reads 2kp samples.</summary>
    /// <exception cref="ArgumentException">The prime is not one of the plan's, a residue is not below it, or the signal does not fit the plan.</exception>
    /// <exception cref="LimitExceededException">A bin could not be resolved, as when it holds more than k tones.</exception>
    public static IReadOnlyList<IReadOnlyList<ulong>> Resolve(Plan plan, Signal signal, int prime, IReadOnlyList<int> residues)
    {
        if (residues.Any(r => r < 0 || r >= prime))
        {
            throw new ArgumentException($"a bin of the stage {prime} is from 0 to {prime - 1}");
        }

        return InView(plan, signal, plan.RequireStage(prime), residues);
    }

    /// <summary>The tones of every bin that failed the screen in a run.</summary>
    /// <exception cref="LimitExceededException">A bin could not be resolved, as when it holds more than k tones.</exception>
    public static IReadOnlyList<ResolvedBin> ResolveFailures(RunTrace trace, Signal signal)
    {
        ArgumentNullException.ThrowIfNull(trace);
        Require.SameLength(signal, trace.Plan);
        return
        [
            .. from stage in trace.Stages
               let failing = stage.Bins.Where(bin => bin.Label is null).Select(bin => bin.Residue).ToArray()
               where failing.Length > 0
               from found in failing.Zip(InView(trace.Plan, signal, stage.Prime, failing))
               select new ResolvedBin(stage.Prime, found.First, found.Second),
        ];
    }

    /// <summary>
    /// Some of the tones of consecutive samples that are not all zero, and nearly always all of them. There must be two samples for each tone.
    /// </summary>
    /// <returns>The tones, ascending; null if the samples are no sum of so few.</returns>
    internal static ulong[]? SomeTones(IReadOnlyList<Cyclotomic> samples, ulong n, CancellationToken cancellation)
    {
        (Cyclotomic[] z, PrimeField field) = ForImages(samples, n);

        // A nonzero number has a zero image in only finitely many fields.
        while (z.All(value => field.Image(value) == 0))
        {
            cancellation.ThrowIfCancellationRequested();
            field = field.Next;
        }

        return field.Frequencies(z, n, cancellation);
    }

    // The samples without their denominators, and the first field in which they have images.
    private static (Cyclotomic[] Cleared, PrimeField Field) ForImages(IReadOnlyList<Cyclotomic> samples, ulong n)
    {
        var common = new CommonDenominator(n, samples);
        return ([.. samples.Select(common.Clear)], new PrimeField(common.Order, FieldsAbove));
    }

    private static IReadOnlyList<IReadOnlyList<ulong>> InView(Plan plan, Signal signal, int size, IReadOnlyList<int> residues)
    {
        View view = SparseFft.Open(plan, signal, new RunOptions { CustomScreen = new HankelShifts() }).Read(size);
        return [.. residues.Select(r => view.BinOf((ulong)r) is { } bin ? Resolve(plan, bin.Observations) : [])];
    }

    private static ulong[] Resolve(Plan plan, IReadOnlyList<Cyclotomic> observations)
    {
        (Cyclotomic[] z, PrimeField field) = ForImages(observations, plan.N);
        for (int i = 0; i < FieldsToTry; i++, field = field.Next)
        {
            ulong[]? tones = field.Frequencies(z, plan.N, default);
            if (tones?.Length <= plan.K && HoldsNoOthers(plan, z, tones))
            {
                return tones;
            }
        }

        throw new LimitExceededException($"a bin fits no recurrence of at most k = {plan.K} tones, so its count is unknown. Raise k.");
    }

    private static bool HoldsNoOthers(Plan plan, Cyclotomic[] z, ulong[] tones)
    {
        Cyclotomic[] filtered = z[..(plan.K + tones.Length)];
        foreach (Cyclotomic root in tones.Select(f => plan.Omega(f)))
        {
            filtered = [.. filtered.Zip(filtered.Skip(1), (now, next) => next - (root * now))];
        }

        return filtered.All(value => value.IsZero);
    }

    // Only its shifts are used.
    private sealed class HankelShifts : IScreen
    {
        public IReadOnlyList<int> Shifts(Plan plan) => [.. Enumerable.Range(0, 2 * plan.K)];

        public BinTrace Judge(Bin bin) => bin.Reject();
    }
}
