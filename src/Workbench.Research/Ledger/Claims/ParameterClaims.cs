namespace Workbench.Research;

/// <summary>Claims about the sizes of a plan, and the chance of a collision.</summary>
internal static class ParameterClaims
{
    private const int Million = 1_000_000;

    public static Claim[] All =>
    [
        FamilyBounds, LogGap, Log212, ParamsK50, ParamsK15, Batch64p, CollisionRange, Collision039, FallbackRate,
        Stirling,
    ];

    private static Claim FamilyBounds => new("family-bounds", FamilyObeysItsBounds)
    {
        Source = "def:transform-family, subsec:sampling-operator",
        Statement = "Every plan with k < 20 and c = 2, 3, 4 obeys the stated size bounds.",
        Evidence = Evidence.ExhaustiveEnumeration,
    };

    private static Finding FamilyObeysItsBounds()
    {
        IEnumerable<(int K, int C, int[] Primes)> family =
            from k in Integers.From(3, 19)
            from c in Integers.From(2, 4)
            let primes = Primes.From(k).TakeWhile(p => p <= c * k).ToArray()
            from stages in Integers.From(2, primes.Length)
            from chosen in Combinations.Subsets(primes, stages)
            select (k, c, chosen);
        const string printed = "N odd, k^L <= N <= (ck)^L, N >= k(k+1), k log2 N < N, 3(p1+...+pL) <= 3Lck";
        return Finding.NoFault(printed, "plans", family, plan =>
        {
            (int k, int c, int[] primes) = plan;
            BigInteger n = primes.Aggregate(BigInteger.One, (product, p) => product * p);
            bool inRange = BigInteger.Pow(k, primes.Length) <= n && n <= BigInteger.Pow(c * k, primes.Length);
            bool longEnough = n >= k * (k + 1) && BigInteger.Pow(n, k).GetBitLength() <= n;
            bool fewSamples = primes.Sum() <= primes.Length * c * k;
            return !n.IsEven && inRange && longEnough && fewSamples ? null : $"k = {k}, primes {primes.AsSet()}";
        });
    }

    private static Claim LogGap => new("log-gap", LogarithmStaysBelow)
    {
        Source = "subsec:sampling-operator",
        Statement = "k + 1 > log2(k^2 + k) from k = 3, and 4 log2 5 > 5.",
        Evidence = Evidence.InstancesOnly,
    };

    private static Finding LogarithmStaysBelow()
    {
        Real excluded = 4 * Reals.Log2(5);
        return Finding.AllOf(
            Finding.ForAll("the gap", "values of k", Integers.From(3, 999), k => BigInteger.Pow(2, k + 1) > (k * k) + k),
            Finding.That("above 5", excluded > 5, excluded.ToFixed(4)));
    }

    private static Claim Log212 => new("log2-12", LogOfTwelve)
    {
        Source = "subsec:sampling-operator",
        Statement = "The base-2 logarithm of 12 is about 3.59.",
        Evidence = Evidence.CertifiedDecimal,
        Recorded = Verdict.Rounding,
        Remark = "The inequality that it serves, 4 > log2 12, holds either way.",
    };

    private static Finding LogOfTwelve() => Finding.Figures("3.59", Reals.Log2(12));

    private static Claim ParamsK50 => new("params-k50", FiftyTonesGiveTheseParameters)
    {
        Source = "sec:computational",
        Statement = "The parameters for k = 50 and a target length of 10^6.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding FiftyTonesGiveTheseParameters()
    {
        (Real logN, Real logK) = (Reals.Log2(Million), Reals.Log2(50));
        int[] batches = Batches(50);
        return Finding.AllOf(
            Finding.Figures("19.93 5.64", logN, logK),
            Finding.Matches("L = 4", $"L = {(logN / logK).Ceiling()}"),
            Finding.Matches("3392, 3776, 3904, 4288, mean 3840", $"{batches.AsList()}, mean {batches.Average()}"));
    }

    private static Claim ParamsK15 => new("params-k15", FifteenTonesGiveTheseParameters)
    {
        Source = "sec:computational",
        Statement = "The parameters for k = 15 and a target length of 10^6.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding FifteenTonesGiveTheseParameters()
    {
        const int nominal = 128 * 15;
        int[] batches = Batches(15);
        string side = batches.Max() > nominal ? "above" : "within";
        return Finding.Matches(
            "L = 5, 1088 to 1984, above 1920",
            $"L = {batches.Length}, {batches.Min()} to {batches.Max()}, {side} {nominal}");
    }

    private static Claim Batch64p => new("batch-64p", PaddingBatchesAStage)
    {
        Source = "rem:64k-implementation",
        Statement = "A transform of length 64p can batch a stage's p-point DFT, and is never the formal DFT length.",
        Evidence = Evidence.InstancesOnly,
        Remark = "The paper gives no construction. Padding the p samples with zeros is one, and it adds no "
            + "information.",
    };

    private static Finding PaddingBatchesAStage()
    {
        Signal signal = new SplitMix(3).Tones(Plans.A.N, Plans.A.K);
        return Finding.ForAll("bin 64r of the batch is bin r", "stages at N = 46189", Plans.A.Primes, p =>
        {
            ulong stride = Plans.A.N / (ulong)p;
            Cyclotomic PaddedBin(int index) => Cyclotomic.Sum(
                Enumerable.Range(0, p).Select(m => signal.Sample((ulong)m * stride) * Cyclotomic.E(64 * (ulong)p, -index * m)));
            return SparseFft.Stage(Plans.A, signal, p).Bins.All(bin => PaddedBin(64 * bin.Residue) * (long)stride == bin.Observations[0]);
        });
    }

    private static Claim CollisionRange => new("collision-range", CollisionChanceTendsToTheRange)
    {
        Source = "rem:engineering-regime",
        Statement = "As k grows, the chance 1 - (1 - 1/p)^(k-1) stays near a constant between 1 - e^(-1/c) and 1 - "
            + "1/e.",
        Evidence = Evidence.CertifiedDecimal,
        Recorded = Verdict.Asymptotic,
        Remark = "The paper says \"near\", of a heuristic. At small k the chance can lie a little below the range: "
            + "0.36 at k = 3, p = 5.",
    };

    private static Finding CollisionChanceTendsToTheRange()
    {
        static Real Chance(int k, int p) => 1 - Real.Exp((k - 1) * Real.Log(Reals.Ratio(p - 1, p)));

        int[] ks = [100, 10_000];
        Real[] lows = [.. ks.Select(k => Chance(k, Primes.From(k).TakeWhile(p => p <= 2 * k).Last()))];
        Real[] highs = [.. ks.Select(k => Chance(k, Primes.From(k).First()))];
        (Real low, Real high) = (LeastCollisionChance(), 1 - Real.Exp(-1));
        bool near = lows.All(x => (x / low).IsNearOne(percent: 1)) && highs.All(x => (x / high).IsNearOne(percent: 1));
        string ranges = lows.Zip(highs, (from, to) => $"{from.ToFixed(4)} to {to.ToFixed(4)}").AsList();
        return Finding.That($"{low.ToFixed(4)} to {high.ToFixed(4)} at c = 2", near, $"{ranges} at k = 10^2, 10^4").AsTrend();
    }

    private static Claim Collision039 => new("collision-039", CollisionChanceAtTwo)
    {
        Source = "sec:limitations",
        Statement = "The collision chance at c = 2.",
        Evidence = Evidence.CertifiedDecimal,
        Remark = "This is the lower end of the range.",
    };

    private static Finding CollisionChanceAtTwo() => Finding.Figures("0.39", LeastCollisionChance());

    private static Claim FallbackRate => new("fallback-rate", CompletionFallsAsTheSparsityGrows)
    {
        Source = "sec:limitations",
        Statement = "With primes that grow with k, the dense route grows more likely with k.",
        Evidence = Evidence.InstancesOnly,
        Remark = "This is the exact chance for a uniform support, over the four smallest primes from k. It is a trend: "
            + "from k to k + 1 the primes can jump and the chance rise.",
    };

    private static Finding CompletionFallsAsTheSparsityGrows()
    {
        int[] ks = [3, 8, 15, 20, 50];
        Cyclotomic[] chances = [.. ks.Select(k => (Cyclotomic)Plans.Smallest(k, 4).Survival)];
        bool falls = chances.Zip(chances.Skip(1)).All(pair => pair.First > pair.Second);
        return Finding.That("completion falls", falls, $"{chances.Select(chance => chance.Approximate(3)).AsList()} at k = {ks.AsList()}");
    }

    private static Claim Stirling => new("stirling", BinomialIsNearItsEstimate)
    {
        Source = "rem:lower-bound",
        Statement = "log2 C(N,k) is about k log2(N/k) + k.",
        Evidence = Evidence.InstancesOnly,
        Recorded = Verdict.Asymptotic,
        Remark = "The linear term tends to k log2 e, which is 1.44k.",
    };

    private static Finding BinomialIsNearItsEstimate()
    {
        Real exact = Reals.Log2(Combinations.Count(46189, 8));
        Real estimate = (8 * Reals.Log2(Reals.Ratio(46189, 8))) + 8;
        string computed = $"{exact.ToFixed(3)} against {estimate.ToFixed(3)} at N = 46189, k = 8";
        return Finding.That("about equal", (exact / estimate).IsNearOne(percent: 5), computed).AsTrend();
    }

    private static Real LeastCollisionChance() => 1 - Real.Exp(Reals.Ratio(-1, 2));

    private static int[] Batches(int k) => [.. Plan.AtLeast(k, Million).Primes.Select(p => 64 * p)];
}
