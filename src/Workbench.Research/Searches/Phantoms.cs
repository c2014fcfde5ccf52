namespace Workbench.Research;

/// <summary>Which passing triples a construction may aim at.</summary>
public enum TripleKind
{
    /// <summary>The triple of a lone tone if it can be reached, and otherwise any that passes.</summary>
    Any,

    /// <summary>Only the triple of a lone tone at the label.</summary>
    Impersonation,

    /// <summary>Only a passing triple that no lone tone has.</summary>
    Other,
}

/// <summary>The result of a construction: a confirmed witness, or the proof in words that none exists.</summary>
/// <param name="Witness">The witness, or null.</param>
/// <param name="Obstruction">Why no coefficients can work, or null.</param>
public sealed record Construction(Witness? Witness, string? Obstruction);

/// <summary>Makes colliding tones emit a chosen label; proofs/findings.md has the arguments.</summary>
/// <remarks>
/// With w = u1^a·u2^b, the triples that emit g are the multiples of (1, ω^(Δ1·g)·τ^b, ω^((Δ1+Δ2)·g)·τ^(b−a)) for
/// |τ| = 1, and τ = 1 is the lone tone at g. Tones of rank 3 reach all of them. Tones of rank 2 reach one only if
/// two of the three shifts turn them all alike, and that fixes a power of τ.
/// </remarks>
public static class Phantoms
{
    // Only a twist that gives one tone's own triple can fail, so a few of the solutions for τ decide for all.
    private const int TwistsToOffer = 16;

    /// <summary>Finds coefficients, all nonzero, with which <paramref name="tones"/> emit <paramref name="label"/> at a stage.</summary>
    /// <exception cref="ArgumentException">
    /// The tones are not 2 to k distinct frequencies of one bin, or the label is no frequency.
    /// </exception>
    public static Construction Construct(Plan plan, int stage, IReadOnlyList<ulong> tones, ulong label, TripleKind kind = TripleKind.Any)
    {
        ulong p = (ulong)plan.RequireStage(stage);
        if (Constructions.UnitTones(plan, tones).Tones!.Count > plan.K)
        {
            throw new ArgumentException($"the signal has {tones.Count} tones, more than k = {plan.K}");
        }

        if (tones.Count < 2 || tones.Any(f => f % p != tones[0] % p))
        {
            throw new ArgumentException(
                $"two or more tones must share a bin of stage {p}, and their residues are {tones.Select(f => f % p).AsSet()}");
        }

        if (label >= plan.N)
        {
            throw new ArgumentException($"the label {label} is outside [0, {plan.N})");
        }

        if (label % p != tones[0] % p)
        {
            return new(null, $"the label {label} is {label % p} mod {p} and the bin is {tones[0] % p}, so the class check always rejects it");
        }

        var system = new Cramer(plan, tones);
        (long a, long b) = plan.Shifts.Bezout;
        Cyclotomic[] lone = Bins.Pattern(plan, label);
        Cyclotomic[]? tied = system.Rank == 2 ? TiedTwists(plan, tones, label) : null;
        if (system.Rank == 2 && tied is null)
        {
            ulong distance = Modular.Subtract(tones[1], tones[0], plan.N);
            string need = $"equal magnitudes need two of the shifts {plan.Shifts} to turn both tones alike";
            return new(null, $"{need}, and no two do at the distance {distance}");
        }

        // With rank 3, each of the three numerators vanishes at only finitely many twists.
        IEnumerable<Cyclotomic> twists = tied?.OrderBy(t => t != 1) ?? (kind == TripleKind.Impersonation ? [Cyclotomic.One] : AllTwists());
        foreach (Cyclotomic twist in twists.Where(t => kind == TripleKind.Any || (t == 1) == (kind == TripleKind.Impersonation)))
        {
            if (system.Solve([1, lone[1] * twist.Pow(b), lone[2] * twist.Pow(b - a)]) is var (solved, _))
            {
                ClaimKind[] kinds = tones.Contains(label) ? [ClaimKind.Masked]
                    : twist == 1 ? [ClaimKind.Phantom, ClaimKind.Impersonation]
                    : [ClaimKind.Phantom];
                WitnessClaim[] claims = [.. kinds.Select(k => new WitnessClaim(k) { Stage = stage, Label = label })];
                return new(new Witness(plan, Signal.FromTones(plan.N, solved), claims).Confirmed(), null);
            }
        }

        string aim = kind switch
        {
            TripleKind.Impersonation => $"the triple of a lone tone at {label}",
            TripleKind.Other => $"a triple that emits {label} and is not a lone tone's",
            _ => $"a triple that emits {label}",
        };
        return new(null, $"the tones have rank {system.Rank}, and {aim} is out of their span or needs a zero coefficient");
    }

    /// <summary>The three distances between shifts. Tones whose difference one of them takes to 0 mod N turn alike over it.</summary>
    internal static int[] Gaps(Shifts shifts) => [shifts.Middle, shifts.Last - shifts.Middle, shifts.Last];

    private static IEnumerable<Cyclotomic> AllTwists()
    {
        yield return 1;
        yield return -1;
        for (long n = 1; ; n++)
        {
            yield return (n + Cyclotomic.I) / (n - Cyclotomic.I);
        }
    }

    // Over a gap that turns all tones alike, the triple turns as they do: τ^power = ω^(gap·(f − g)).
    private static Cyclotomic[]? TiedTwists(Plan plan, IReadOnlyList<ulong> tones, ulong label)
    {
        (long a, long b) = plan.Shifts.Bezout;
        foreach ((int gap, long power) in Gaps(plan.Shifts).Zip([b, -a, b - a]))
        {
            if (tones.All(f => ((((BigInteger)f - tones[0]) * gap) % plan.N).IsZero))
            {
                BigInteger turn = Modular.Reduce(((BigInteger)tones[0] - label) * gap * Math.Sign(power), plan.N);
                BigInteger order = (BigInteger)plan.N * Math.Abs(power);
                return
                [
                    .. from j in Enumerable.Range(0, (int)Math.Min(Math.Abs(power), TwistsToOffer))
                       let exponent = turn + (j * (BigInteger)plan.N)
                       let common = BigInteger.GreatestCommonDivisor(exponent, order)
                       orderby common descending
                       select order / common <= ulong.MaxValue
                           ? Cyclotomic.E((ulong)(order / common), exponent / common)
                           : throw new LimitExceededException(
                               "the coefficients need roots of an order past the limit of 2^64 - 1. Use shifts with a smaller Bézout pair."),
                ];
            }
        }

        return null;
    }
}
