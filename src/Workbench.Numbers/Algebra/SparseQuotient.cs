namespace Workbench.Numbers;

/// <summary>Cancels a sparse divisor at any order, with no work on all φ coefficients.</summary>
internal static class SparseQuotient
{
    // The search gives up past these.
    private const int MostRounds = 32, MostOverlaps = 200_000;

    /// <summary>
    /// A formal quotient without its divisor, if its numerator is a short sum times that divisor, term for term; otherwise
    /// null. Turns of a sparse b hardly overlap, so the terms of a/b stand out as peaks of a·conj(b).
    /// </summary>
    public static Cyclotomic? Of(Cyclotomic quotient)
    {
        (SparseRing ring, RootSum rest, RootSum b) = (quotient.Ring, quotient.Numerator, quotient.Divisor);
        if (!MayDivide(b, rest, ring.Order))
        {
            return null;
        }

        BigInteger energy = b.Wide.Aggregate(BigInteger.Zero, (sum, term) => sum + (term.Coefficient * term.Coefficient));
        RootSum found = default;
        for (int round = 0; round < MostRounds && rest.Count <= 2 * quotient.Numerator.Count; round++)
        {
            Term<BigInteger>[] overlaps = ring.Multiply(rest, ring.Conjugate(b)).Wide;
            BigInteger highest = overlaps.Select(term => BigInteger.Abs(term.Coefficient)).DefaultIfEmpty().Max();
            var peaks = new RootSum(overlaps
                .Where(term => 4 * BigInteger.Abs(term.Coefficient) > 3 * highest && 2 * BigInteger.Abs(term.Coefficient) > energy)
                .Select(term => new Term<BigInteger>(term.Exponent, ((2 * term.Coefficient) + (term.Coefficient.Sign * energy)) / (2 * energy)))
                .ToArray());
            (found, rest) = (ring.AddMultiple(found, peaks, 1, 0), ring.Subtract(rest, ring.Multiply(peaks, b)));
            if (peaks.Count == 0 || rest.Count == 0)
            {
                break;
            }
        }

        // What is left may be zero without looking so.
        return ring.IsZero(rest) ? Cyclotomic.Create(ring, found, quotient.Denominator, RootSum.One) : null;
    }

    // Whether to look for a = q·b. At an odd order, putting 1 for ζ must then leave a multiple.
    private static bool MayDivide(RootSum b, RootSum a, ulong order)
    {
        static BigInteger AtOne(RootSum sum) => sum.Words.Aggregate(BigInteger.Zero, (total, term) => total + term.Coefficient);
        if (a.Count <= b.Count || !a.FitsWords || !b.FitsWords || (long)a.Count * b.Count > MostOverlaps)
        {
            return false;
        }

        return order % 2 == 0 || (AtOne(b).IsZero ? AtOne(a) : AtOne(a) % AtOne(b)).IsZero;
    }
}
