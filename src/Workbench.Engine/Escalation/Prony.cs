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

    /// <summary>The frequencies in each of the given bins of a stage, ascending. This reads 2kp samples.</summary>
    /// <exception cref="ArgumentException">The prime is not one of the plan's, a residue is not below it, or the signal does not fit the plan.</exception>
    /// <exception cref="LimitExceededException">A bin could not be resolved, as when it holds more than k tones.</exception>
    public static IReadOnlyList<IReadOnlyList<ulong>> Resolve(Plan plan, Signal signal, int prime, IReadOnlyList<int> residues)
    {
        if (residues.Any(r => r < 0 || r >= prime))
        {
            throw new ArgumentException($"a bin of the stage {prime} is from 0 to {prime - 1}");
        }

        Session session = SparseFft.Open(plan, signal, new RunOptions { CustomScreen = new HankelShifts() });
        View view = session.Read(plan.RequireStage(prime));
        return [.. residues.Select(r => view.BinOf((ulong)r) is { } bin ? Resolve(plan, bin.Observations) : [])];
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
               from found in failing.Zip(Resolve(trace.Plan, signal, stage.Prime, failing))
               select new ResolvedBin(stage.Prime, found.First, found.Second),
        ];
    }

    private static List<ulong> Resolve(Plan plan, IReadOnlyList<Cyclotomic> observations)
    {
        var common = new CommonDenominator(plan.N, observations);
        Cyclotomic[] z = [.. observations.Select(common.Clear)];
        var field = new PrimeField(common.Order, 1L << 40);
        for (int i = 0; i < FieldsToTry; i++, field = field.Next)
        {
            var polynomials = new FieldPolynomials(field);
            BigInteger[] recurrence = polynomials.ShortestRecurrence([.. z.Select(value => field.Image(value)!.Value)]);
            List<ulong> tones = polynomials.RootIndices(recurrence, plan.Primes, plan.N, common.Order);
            if (tones.Count == recurrence.Length - 1 && tones.Count <= plan.K && HoldsNoOthers(plan, z, tones))
            {
                return tones;
            }
        }

        throw new LimitExceededException($"a bin fits no recurrence of at most k = {plan.K} tones, so its count is unknown. Raise k.");
    }

    private static bool HoldsNoOthers(Plan plan, Cyclotomic[] z, List<ulong> tones)
    {
        Cyclotomic[] filtered = z[..(plan.K + tones.Count)];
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
