using Rationals;

namespace Workbench.Engine;

/// <summary>A sparsity k, a length N and its stage primes: the paper's engineered transform (Definition II.2).</summary>
public sealed class Plan
{
    private readonly int[] primes;

    /// <summary>The plan whose length is the product of <paramref name="primes"/>. Stages run in the order given.</summary>
    /// <exception cref="ArgumentException">k is not positive, or a prime is repeated or composite.</exception>
    /// <exception cref="LimitExceededException">k, a prime or the length is too large.</exception>
    public Plan(int k, IReadOnlyList<int> primes, Shifts? shifts = null)
        : this(k, Product(primes), [.. primes], shifts)
    {
    }

    private Plan(int k, ulong n, int[] primes, Shifts? shifts)
    {
        K = k < 1 ? throw new ArgumentException("k must be at least 1")
            : k > EngineLimits.Sparsity ? throw new LimitExceededException($"k = {k} is past the limit of {EngineLimits.Sparsity}. Use a smaller k.")
            : k;
        (N, this.primes, Shifts) = (n, primes, shifts ?? Shifts.Paper);
    }

    /// <summary>The largest stage prime that a plan may have.</summary>
    public static int LargestPrime => EngineLimits.Prime;

    /// <summary>The promised bound on the number of tones.</summary>
    public int K { get; }

    /// <summary>The transform length.</summary>
    public ulong N { get; }

    /// <summary>The stage primes; none where the length is not engineered.</summary>
    public IReadOnlyList<int> Primes => primes;

    /// <summary>The shifts of the screen.</summary>
    public Shifts Shifts { get; }

    /// <summary>The least c ≥ 2 with every stage prime at most ck, in lowest terms.</summary>
    public Rational LeastC => new Rational(StageBudget, K).CanonicalForm;

    /// <summary>The ways in which the plan lies outside the paper's family; none for a plan inside it.</summary>
    public IReadOnlyList<string> Departures
    {
        get
        {
            List<string> found = [];
            if (K < 3)
            {
                found.Add("k is below 3");
            }

            if (Primes.Count < 2)
            {
                found.Add(Primes.Count == 0 ? "N is not a product of two or more distinct odd primes" : "there is only one stage");
            }

            foreach (int p in Primes)
            {
                if (p < K || p == 2)
                {
                    found.Add(p == 2 ? "N is even" : $"the stage prime {p} is below k");
                }
            }

            if (Shifts != Shifts.Paper)
            {
                found.Add($"the shifts are not {Shifts.Paper}");
            }

            return found;
        }
    }

    /// <summary>
    /// The exact chance, in lowest terms, that k random tones are each alone at every stage, so that the paper's
    /// sparse path completes: ∏(p)_k / (N)_k in falling factorials.
    /// </summary>
    public Rational Survival
    {
        get
        {
            BigInteger Falling(ulong n) => Enumerable.Range(0, K).Aggregate(BigInteger.One, (product, i) => product * (n - (BigInteger)i));
            return Primes.Count == 0 || Primes.Min() < K
                ? Rational.Zero
                : new Rational(Primes.Aggregate(BigInteger.One, (product, p) => product * Falling((ulong)p)), Falling(N)).CanonicalForm;
        }
    }

    /// <summary>The bound ck on one stage's labels, at the least c.</summary>
    internal int StageBudget
    {
        get
        {
            int budget = 2 * K;
            foreach (int p in Primes)
            {
                budget = Math.Max(budget, p);
            }

            return budget;
        }
    }

    /// <summary>The plan for a given length. One that is not a product of two or more distinct odd primes has no stages.</summary>
    /// <exception cref="ArgumentException">k or the length is not positive.</exception>
    public static Plan ForLength(int k, ulong n, Shifts? shifts = null)
    {
        ulong[] primes = Numbers.Primitives.Primes.Divisors(Require.Length(n));
        return n % 2 == 1 && primes.Length > 1 && primes.Aggregate(1UL, (product, p) => product * p) == n
            ? new Plan(k, [.. primes.Select(StagePrime)], shifts)
            : new Plan(k, n, [], shifts);
    }

    /// <summary>The plan for any length, for the complete strategy. Unlike <see cref="ForLength"/>, it refuses no prime factor.</summary>
    /// <exception cref="ArgumentException">k or the length is not positive.</exception>
    public static Plan ForAnyLength(int k, ulong n, Shifts? shifts = null) =>
        Numbers.Primitives.Primes.Divisors(Require.Length(n)).LastOrDefault() > EngineLimits.Prime ? new(k, n, [], shifts) : ForLength(k, n, shifts);

    /// <summary>The smallest odd primes from k upward, at least two, whose product reaches <paramref name="length"/>.</summary>
    public static Plan AtLeast(int k, ulong length, Shifts? shifts = null)
    {
        List<int> primes = [];
        foreach (int p in Numbers.Primitives.Primes.From(Math.Clamp(k, 3, EngineLimits.Sparsity)))
        {
            primes.Add(p);
            if (primes.Count >= 2 && Product(primes) >= length)
            {
                break;
            }
        }

        return new Plan(k, primes, shifts);
    }

    /// <summary>The root ω^<paramref name="power"/>, where ω = exp(2πi/N).</summary>
    public Cyclotomic Omega(BigInteger power) => Cyclotomic.E(N, power);

    /// <summary>Returns <paramref name="prime"/>, once it is known to be one of the stage primes.</summary>
    /// <exception cref="ArgumentException">It is not.</exception>
    public int RequireStage(int prime) => HasStage(prime)
        ? prime
        : throw new ArgumentException(FormattableString.Invariant($"the stage {prime} is not one of the primes {string.Join(',', Primes)}"));

    /// <summary>The plan as <c>N = 15 = 3·5, k = 2</c>.</summary>
    public override string ToString() => $"N = {N}{(Primes.Count > 1 ? " = " + string.Join('·', Primes) : "")}, k = {K}";

    internal bool HasStage(int prime) => Array.IndexOf(primes, prime) >= 0;

    private static int StagePrime(ulong p) => p <= EngineLimits.Prime ? (int)p : throw new LimitExceededException(
        $"the stage prime {p} is past the limit of {EngineLimits.Prime}, since an exact stage costs up to p² for each term. Use more stages with smaller primes.");

    private static ulong Product(IReadOnlyList<int> primes)
    {
        ulong n = primes.Count > 0 ? 1UL : throw new ArgumentException("a plan needs at least one stage prime");
        foreach (int p in primes)
        {
            if (p < 2 || !Numbers.Primitives.Primes.IsPrime((ulong)p))
            {
                throw new ArgumentException(FormattableString.Invariant($"the stage prime {p} is not prime"));
            }

            if (n % (ulong)StagePrime((ulong)p) == 0)
            {
                throw new ArgumentException($"the stage prime {p} is repeated");
            }

            if (Math.BigMul(n, (ulong)p, out n) != 0)
            {
                throw new LimitExceededException("the product of the stage primes is past the limit of 2^64 - 1. Use fewer stages.");
            }
        }

        return n;
    }
}
