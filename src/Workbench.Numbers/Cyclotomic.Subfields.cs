namespace Workbench.Numbers;

// The least field that holds a value. A sum lies in Q(ζ_(M/p)) exactly when it equals its mean over the Galois maps
// that fix that field. For example, in order 15 the mean of ζ_3·ζ_5 over the maps that fix ζ_3 is −ζ_3/4.
public sealed partial class Cyclotomic
{
    // A quotient is always looked at without its divisor up to this degree; beyond it, only if it is long.
    private const ulong ExpandedQuotientDegree = 32;
    private const long LongQuotientBits = 2000;

    // About the length of the printed form, in bits.
    private long Size =>
        ((Numerator.Bits + Denominator.GetBitLength() + 32) * Numerator.Count) + ((Divisor.Bits + 32) * (Divisor.Count - 1));

    /// <summary>The same value in a short form: in a lower order, or without a divisor, where that has fewer terms.</summary>
    internal Cyclotomic Simplified()
    {
        bool fitsWords = Numerator.FitsWords && Divisor.FitsWords;
        Cyclotomic shortened = fitsWords ? this : Create(Ring, Ring.Shorten(Numerator), Denominator, Ring.Shorten(Divisor));
        Cyclotomic least = shortened.InLeastOrder();
        if (!least.IsQuotient)
        {
            return least;
        }

        if (least.AsSignedRoot() is { } root)
        {
            return root;
        }

        Cyclotomic asWritten = Create(Ring, Numerator).InLeastOrder() / Create(Ring, Ring.Scale(Divisor, Denominator)).InLeastOrder();
        least = least.TermCount < asWritten.TermCount ? least : asWritten;
        return least.WithoutDivisor() is { } expanded && expanded.Size <= least.Size ? expanded.InLeastOrder() : least;
    }

    // The value with no divisor, where that may be the shorter form; otherwise null.
    private Cyclotomic? WithoutDivisor()
    {
        if (!IsQuotient)
        {
            return null;
        }

        // Work on all φ coefficients must not dwarf the printing itself.
        bool isLong = Size > LongQuotientBits;
        bool isWorthIt = Order <= Limits.PowerBasisOrder && (Ring.Degree <= ExpandedQuotientDegree || (isLong && (ulong)Size >= Ring.Degree));
        return SparseQuotient.Of(this)
            ?? (isWorthIt ? Lifting.Expand(this, mostBits: (double)Size / Ring.Degree) : null)
            ?? (isWorthIt && isLong && Inverses.IsAffordable(Ring.Degree, Divisor) ? Expanded() : null);
    }

    private Cyclotomic? RationalForm() => InLeastOrder() is { Order: 1 } rational ? rational : null;

    /// <summary>The same value, written in the least field that holds it.</summary>
    internal Cyclotomic InLeastOrder()
    {
        foreach (ulong p in TermCount > 1 ? Ring.PrimeDivisors : [])
        {
            if (InSubfield(p) is { } smaller)
            {
                return smaller.InLeastOrder();
            }
        }

        return this;
    }

    // The value written in Q(ζ_(M/p)), or null if it does not lie there.
    private Cyclotomic? InSubfield(ulong p)
    {
        if (!IsQuotient)
        {
            bool possible = !NeedsPlainly(p) && !Ring.ShowsOutsideSubfield(Numerator, p);
            return possible && Mean(Numerator, p) / Denominator is var mean && mean == this ? mean : null;
        }

        if (Ring.ShowsOutsideSubfield(Numerator, Divisor, p))
        {
            return null;
        }

        // If a/b is in the subfield, it equals mean(ζ^-e·a)/mean(ζ^-e·b). As mean(conj(b)·b) > 0, some root ζ^e of b serves.
        for (int i = 0; ; i++)
        {
            ulong back = Modular.Negate(Divisor.Exponent(i), Order);
            if (Mean(Ring.Rotate(Divisor, back), p) is { IsZero: false } below)
            {
                Cyclotomic candidate = Mean(Ring.Rotate(Numerator, back), p) / (below * Denominator);
                return candidate == this ? candidate : null;
            }
        }
    }

    // Unless they fill p − 1 places, the terms outside the subfield must add up to zero. By Mann's theorem, fewer than the
    // least odd prime cannot. More prove nothing, since they may be ζ_p times a zero of another order.
    private bool NeedsPlainly(ulong p)
    {
        ulong leastOdd = Ring.PrimeDivisors is [2, var odd, ..] ? odd : Ring.PrimeDivisors[0];
        ulong outside = 0, tooMany = Math.Min(p - 1, leastOdd);
        for (int i = 0; i < Numerator.Count && outside < tooMany; i++)
        {
            outside += Numerator.Exponent(i) % p == 0 ? 0UL : 1;
        }

        return outside > 0 && outside < tooMany;
    }

    // Roots already in the subfield stay. Any other has mean 0 if p² divides M, and otherwise its factor ζ_p^a has
    // mean −1/(p − 1).
    private Cyclotomic Mean(RootSum sum, ulong p)
    {
        ulong rest = Order / p;
        bool squared = rest % p == 0;
        ulong projection = squared ? 1 : Modular.Combine(0, p, 1 % rest, rest);
        var terms = new Term<BigInteger>[sum.Count];
        for (int i = 0; i < terms.Length; i++)
        {
            ulong exponent = sum.Exponent(i);
            BigInteger factor = exponent % p == 0 ? p - 1 : squared ? BigInteger.Zero : BigInteger.MinusOne;
            terms[i] = new(Modular.Multiply(exponent, projection, Order), sum.Coefficient(i) * factor);
        }

        return Create(Ring, new RootSum(Terms.Collect(terms, Order)), p - 1, RootSum.One);
    }
}
