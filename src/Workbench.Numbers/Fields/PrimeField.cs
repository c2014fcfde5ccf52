using System.ComponentModel;

namespace Workbench.Numbers.Primitives;

/// <summary>
/// The ring map Z[ζ_M] → F_q for a prime q ≡ 1 mod M, which sends ζ_M to an element of order M.
/// A nonzero image proves a number nonzero. A zero image proves nothing.
/// </summary>
public sealed class PrimeField
{
    private const ulong AlwaysSearched = 4096;

    private readonly ulong order;
    private readonly ulong[] primes;
    private PrimeField? next;

    // The images of ζ_M^(2^i), scaled for Montgomery's product; null where q is too large for it.
    private readonly ulong[]? squares;
    private readonly Montgomery words;

    /// <summary>The field of the least suitable prime above <paramref name="above"/>, which is at most 2^80.</summary>
    public PrimeField(ulong order, BigInteger above)
    {
        ArgumentOutOfRangeException.ThrowIfZero(order);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(above, BigInteger.One << 80);
        this.order = order;
        above = BigInteger.Max(above, 64);
        primes = Primes.Divisors(order);
        Q = (((above - 1) / order) + 1) * order + 1;
        while (!Primes.IsLargePrime(Q))
        {
            Q += order;
        }

        for (int seed = 2; Root.IsZero || primes.Any(p => Power(order / p).IsOne); seed++)
        {
            Root = BigInteger.ModPow(seed, (Q - 1) / order, Q);
        }

        if (Q.GetBitLength() < 62)
        {
            (words, squares) = (new Montgomery((ulong)Q), new ulong[64]);
            squares[0] = words.Scale((ulong)Root);
            for (int i = 1; i < squares.Length; i++)
            {
                squares[i] = words.Times(squares[i - 1], squares[i - 1]);
            }
        }
    }

    /// <summary>The prime.</summary>
    public BigInteger Q { get; }

    /// <summary>The image of ζ_M.</summary>
    public BigInteger Root { get; }

    /// <summary>The field to try when a number that matters maps to zero in this one.</summary>
    public PrimeField Next => next ??= new PrimeField(order, Q);

    /// <summary>The order M.</summary>
    internal ulong Order => order;

    internal ulong[] PrimesOfOrder => primes;

    internal LongResidues Residues => new(Q);

    /// <summary>The image of ζ_M^e.</summary>
    public BigInteger Power(ulong e) => squares is null ? BigInteger.ModPow(Root, e, Q) : TimesPower(1, e, squares);

    /// <summary>The representative of a in [0, q).</summary>
    public BigInteger Reduce(BigInteger a) => ((a % Q) + Q) % Q;

    /// <summary>The inverse of a nonzero residue.</summary>
    /// <exception cref="DivideByZeroException">The residue is zero.</exception>
    public BigInteger Inverse(BigInteger a) => Reduce(a) is { IsZero: false } residue
        ? Residues.Inverse(residue)
        : throw new DivideByZeroException("Division by a zero residue.");

    /// <summary>The image of a value, or null if its denominator maps to zero.</summary>
    /// <exception cref="ArgumentException">The value's order does not divide M.</exception>
    public BigInteger? Image(Cyclotomic value)
    {
        ArgumentNullException.ThrowIfNull(value);
        if (order % value.Order != 0)
        {
            throw new ArgumentException($"the value has order {value.Order}, which does not divide {order}");
        }

        SparseRing ring = SparseRing.Of(order);
        BigInteger above = Image(ring.Import(value.Numerator, value.Order));
        BigInteger below = Image(ring.Import(value.Divisor, value.Order)) * value.Denominator % Q;
        return below.IsZero ? null : below.IsOne ? above : above * Inverse(below) % Q;
    }

    /// <summary>
    /// The frequencies that Prony's method finds in the images of consecutive samples Σ a_f·ζ_n^(fs). Given two samples
    /// for each tone, they are those whose a_f has a nonzero image. Otherwise they prove nothing.
    /// </summary>
    /// <param name="samples">The samples, with no denominators.</param>
    /// <param name="n">A divisor of M.</param>
    /// <param name="cancellation">Interrupts the search for roots.</param>
    /// <returns>The frequencies, ascending; null if the images are no such sum, or are all zero.</returns>
    /// <exception cref="ArgumentException">n does not divide M, or a sample has no image.</exception>
    /// <exception cref="LimitExceededException">n has a prime above 2^36, and no term suggests the answer.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ulong[]? Frequencies(IReadOnlyList<Cyclotomic> samples, ulong n, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(samples);
        return n > 0 && order % n == 0
            ? new Recurrence(this, samples, n).Frequencies(cancellation)
            : throw new ArgumentException($"{n} does not divide the field's order {order}");
    }

    /// <summary>The image of a sum, or of its conjugate under ζ ↦ ζ^unit.</summary>
    internal BigInteger Image(RootSum value, ulong unit = 1)
    {
        ulong Exponent(int i) => unit == 1 ? value.Exponent(i) : Modular.Multiply(value.Exponent(i), unit, order);
        if (squares is null || !value.FitsWords)
        {
            BigInteger sum = 0;
            for (int i = 0; i < value.Count; i++)
            {
                sum += value.Coefficient(i) * Power(Exponent(i));
            }

            return Reduce(sum);
        }

        ulong total = 0;
        for (int i = 0; i < value.Count; i++)
        {
            long residue = value.Words[i].Coefficient % (long)words.Q;
            total = words.Plus(total, TimesPower((ulong)(residue < 0 ? residue + (long)words.Q : residue), Exponent(i), squares));
        }

        return total;
    }

    /// <summary>
    /// The only h that can satisfy a = ζ_M^h·b for a nonzero b, by Pohlig–Hellman on the images, or null
    /// where the images exclude every h. The caller must still prove the equation.
    /// </summary>
    /// <param name="images">The images of a and b in a given field.</param>
    /// <param name="terms">The number of terms in a and b together.</param>
    /// <param name="differences">Every exponent of a minus every exponent of b.</param>
    internal ulong? OnlyPossibleIndex(Func<PrimeField, (BigInteger A, BigInteger B)> images, int terms, IEnumerable<ulong> differences)
    {
        (BigInteger a, BigInteger b) = images(this);
        if (b.IsZero)
        {
            return Next.OnlyPossibleIndex(images, terms, differences);
        }

        BigInteger w = a * Inverse(b) % Q;
        if (!BigInteger.ModPow(w, order, Q).IsOne)
        {
            return null;
        }

        // By Mann's theorem, terms cancel only if their exponents agree modulo every prime power
        // whose prime exceeds the number of terms. So a large prime needs no search.
        return new Logarithms(this, order).Of(w, Math.Max(AlwaysSearched, (ulong)terms), _ => differences);
    }

    private ulong TimesPower(ulong residue, ulong e, ulong[] table)
    {
        for (; e != 0; e &= e - 1)
        {
            residue = words.Times(residue, table[BitOperations.TrailingZeroCount(e)]);
        }

        return residue;
    }
}
