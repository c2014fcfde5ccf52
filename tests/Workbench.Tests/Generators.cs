namespace Workbench.Tests;

/// <summary>Random values for property tests, and a runner whose every case is fixed by one seed.</summary>
public static class Generators
{
    /// <summary>Primes, prime powers, even orders and products of them.</summary>
    public static Gen<int> Orders { get; } = Gen.OneOfConst(1, 2, 3, 4, 5, 6, 8, 9, 12, 15, 16, 20, 25, 27, 30, 36, 45, 60, 105);

    /// <summary>Mostly small, and sometimes at or past the edge of a machine word.</summary>
    public static Gen<BigInteger> Coefficients { get; } = Gen.Frequency(
        (12, Gen.Int[-3, 3].Select(c => (BigInteger)c)),
        (1, Gen.OneOfConst<BigInteger>(long.MaxValue, long.MinValue, int.MaxValue, 1L << 62, BigInteger.Pow(-10, 25))));

    public static Gen<(int Exponent, BigInteger Coefficient)[]> Terms(int order, int most) => Gen.Select(Gen.Int[0, order - 1], Coefficients).Array[0, most];

    public static Cyclotomic Sum(int order, IEnumerable<(int Exponent, BigInteger Coefficient)> terms) =>
        Cyclotomic.Sum(terms.Select(t => t.Coefficient * Cyclotomic.E((ulong)order, t.Exponent)));

    /// <summary>The terms as they stand, with no coset taken out.</summary>
    internal static RootSum Collected(int order, IEnumerable<(int Exponent, BigInteger Coefficient)> terms) =>
        new(Workbench.Numbers.Terms.Collect([.. terms.Select(t => new Term<BigInteger>((ulong)t.Exponent, t.Coefficient))], (ulong)order));

    /// <summary>Zero, written as multiples of whole cosets of the order's primes, which may overlap.</summary>
    public static Gen<(int Exponent, BigInteger Coefficient)[]> Cosets(int order)
    {
        Gen<int> primes = Gen.OneOfConst(Primes.Divisors((ulong)order)).Select(p => (int)p);
        IEnumerable<(int, BigInteger)> Coset(int start, int p, int c) =>
            Enumerable.Range(0, p).Select(a => ((start + (a * order / p)) % order, (BigInteger)c));
        return Gen.Select(Gen.Int[0, order - 1], primes, Gen.Int[-2, 2], Coset).Array[1, 8].Select(all => all.SelectMany(c => c).ToArray());
    }

    public static Gen<Cyclotomic> Numbers(int order) => Gen.Select(Terms(order, 5), Gen.Int[1, 4], (terms, denominator) => Sum(order, terms) / denominator);

    /// <summary>Signals of at most k tones, with coefficients that mix Q(i) and Q(ζ_N).</summary>
    public static Gen<Signal> Signals(Plan plan) =>
        Gen.Select(Gen.ULong[0, plan.N - 1], Gen.Int[-3, 3], Gen.Int[0, 2], Gen.ULong[0, plan.N - 1]).Array[0, plan.K].Select(tones => Signal.FromTones(
            plan.N, tones.DistinctBy(t => t.Item1).Select(t => new Tone(t.Item1, t.Item2 + (t.Item3 == 0 ? Cyclotomic.I / 2 : t.Item3 == 1 ? plan.Omega(t.Item4) : 0)))));

    /// <summary>Tries a property on a fixed stream of cases. WORKBENCH_EFFORT multiplies their number.</summary>
    public static void ForAll<T>(this Gen<T> generator, int cases, Action<T> property)
    {
        var stream = new PCG(1, 2026);
        cases *= int.TryParse(Environment.GetEnvironmentVariable("WORKBENCH_EFFORT"), out int effort) ? effort : 1;
        for (int i = 0; i < cases; i++)
        {
            generator.Sample(property, seed: new PCG(1, stream.Next64()).ToString(), iter: 1, threads: 1);
        }
    }
}
