namespace Workbench.Numbers;

// The least field that holds a value. A sum lies in Q(ζ_(M/p)) exactly when it equals its mean over the Galois maps
// that fix that field. For example, in order 15 the mean of ζ_3·ζ_5 over the maps that fix ζ_3 is −ζ_3/4.
public sealed partial class Cyclotomic
{
    private const ulong ExpandedQuotientDegree = 32;

    /// <summary>The same value in a short form: in a lower order, or without a divisor, where that has fewer terms.</summary>
    internal Cyclotomic Simplified()
    {
        Cyclotomic least = InLeastOrder();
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
        if (Primes.Totient(least.Order) > ExpandedQuotientDegree || !least.Divisor.FitsWords)
        {
            return least;
        }

        Cyclotomic expanded = PowerBasis.From(least, least.Order).ToCyclotomic();
        return expanded.TermCount <= least.TermCount ? expanded : least;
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
            // With fewer than p − 1 terms, no relation of p can hide that the order is smaller.
            return (ulong)Numerator.Count >= p - 1 && Mean(Numerator, p) / Denominator is var mean && mean == this ? mean : null;
        }

        // If a/b is in the subfield, it equals mean(ζ^-e·a)/mean(ζ^-e·b). As mean(conj(b)·b) > 0, some root ζ^e of b serves.
        for (int i = 0; ; i++)
        {
            ulong back = Modular.Negate(Divisor.Exponent(i), Order);
            if (Mean(Ring.Rotate(Divisor, back), p) is { IsZero: false } below)
            {
                Cyclotomic candidate = Mean(Ring.Rotate(Numerator, back), p) / (below * Denominator);
                return MayEqual(candidate) && candidate == this ? candidate : null;
            }
        }
    }

    // Different images prove a difference, and save the products of an exact comparison.
    private bool MayEqual(Cyclotomic other) =>
        Ring.Field.Image(this) is not { } image || Ring.Field.Image(other) is not { } otherImage || image == otherImage;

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
