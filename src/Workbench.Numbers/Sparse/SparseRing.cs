using System.Collections.Concurrent;

namespace Workbench.Numbers;

/// <summary>
/// Z[ζ_M] on <see cref="RootSum"/> values. Each operation runs on machine words, and again on
/// <see cref="BigInteger"/> if a word overflows.
/// </summary>
internal sealed partial class SparseRing
{
    private const int CachedRings = 4096;
    private static readonly ConcurrentDictionary<Key, SparseRing> Cache = new();

    private ulong[]? primes;
    private PrimeField? primeField;

    private SparseRing(ulong order) => Order = order;

    public static SparseRing Integers { get; } = new(1);

    public ulong Order { get; }

    public ulong[] PrimeDivisors => primes ??= Primes.Divisors(Order);

    /// <summary>φ(M).</summary>
    public ulong Degree => field = field > 0 ? field : Primes.Totient(Order);

    public PrimeField Field => primeField ??= new PrimeField(Order, 1L << 40);

    /// <summary>The first of the largest fields whose residues are words, for an order far below 2^60.</summary>
    public PrimeField LargeField => field ??= new PrimeField(Order, 1L << 60);

    public static SparseRing Of(ulong order)
    {
        if (order == 1)
        {
            return Integers;
        }

        if (Cache.TryGetValue(new Key(order), out SparseRing? ring))
        {
            return ring;
        }

        if (Cache.Count >= CachedRings)
        {
            Cache.Clear();
        }

        return Cache[new Key(order)] = new SparseRing(order);
    }

    public RootSum Root(ulong exponent) => Rotate(RootSum.One, exponent);

    public RootSum Subtract(RootSum a, RootSum b) => AddMultiple(a, b, -1, 0);

    public RootSum Scale(RootSum a, BigInteger factor) => factor.IsOne ? a : AddMultiple(default, a, factor, 0);

    /// <summary>ζ^shift·a.</summary>
    public RootSum Rotate(RootSum a, ulong shift) => AddMultiple(default, a, 1, shift);

    /// <summary>a + factor·ζ^shift·b.</summary>
    public RootSum AddMultiple(RootSum a, RootSum b, BigInteger factor, ulong shift) => Bounded(Promoting(
        (a, b, factor, shift, Order),
        a.FitsWords && b.FitsWords && factor.GetBitLength() < 64,
        static x => new RootSum(Terms.AddMultiple(x.a.Words, x.b.Words, (long)x.factor, x.shift, x.Order)),
        static x => new RootSum(Terms.AddMultiple(x.a.Wide, x.b.Wide, x.factor, x.shift, x.Order))));

    /// <summary>Σ ζ^shifts[i]·values[i].</summary>
    public RootSum Combine(RootSum[] values, ulong[] shifts) => Bounded(Promoting(
        (values, shifts, Order),
        AllFitWords(values),
        static x => new RootSum(Combine(x.values, x.shifts, x.Order, static v => v.Words)),
        static x => new RootSum(Combine(x.values, x.shifts, x.Order, static v => v.Wide))));

    public RootSum Multiply(RootSum a, RootSum b) =>
        b.IsWrittenAs(RootSum.One) ? a
        : a.IsWrittenAs(RootSum.One) ? b
        : Bounded(Products.ByTransform(a, b, Order) ?? Promoting(
            (a, b, Order),
            a.FitsWords && b.FitsWords && (a.Count * (long)b.Count < 4 || a.Bits + b.Bits < 63),
            static x => new RootSum(Products.Pairwise(x.a.Words, x.b.Words, x.Order)),
            static x => new RootSum(Products.Pairwise(x.a.Wide, x.b.Wide, x.Order))));

    /// <summary>The Galois map ζ ↦ ζ^unit.</summary>
    public RootSum Galois(RootSum a, ulong unit) => Substitute(a, 1, unit);

    public RootSum Conjugate(RootSum a) => Galois(a, Order - 1);

    /// <summary>Rewrites a sum over roots of order <paramref name="from"/>, all of which must lie in this ring.</summary>
    public RootSum Import(RootSum a, ulong from)
    {
        if (from == Order || from == 1)
        {
            return a;
        }

        ulong common = Modular.Gcd(from, Order);
        return Substitute(a, from / common, Order / common);
    }

    public bool IsZero(RootSum a) => a.Count == 0 || (a.Count > 2 && !ShowsNonzero(a) && Promoting(
        (a, ring: this),
        a.FitsWords,
        static x => ZeroTest.Vanishes(x.a.Words, x.ring.Order, x.ring.PrimeDivisors),
        static x => ZeroTest.Vanishes(x.a.Wide, x.ring.Order, x.ring.PrimeDivisors)));

    /// <summary>The same value with whole cosets taken out.</summary>
    public RootSum Shorten(RootSum a) => a.Count < 2 ? a : Promoting(
        (a, ring: this),
        a.FitsWords,
        static x => new RootSum(Fibres.Shorten(x.a.Words, x.ring.Order, x.ring.PrimeDivisors)),
        static x => new RootSum(Fibres.Shorten(x.a.Wide, x.ring.Order, x.ring.PrimeDivisors)));

    /// <summary>As <see cref="Shorten"/>, but it spares a dense sum of long coefficients while cosets make up little of its size.</summary>
    public RootSum Reduce(RootSum a)
    {
        const int longSum = 64, spareBits = 16;
        if (a.FitsWords || a.Count < longSum || !Fibres.IsDense(a.Count, Order))
        {
            return Shorten(a);
        }

        (ulong exponent, long bits) = a.Largest;
        return Probe.At(a, Order, PrimeDivisors, exponent)?.GetBitLength() + spareBits >= bits ? a : Shorten(a);
    }

    /// <summary>A short form that shows the value's true content, for an order that a list can hold.</summary>
    public RootSum InBasis(RootSum a) => Promoting(
        (a, ring: this),
        a.FitsWords,
        static x => new RootSum(Fibres.ThroughBasis(x.a.Words, (int)x.ring.Order, x.ring.PrimeDivisors, keepIfShorter: false)),
        static x => new RootSum(Fibres.ThroughBasis(x.a.Wide, (int)x.ring.Order, x.ring.PrimeDivisors, keepIfShorter: false)));

    /// <summary>The DFT of a prime length that divides the order, with each output shortened.</summary>
    public RootSum[] Transform(RootSum[] samples)
    {
        RootSum[] bins = Promoting(
            (samples, Order),
            AllFitWords(samples),
            static x => Array.ConvertAll(Transform(x.samples, x.Order, static s => s.Words), static t => new RootSum(t)),
            static x => Array.ConvertAll(Transform(x.samples, x.Order, static s => s.Wide), static t => new RootSum(t)));
        for (int r = 0; r < bins.Length; r++)
        {
            bins[r] = Shorten(bins[r]);
        }

        return bins;
    }

    private static TResult Promoting<TState, TResult>(
        TState state, bool fitsWords, Func<TState, TResult> onWords, Func<TState, TResult> onWide)
    {
        if (fitsWords)
        {
            try
            {
                return onWords(state);
            }
            catch (OverflowException)
            {
                // The inputs are untouched, so the wide attempt starts afresh.
            }
        }

        return onWide(state);
    }

    private static Term<T>[][] Transform<T>(RootSum[] samples, ulong order, Converter<RootSum, Term<T>[]> termsOf)
        where T : struct, IBinaryInteger<T> => new FibreTransform<T>(samples.Length, order).Of(Array.ConvertAll(samples, termsOf));

    private static RootSum Bounded(RootSum sum) => sum.Count <= Limits.Terms ? sum : throw Limits.TooManyTerms();

    private static bool AllFitWords(RootSum[] values)
    {
        foreach (RootSum value in values)
        {
            if (!value.FitsWords)
            {
                return false;
            }
        }

        return true;
    }

    private static Term<T>[] Combine<T>(RootSum[] values, ulong[] shifts, ulong order, Func<RootSum, Term<T>[]> termsOf)
        where T : IBinaryInteger<T>
    {
        long count = 0;
        foreach (RootSum value in values)
        {
            count += value.Count;
        }

        Term<T>[] terms = count <= Limits.TransformTerms ? new Term<T>[count] : throw Limits.TooManyTerms();
        for (int i = 0, at = 0; i < values.Length; at += values[i++].Count)
        {
            Terms.Place(terms.AsSpan(at), termsOf(values[i]), T.One, shifts[i], order);
        }

        return Terms.Collect(terms, order);
    }

    // By Mann's theorem, a vanishing sum is made of cosets of primes up to its number of terms.
    private bool ShowsNonzero(RootSum a)
    {
        ReadOnlySpan<ulong> small = PrimeDivisors;
        while (small is [.., var p] && p > (ulong)a.Count)
        {
            small = small[..^1];
        }

        return Probe.At(a, Order, small, a.Largest.Exponent) is { IsZero: false };
    }

    private RootSum Substitute(RootSum a, ulong divisor, ulong multiplier) => Promoting(
        (a, divisor, multiplier, Order),
        a.FitsWords,
        static x => new RootSum(Terms.Substitute(x.a.Words, x.divisor, x.multiplier, x.Order)),
        static x => new RootSum(Terms.Substitute(x.a.Wide, x.divisor, x.multiplier, x.Order)));

    // A key of reference type shares the runtime's precompiled dictionary, which shortens start-up.
    private sealed record Key(ulong Order);
}
