namespace Workbench.Research;

/// <summary>What is known without a search of the dependent sets among the M columns (ζ_M^(jσ)), σ running over the shifts.</summary>
internal sealed class SparkBounds(ulong m, IReadOnlyList<int> shifts)
{
    /// <summary>The distinct shifts mod M.</summary>
    public ulong[] Shifts { get; } = [.. Classes(shifts, m)];

    /// <summary>
    /// A small dependence, as columns j with coefficients, one of them at 0; null if there is none. If the shifts fall into
    /// r classes mod a divisor d, the polynomial with those r roots ζ_d^σ is a dependence among the columns j·M/d, j ≤ r.
    /// </summary>
    public Tone[]? Dependence()
    {
        if (BestDivisor() is not { } d)
        {
            return null;
        }

        Cyclotomic[] polynomial = [1];
        foreach (ulong shift in Classes(shifts, d))
        {
            Cyclotomic[] raised = [0, .. polynomial], kept = [.. polynomial, 0];
            polynomial = [.. raised.Zip(kept, (high, low) => high - (Cyclotomic.E(d, shift) * low))];
        }

        return [.. polynomial.Select((c, j) => new Tone((ulong)j * (m / d), c)).Where(tone => !tone.Coefficient.IsZero)];
    }

    /// <summary>A number of tones below which none fool the shifts, and why.</summary>
    public (int Tones, string Proof) Lower()
    {
        if (Primes.IsPrime(m))
        {
            return (Shifts.Length, $"Fewer than {Shifts.Length} tones cannot: the class has the prime size {m}, so every minor is nonzero (Chebotarev).");
        }

        if (LongestProgression() is var length and > 2)
        {
            return (length, $"Fewer than {length} tones cannot: {length} of the shifts are a progression whose step is coprime to {m} (Vandermonde).");
        }

        return Classes(shifts, BestDivisor() ?? m).Count() > 2
            ? (3, $"Two tones cannot: the shifts fall into three or more classes mod every divisor of {m} above 2.")
            : (2, "One tone cannot, since the shifts determine a label.");
    }

    private static IEnumerable<ulong> Classes(IReadOnlyList<int> shifts, ulong d) => shifts.Select(shift => (ulong)shift % d).Distinct();

    // The divisor with the fewest classes of shifts, of those with a class left over.
    private ulong? BestDivisor() => Primes.AllDivisors(m)
        .Where(d => (ulong)Classes(shifts, d).Count() < d)
        .Select(d => (ulong?)d)
        .MinBy(d => Classes(shifts, d!.Value).Count());

    private int LongestProgression()
    {
        int Length(ulong first, ulong step) =>
            Enumerable.Range(0, Shifts.Length).TakeWhile(i => Shifts.Contains(Modular.Add(first, Modular.Multiply((ulong)i, step, m), m))).Count();
        IEnumerable<int> lengths =
            from first in Shifts
            from second in Shifts
            let step = Modular.Subtract(second, first, m)
            where Modular.Gcd(step, m) == 1
            select Length(first, step);
        return lengths.DefaultIfEmpty(1).Max();
    }
}
