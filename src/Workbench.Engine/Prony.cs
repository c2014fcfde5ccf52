namespace Workbench.Engine;

/// <summary>
/// The paper's optional escalation (lem:arith-shift-hankel-rank): the rank of a bin's Hankel matrix at the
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
    /// <exception cref="ArgumentException">The prime is not one of the plan's, or the signal does not fit the plan.</exception>
    /// <exception cref="LimitExceededException">A bin could not be resolved, as when it holds more than k tones.</exception>
    public static IReadOnlyList<IReadOnlyList<ulong>> Resolve(Plan plan, Signal signal, int prime, IReadOnlyList<int> residues)
    {
        SparseFft.Check(plan, signal, new RunOptions());
        ExactSource source = signal.Exact();
        var arithmetic = new SparseArithmetic(plan.N, source.Ring);
        var decimation = new Decimation<RootSum>(arithmetic, source.Read);
        ulong size = (ulong)SparseFft.CheckStage(plan, prime);
        List<Entry<RootSum>>[] views = [.. Enumerable.Range(0, 2 * plan.K).Select(s => decimation.Transform((ulong)s, size))];
        return [.. residues.Select(r => Resolve(plan, arithmetic, source.Ring, [.. views.Select(v => v.Find(e => e.Frequency == (ulong)r)?.Value ?? default)]))];
    }

    private static List<ulong> Resolve(Plan plan, SparseArithmetic arithmetic, SparseRing ring, RootSum[] z)
    {
        PrimeField field = ring.Field;
        for (int i = 0; i < FieldsToTry; i++, field = field.Next)
        {
            var polynomials = new FieldPolynomials(field);
            BigInteger[] recurrence = polynomials.ShortestRecurrence([.. z.Select(field.Image)]);
            List<ulong> tones = polynomials.RootIndices(recurrence, plan.Primes, plan.N, ring.Order);
            if (tones.Count == recurrence.Length - 1 && tones.Count <= plan.K)
            {
                RootSum[] filtered = z[..(plan.K + tones.Count)];
                foreach (ulong f in tones)
                {
                    filtered = [.. filtered.Zip(filtered.Skip(1), (now, next) => ring.Shorten(arithmetic.Combine([next, ring.Scale(now, -1)], [0, f])))];
                }

                if (filtered.All(ring.IsZero))
                {
                    return tones;
                }
            }
        }

        throw new LimitExceededException($"a bin fits no recurrence of at most k = {plan.K} tones, so its count is unknown. Raise k.");
    }
}
