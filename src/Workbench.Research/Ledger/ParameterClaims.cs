using static Workbench.Research.Check;
using static Workbench.Research.Evidence;
using static Workbench.Research.Facts;

namespace Workbench.Research;

/// <summary>Claims about primes, lengths and probabilities.</summary>
internal static class ParameterClaims
{
    private const int Million = 1_000_000;

    private static readonly Lazy<int[]> PrimeCounts = new(Sieve);

    /// <summary>The sparsities of tab:prime-availability.</summary>
    public static int[] TableRows { get; } = [8, 10, 15, 20, 50];

    public static Claim[] All { get; } =
    [
        new("table-exact", "tab:prime-availability", "The table's prime lists and exact lengths.", ExactIdentity, () => Parts(
            Same("11 13 17 19 23 29, 11 13 17 19 23 29, 17 19 23 29 31 37, 23 29 31 37 41 43, 53 59 61 67 71 73", List(TableRows.Select(k => string.Join(' ', Row(k, 6).Primes)))),
            Same("46189, 1062347, 30808063, 215441, 6678671, 765049, 12780049", List([Row(8, 4).N, Row(8, 5).N, Row(8, 6).N, Row(15, 4).N, Row(15, 5).N, Row(20, 4).N, Row(50, 4).N])))),
        new("table-approx", "tab:prime-availability", "The table's rounded lengths.", CertifiedDecimal, () =>
            Figures("2.5e8 3.1e7 1.3e9 9.1e8 6.6e10", (long)Row(15, 6).N, (long)Row(20, 5).N, (long)Row(20, 6).N, (long)Row(50, 5).N, (long)Row(50, 6).N)),
        new("table-c", "def:transform-family", "c = 4 covers the whole table.", ExhaustiveEnumeration, () =>
            That("c <= 4", TableRows.All(k => Row(k, 6).LeastC <= 4), $"the most needed is {TableRows.Max(k => Row(k, 6).LeastC)}")),
        new("prime-counts", "lem:prime-existence, sec:computational", "The primes in [10,20], [15,30], [20,40] and [50,100]; too few in [8,16] for four stages.", ExhaustiveEnumeration, () => Parts(
            Same("4, 4, 4, 10", List([Between(10, 20), Between(15, 30), Between(20, 40), Between(50, 100)])),
            That("fewer than 4", Between(8, 16) < 4, $"{Between(8, 16)}"))),
        new("prime-bound", "lem:prime-existence", "[k,2k] has at least 0.44k/ln k primes for 3 <= k < 300; that bound at k = 20 and 50.", ExhaustiveEnumeration, () => Parts(
            Always("the bound", "values of k", Range(3, 299), k => Between(k, 2 * k) > Bound(k)),
            Figures("2.94 5.62", Bound(20), Bound(50)))),
        new("dusart", "lem:prime-existence", "Dusart's two bounds on pi(x), and the constants drawn from them at k = 300.", InstancesOnly, Dusart,
            Remark: "The bounds are Dusart's theorems; this checks them for the integers up to 10^6."),
        new("prime-density", "lem:prime-existence", "[k,ck] has about (c-1)k/ln k primes.", InstancesOnly, Density, Verdict.Asymptotic),
        new("c-rule", "sec:algorithm-overview", "Choosing c with (c-1)k/ln k >= L supplies L primes.", ExactIdentity, () =>
            Always("at least L primes", "cases", [(K: 8, L: 3), (K: 15, L: 5)], x => x.K / Real.Log(x.K) > x.L && Between(x.K, 2 * x.K) < x.L
                ? $"k = {x.K}, c = 2, L = {x.L} meets the rule ({(x.K / Real.Log(x.K)).ToFixed(3)}), but the interval has {Between(x.K, 2 * x.K)} primes" : null),
            Verdict.Refuted, "A rule of thumb. The theorems assume the primes exist, and do not use it."),
        new("family-bounds", "def:transform-family, subsec:sampling-operator", "Every plan with k < 20 and c = 2, 3, 4 obeys the stated size bounds.", ExhaustiveEnumeration, () =>
            Always("N odd, k^L <= N <= (ck)^L, N >= k(k+1), k log2 N < N, 3(p1+...+pL) <= 3Lck", "plans", Family(), ObeysBounds)),
        new("log-gap", "subsec:sampling-operator", "k + 1 > log2(k^2 + k) from k = 3, and 4 log2 5 > 5.", InstancesOnly, () => Parts(
            Always("the gap", "values of k", Range(3, 999), k => BigInteger.Pow(2, k + 1) > (k * k) + k),
            That("above 5", 4 * Real.Log2(5) > 5, (4 * Real.Log2(5)).ToFixed(4)))),
        new("log2-12", "subsec:sampling-operator", "log2 12.", CertifiedDecimal, () => Figures("3.59", Real.Log2(12)), Verdict.Rounding),
        new("params-k50", "sec:computational", "The parameters for k = 50 and a target length of 10^6.", CertifiedDecimal, () => Parts(
            Figures("19.93 5.64", Real.Log2(Million), Real.Log2(50)),
            Same("L = 4", $"L = {(Real.Log2(Million) / Real.Log2(50)).Ceiling()}"),
            Same("3392, 3776, 3904, 4288, mean 3840", $"{List(Batches(50))}, mean {Batches(50).Average()}"))),
        new("params-k15", "sec:computational", "The parameters for k = 15 and a target length of 10^6.", ExactIdentity, () =>
            Same("L = 5, 1088 to 1984, above 1920", $"L = {Batches(15).Length}, {Batches(15).Min()} to {Batches(15).Max()}, {(Batches(15).Max() > 128 * 15 ? "above" : "within")} {128 * 15}")),
        new("batch-64p", "rem:64k-implementation", "An FFT of length 64p batches a stage.", ExhaustiveEnumeration, () => OnOurReading(
            Always("a stage of 64p samples", "stages", Constructions.A.Primes, p => Constructions.A.N % (ulong)(64 * p) is var rest and not 0 ? $"46189 mod {64 * p} = {rest}, so no such decimation exists" : null)),
            Verdict.Unsupported, "The paper gives no construction, and keeps the remark outside its theorems. Padding the p samples with zeros would work, and add nothing."),
        new("collision-range", "rem:engineering-regime", "The chance 1 - (1 - 1/p)^(k-1) lies between 1 - e^(-1/c) and 1 - 1/e.", CertifiedDecimal, () =>
            Always("in the range, at c = 2", "stages", from k in Range(3, 19) from p in Primes.From(k).TakeWhile(p => p <= 2 * k) select (k, p), x =>
                1 - Real.Ratio(x.p - 1, x.p).Pow(x.k - 1) is var chance && (chance < LowEnd || chance > 1 - Real.Exp(-1)) ? $"k = {x.k}, p = {x.p} gives {chance.ToFixed(4)}, and the lower end is {LowEnd.ToFixed(4)}" : null),
            Verdict.Refuted, "The range is that of the limit, which the remark offers as a heuristic."),
        new("collision-039", "sec:limitations", "The collision chance at c = 2.", CertifiedDecimal, () => Figures("0.39", LowEnd), Remark: "This is the lower end of the range."),
        new("fallback-rate", "sec:limitations", "The dense route grows more likely with k.", InstancesOnly, FallbackRate),
        new("stirling", "rem:lower-bound", "log2 C(N,k) is about k log2(N/k) + k.", InstancesOnly, Stirling, Verdict.Asymptotic, "The linear term tends to k log2 e, which is 1.44k."),
    ];

    private static Real LowEnd => 1 - Real.Exp(Real.Ratio(-1, 2));

    /// <summary>A plan of tab:prime-availability.</summary>
    public static Plan Row(int k, int stages) => new(k, [.. Primes.From(k).Take(stages)]);

    private static int Between(int low, int high) => PrimeCounts.Value[high] - PrimeCounts.Value[low - 1];

    private static Real Bound(int k) => Real.Ratio(44 * k, 100) / Real.Log(k);

    private static int[] Batches(int k) => [.. Plan.AtLeast(k, Million).Primes.Select(p => 64 * p)];

    private static IEnumerable<(int K, int C, int[] Primes)> Family() =>
        from k in Range(3, 19)
        from c in Range(2, 4)
        let primes = Primes.From(k).TakeWhile(p => p <= c * k).ToArray()
        from stages in Range(2, primes.Length)
        from chosen in Combinations.Subsets(primes, stages)
        select (k, c, chosen);

    private static string? ObeysBounds((int K, int C, int[] Primes) plan)
    {
        (int k, int c, int[] primes) = plan;
        BigInteger n = primes.Aggregate(BigInteger.One, (product, p) => product * p);
        return !n.IsEven && BigInteger.Pow(k, primes.Length) <= n && n <= BigInteger.Pow(c * k, primes.Length) && n >= k * (k + 1)
            && BigInteger.Pow(n, k).GetBitLength() <= n && primes.Sum() <= primes.Length * c * k ? null : $"k = {k}, primes {Set(primes)}";
    }

    private static Finding Dusart()
    {
        static Real Curve(int x, Real a) => x / Real.Log(x) * (1 + (a / Real.Log(x)));
        Real upper = Real.Parse("1.2762"), factor = Real.Log(300) / Real.Log(600), term = upper / Real.Log(300);
        Real rho = (2 * factor * (1 + (1 / Real.Log(600)))) - 1 - term;

        // From x = 8 both curves rise with x, as pi does, so one comparison covers a whole block of integers.
        bool Holds(int from, int to) =>
            ((from >= 8 || from == to) && (to < 599 || Between(1, from) > Curve(to, 1)) && Between(1, to) < Curve(from, upper))
            || (from < to && Holds(from, (from + to) / 2) && Holds(((from + to) / 2) + 1, to));
        bool both = Holds(2, Million);
        return Parts(
            That("both bounds", both, both ? "true up to 10^6" : "fails below 10^6"),
            That("> 0.89, < 0.23, rho >= 0.55", factor > Real.Parse("0.89") && term < Real.Parse("0.23") && rho > Real.Parse("0.55"), List([factor.ToFixed(4), term.ToFixed(4), rho.ToFixed(4)])));
    }

    private static Finding Density()
    {
        Real[] ratios = [.. ((int[])[100, 10_000, Million]).Select(k => Between(k, 2 * k) * Real.Log(k) / k)];
        return Trend(That("ratio tends to 1", ratios.All(r => r > Real.Parse("0.95") && r < Real.Parse("1.05")), $"{List(ratios.Select(r => r.ToFixed(3)))} at c = 2 and k = 10^2, 10^4, 10^6"));
    }

    private static Finding FallbackRate()
    {
        Real[] rates = [.. Range(3, 8).Select(k => Real.Of(new Plan(k, Constructions.A.Primes).Survival))];
        return That("completion falls", rates.Zip(rates.Skip(1)).All(r => r.First > r.Second), $"{List(rates.Select(r => r.ToFixed(7)))} at N = 46189 and k = 3 to 8");
    }

    private static Finding Stirling()
    {
        Real exact = Real.Log2(Combinations.Count(46189, 8)), estimate = (8 * Real.Log2(Real.Ratio(46189, 8))) + 8;
        return Trend(That("about equal", exact / estimate > Real.Parse("0.95") && exact / estimate < Real.Parse("1.05"), $"{exact.ToFixed(3)} against {estimate.ToFixed(3)} at N = 46189, k = 8"));
    }

    // pi(x) for x up to two million.
    private static int[] Sieve()
    {
        var composite = new bool[(2 * Million) + 1];
        var counts = new int[composite.Length];
        for (int n = 2; n < counts.Length; n++)
        {
            counts[n] = counts[n - 1] + (composite[n] ? 0 : 1);
            for (long multiple = (long)n * n; !composite[n] && multiple < composite.Length; multiple += n)
            {
                composite[multiple] = true;
            }
        }

        return counts;
    }
}
