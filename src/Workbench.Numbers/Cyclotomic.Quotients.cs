namespace Workbench.Numbers;

// When a quotient stays formal, and when it gives way to a true inverse.
//
// A formal quotient is best while it is short, and a chain such as a continued fraction keeps it so. But where two
// divisors are multiplied together, common factors are never cancelled, and the size can double at each step while the
// true value has only φ(M) coefficients. So that is where the divisors are inverted, if they are dense and that is affordable.
public sealed partial class Cyclotomic
{
    private const int RationalisedDivisorTerms = 16;

    // Up to this degree, an inverse is cheap at any size.
    internal const ulong SmallDegree = 128;

    // The true inverse of the divisor, shared by the values that are made from this one with the same divisor.
    private SharedInverse? inverse;

    // Kept so that all quotients by one value share their inverse.
    private Cyclotomic? reciprocal;

    /// <summary>The same value with no formal divisor.</summary>
    /// <exception cref="LimitExceededException">The inverse could be too large to hold.</exception>
    internal Cyclotomic Expanded()
    {
        if (!IsQuotient)
        {
            return this;
        }

        inverse ??= new();
        return Dividend * (inverse.Value ??= Inverses.Of(Create(Ring, Divisor)));
    }

    private static bool OutgrowsInverses(Cyclotomic left, Cyclotomic right)
    {
        if (!Modular.TryLcm(left.Order, right.Order, out ulong order) || order > Limits.PowerBasisOrder)
        {
            return false;
        }

        ulong degree = SparseRing.Of(order).Degree;
        bool dense = (ulong)left.Divisor.Count * (ulong)right.Divisor.Count >= degree;
        bool alike = 4 * Math.Min(left.Divisor.Count, right.Divisor.Count) >= Math.Max(left.Divisor.Count, right.Divisor.Count);
        bool longer = degree <= SmallDegree || 4 * (ulong)(left.Divisor.Bits + right.Divisor.Bits) >= degree;
        return dense && longer && alike && Inverses.IsAffordable(degree, left.Divisor) && Inverses.IsAffordable(degree, right.Divisor);
    }

    private Cyclotomic SharingInverseOf(Cyclotomic left, Cyclotomic right)
    {
        Cyclotomic source = left.IsQuotient ? left : right;
        if (IsQuotient && Order == source.Order && Divisor.IsWrittenAs(source.Divisor))
        {
            inverse = source.inverse ??= new();
        }

        return this;
    }

    private Cyclotomic Reciprocal()
    {
        if (IsZero)
        {
            throw new DivideByZeroException("Division by an exact zero.");
        }

        return reciprocal ??= FormalReciprocal();
    }

    private Cyclotomic FormalReciprocal()
    {
        RootSum top = Ring.Scale(Divisor, Denominator);
        if (Numerator.Count is > 1 and <= RationalisedDivisorTerms && Numerator.FitsWords)
        {
            // Where |a|² is rational, as for Gaussian numbers and square roots, 1/a = conj(a)/|a|².
            RootSum conjugate = Ring.Conjugate(Numerator);
            RootSum norm = Ring.Shorten(Ring.Multiply(Numerator, conjugate));
            if (norm.Count == 1)
            {
                return Create(Ring, Ring.Multiply(top, conjugate), 1, norm);
            }
        }

        return Create(Ring, top, 1, Numerator);
    }

    private sealed class SharedInverse
    {
        public Cyclotomic? Value { get; set; }
    }
}
