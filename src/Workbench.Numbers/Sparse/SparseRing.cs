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

    public PrimeField Field => primeField ??= new PrimeField(Order, 1L << 40);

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

    public RootSum Multiply(RootSum a, RootSum b) => Promoting(
        (a, b, Order),
        a.FitsWords && b.FitsWords,
        static x => new RootSum(Terms.Multiply(Afford(x.a.Words, x.b.Count), x.b.Words, x.Order)),
        static x => new RootSum(Terms.Multiply(Afford(x.a.Wide, x.b.Count * WideCost(x.a, x.b)), x.b.Wide, x.Order)));

    /// <summary>The Galois map ζ ↦ ζ^unit.</summary>
    public RootSum Galois(RootSum a, ulong unit) => Substitute(a, 1, unit);

    public RootSum Conjugate(RootSum a) => Galois(a, Order - 1);

    /// <summary>Rewrites a sum over roots of order <paramref name="from"/>, all of which must lie in this ring.</summary>
    public RootSum Import(RootSum a, ulong from)
    {
        ulong common = Modular.Gcd(from, Order);
        return from == Order || from == 1 ? a : Substitute(a, from / common, Order / common);
    }

    public bool IsZero(RootSum a) => a.Count == 0 || (a.Count > 2 && Promoting(
        (a, ring: this),
        a.FitsWords,
        static x => ZeroTest.Vanishes(x.a.Words, x.ring.Order, x.ring.PrimeDivisors),
        static x => ZeroTest.Vanishes(x.a.Wide, x.ring.Order, x.ring.PrimeDivisors)));

    public RootSum Shorten(RootSum a) => a.Count < 2 ? a : Promoting(
        (a, ring: this),
        a.FitsWords,
        static x => new RootSum(Fibres.Shorten(x.a.Words, x.ring.Order, x.ring.PrimeDivisors)),
        static x => new RootSum(Fibres.Shorten(x.a.Wide, x.ring.Order, x.ring.PrimeDivisors)));

    /// <summary>The DFT of a prime length that divides the order, with each output shortened.</summary>
    public RootSum[] Transform(RootSum[] samples)
    {
        RootSum[] bins = Promoting(
            (samples, Order),
            AllFitWords(samples),
            static x => Array.ConvertAll(Fibres.Transform(Array.ConvertAll(x.samples, static s => s.Words), x.Order), static t => new RootSum(t)),
            static x => Array.ConvertAll(Fibres.Transform(Array.ConvertAll(x.samples, static s => s.Wide), x.Order), static t => new RootSum(t)));
        for (int r = 0; r < bins.Length; r++)
        {
            bins[r] = Shorten(bins[r]);
        }

        return bins;
    }

    private static TResult Promoting<TState, TResult>(TState state, bool fitsWords, Func<TState, TResult> onWords, Func<TState, TResult> onWide)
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

    // The time of one wide multiplication and addition, in word operations; Karatsuba makes it subquadratic.
    private static double WideCost(RootSum a, RootSum b) =>
        8 + (Math.Pow((double)a.Weight.GetBitLength() * b.Weight.GetBitLength() / 4096, 0.8) / 4);

    private static Term<T>[] Afford<T>(Term<T>[] terms, double costPerTerm) => terms.Length * costPerTerm <= Limits.ProductWork
        ? terms
        : throw new LimitExceededException(
            $"a product needs more than the limit of {Limits.ProductWork} word operations. Use a smaller power, or shorter factors.");

    private RootSum Substitute(RootSum a, ulong divisor, ulong multiplier) => Promoting(
        (a, divisor, multiplier, Order),
        a.FitsWords,
        static x => new RootSum(Terms.Substitute(x.a.Words, x.divisor, x.multiplier, x.Order)),
        static x => new RootSum(Terms.Substitute(x.a.Wide, x.divisor, x.multiplier, x.Order)));

    // A key of reference type shares the runtime's precompiled dictionary, which shortens start-up.
    private sealed record Key(ulong Order);
}
