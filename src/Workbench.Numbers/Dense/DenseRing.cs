using System.Buffers;

namespace Workbench.Numbers;

/// <summary>Z[ζ_M] as canonical remainders mod Φ_M, so that zero is the zero polynomial and nothing else.</summary>
/// <remarks>
/// For M > 1, Φ_M is the product of the (1 − x^d)^μ(M/d), and is its own reversal. A quotient by Φ_M and its
/// product with Φ_M are therefore each one pass per binomial over a truncated power series.
/// For M = 6: Φ = (1 − x)(1 − x^6)/((1 − x²)(1 − x³)) = 1 − x + x², and x³ has quotient x + 1 and remainder −1.
/// </remarks>
internal sealed class DenseRing
{
    private readonly (int D, bool InNumerator)[] binomials;

    public DenseRing(ulong order)
    {
        Order = order <= Limits.PowerBasisOrder ? (int)order : throw new LimitExceededException(
            $"the power basis of order {order} is past the limit of {Limits.PowerBasisOrder}. Use the sparse representation, which is the default.");
        Degree = (int)Primes.Totient(order);
        List<(int D, bool InNumerator)> all = [(Order, true)];
        foreach (ulong p in Primes.Divisors(order))
        {
            all.AddRange([.. all.Select(b => (b.D / (int)p, !b.InNumerator))]);
        }

        binomials = [.. all];
    }

    private delegate void Fill<T>(Span<T> cyclic);

    public int Order { get; }

    public int Degree { get; }

    private PrimeField Field => SparseRing.Of((ulong)Order).Field;

    /// <summary>Refuses a vector of the given size if it is past the limit.</summary>
    public static void Afford(long bits, int length)
    {
        if (bits * length > Limits.PowerBasisBits)
        {
            throw new LimitExceededException(
                $"a value needs more than the limit of {Limits.PowerBasisBits} bits in the power basis. Use the sparse representation, which is the default.");
        }
    }

    public Polynomial From(RootSum sum)
    {
        Afford(sum.Weight.GetBitLength(), Degree);
        return Remainder(sum.FitsWords, c => Scatter(c, sum.Words), c => Scatter(c, sum.Wide));
    }

    /// <summary>Σ ζ^shifts[i]·values[i].</summary>
    public Polynomial Combine(Polynomial[] values, ulong[] shifts) => Remainder(
        values.All(v => v.FitsWords), c => Gather(c, values, shifts, v => v.Words), c => Gather(c, values, shifts, v => v.Wide));

    public Polynomial Add(Polynomial a, Polynomial b) => Combine([a, b], [0, 0]);

    public static Polynomial Scale(Polynomial a, BigInteger factor)
    {
        if (a.Bits + factor.GetBitLength() >= 63)
        {
            return Polynomial.Of(Array.ConvertAll(a.Wide, c => c * factor));
        }

        long word = (long)factor;
        return Polynomial.Of(Array.ConvertAll(a.Words, c => c * word));
    }

    public Polynomial Multiply(Polynomial a, Polynomial b)
    {
        Afford(a.Bits + b.Bits, Math.Min(Order, a.Length + b.Length));
        Polynomial product = Convolution.Multiply(a, b, Order);
        return Remainder(product.FitsWords, c => product.Words.CopyTo(c), c => product.Wide.CopyTo(c));
    }

    /// <summary>The Galois map ζ ↦ ζ^unit.</summary>
    public Polynomial Galois(Polynomial a, int unit) =>
        Remainder(a.FitsWords, c => Permute(c, a.Words, unit), c => Permute(c, a.Wide, unit));

    public Polynomial Conjugate(Polynomial a) => Galois(a, Order - 1);

    /// <summary>The image of |a|² in a prime field.</summary>
    public BigInteger ImageOfSquaredMagnitude(Polynomial a)
    {
        PrimeField field = Field;
        return Image(a, field, field.Root) * Image(a, field, field.Inverse(field.Root)) % field.Q;
    }

    /// <summary>The h in [0, M) with a = ζ^h·b, for a nonzero b; null if there is none.</summary>
    public ulong? RootIndex(Polynomial a, Polynomial b)
    {
        ulong? only = Field.OnlyPossibleIndex(f => (Image(a, f, f.Root), Image(b, f, f.Root)), Order, []);
        return only is { } h && Combine([b], [h]).SameAs(a) ? h : null;
    }

    private static BigInteger Image(Polynomial a, PrimeField field, BigInteger point)
    {
        var modulus = new Montgomery((ulong)field.Q);
        ulong root = modulus.Scale((ulong)point), value = 0;
        for (int i = a.Length - 1; i >= 0; i--)
        {
            value = modulus.Plus(modulus.Times(value, root), a.Residue(i, modulus.Q));
        }

        return value;
    }

    private static void Scatter<T>(Span<T> cyclic, Term<T>[] terms)
    {
        foreach (Term<T> term in terms)
        {
            cyclic[(int)term.Exponent] = term.Coefficient;
        }
    }

    private static void Gather<T>(Span<T> cyclic, Polynomial[] values, ulong[] shifts, Func<Polynomial, T[]> coefficients)
        where T : struct, IBinaryInteger<T>
    {
        for (int i = 0; i < values.Length; i++)
        {
            Vectors.AddRotated(cyclic, coefficients(values[i]), (int)shifts[i]);
        }
    }

    private static void Permute<T>(Span<T> cyclic, T[] source, int unit)
    {
        for (int i = 0, e = 0; i < source.Length; i++, e += e + unit >= cyclic.Length ? unit - cyclic.Length : unit)
        {
            cyclic[e] = source[i];
        }
    }

    // Fills a polynomial mod x^M − 1 and reduces it: in words, and again in wide integers if one overflows.
    private Polynomial Remainder(bool fitsWords, Fill<long> fillWords, Fill<BigInteger> fillWide)
    {
        if (fitsWords)
        {
            long[] rented = ArrayPool<long>.Shared.Rent(Order + Degree);
            try
            {
                rented.AsSpan(0, Order).Clear();
                fillWords(rented.AsSpan(0, Order));
                return Polynomial.Of(Reduce(rented.AsSpan(0, Order), rented.AsSpan(Order, Degree)));
            }
            catch (OverflowException)
            {
                // The inputs are untouched, so the wide attempt starts afresh.
            }
            finally
            {
                ArrayPool<long>.Shared.Return(rented);
            }
        }

        var wide = new BigInteger[Order];
        fillWide(wide);
        return Polynomial.Of(Reduce<BigInteger>(wide, new BigInteger[Degree]));
    }

    private Span<T> Reduce<T>(Span<T> cyclic, Span<T> scratch)
        where T : struct, IBinaryInteger<T>
    {
        Span<T> remainder = cyclic[..Degree], quotient = cyclic[Degree..];
        quotient = quotient[..(quotient.LastIndexOfAnyExcept(T.Zero) + 1)];
        if (quotient.IsEmpty)
        {
            return remainder;
        }

        quotient.Reverse();
        foreach ((int d, bool inNumerator) in binomials)
        {
            Vectors.Binomial(quotient, d, divide: inNumerator);
        }

        quotient.Reverse();
        scratch.Clear();
        quotient[..Math.Min(quotient.Length, Degree)].CopyTo(scratch);
        foreach ((int d, bool inNumerator) in binomials)
        {
            Vectors.Binomial(scratch, d, divide: !inNumerator);
        }

        Vectors.Subtract(remainder, scratch);
        return remainder;
    }
}
