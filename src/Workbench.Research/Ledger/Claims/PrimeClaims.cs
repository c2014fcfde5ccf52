namespace Workbench.Research;

/// <summary>Claims about the supply of primes, and the table of lengths.</summary>
internal static class PrimeClaims
{
    private const int Million = 1_000_000;

    private static readonly Lazy<int[]> PrimeCountsUpTo = new(Sieve);

    public static Claim[] All =>
    [
        TableExact, TableApprox, TableC, PrimeCounts, PrimeBound, Dusart, PrimeDensity, CRule,
    ];

    private static Claim TableExact => new("table-exact", TableHasThesePrimesAndLengths)
    {
        Source = "tab:prime-availability",
        Statement = "The table's prime lists and exact lengths.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding TableHasThesePrimesAndLengths()
    {
        const string primes = "11 13 17 19 23 29, 11 13 17 19 23 29, 17 19 23 29 31 37, 23 29 31 37 41 43, 53 59 61 67 71 73";
        const string lengths = "46189, 1062347, 30808063, 215441, 6678671, 765049, 12780049";
        (int K, int Stages)[] printedExactly = [(8, 4), (8, 5), (8, 6), (15, 4), (15, 5), (20, 4), (50, 4)];
        return Finding.AllOf(
            Finding.Matches(primes, Plans.TableSparsities.Select(k => string.Join(' ', Plans.Smallest(k, 6).Primes)).AsList()),
            Finding.Matches(lengths, printedExactly.Select(Length).AsList()));
    }

    private static Claim TableApprox => new("table-approx", TableRoundsItsLengths)
    {
        Source = "tab:prime-availability",
        Statement = "The table's rounded lengths.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding TableRoundsItsLengths()
    {
        (int K, int Stages)[] rounded = [(15, 6), (20, 5), (20, 6), (50, 5), (50, 6)];
        return Finding.Figures("2.5e8 3.1e7 1.3e9 9.1e8 6.6e10", [.. rounded.Select(row => (Real)Length(row))]);
    }

    private static Claim TableC => new("table-c", FourCoversTheTable)
    {
        Source = "def:transform-family",
        Statement = "c = 4 covers the whole table.",
        Evidence = Evidence.ExhaustiveEnumeration,
    };

    private static Finding FourCoversTheTable()
    {
        Rationals.Rational most = Plans.Table.Max(plan => plan.LeastC);
        return Finding.That("c <= 4", most <= 4, $"the most needed is {most}");
    }

    private static Claim PrimeCounts => new("prime-counts", IntervalsHaveTheseCounts)
    {
        Source = "lem:prime-existence, sec:computational",
        Statement = "The primes in [10,20], [15,30], [20,40] and [50,100]; too few in [8,16] for four stages.",
        Evidence = Evidence.ExhaustiveEnumeration,
    };

    private static Finding IntervalsHaveTheseCounts()
    {
        int[] counts = [Between(10, 20), Between(15, 30), Between(20, 40), Between(50, 100)];
        return Finding.AllOf(
            Finding.Matches("4, 4, 4, 10", counts.AsList()),
            Finding.That("fewer than 4", Between(8, 16) < 4, $"{Between(8, 16)}"));
    }

    private static Claim PrimeBound => new("prime-bound", SmallIntervalsMeetTheBound)
    {
        Source = "lem:prime-existence",
        Statement = "[k,2k] has at least 0.44k/ln k primes for 3 <= k < 300; that bound at k = 20 and 50.",
        Evidence = Evidence.ExhaustiveEnumeration,
    };

    private static Finding SmallIntervalsMeetTheBound()
    {
        static Real Bound(int k) => Reals.Ratio(44 * k, 100) / Real.Log(k);

        return Finding.AllOf(
            Finding.ForAll("the bound", "values of k", Integers.From(3, 299), k => Between(k, 2 * k) > Bound(k)),
            Finding.Figures("2.94 5.62", Bound(20), Bound(50)));
    }

    private static Claim Dusart => new("dusart", DusartsBoundsGiveTheConstants)
    {
        Source = "lem:prime-existence",
        Statement = "Dusart's two bounds on pi(x), and the constants drawn from them at k = 300.",
        Evidence = Evidence.InstancesOnly,
        Remark = "The bounds are Dusart's theorems; this checks them for the integers up to 10^6.",
    };

    private static Finding DusartsBoundsGiveTheConstants()
    {
        static Real Curve(int x, Real a) => x / Real.Log(x) * (1 + (a / Real.Log(x)));
        Real upper = Reals.Parse("1.2762");

        // From x = 8 both curves rise with x, as pi does, so one comparison covers a whole block of integers.
        bool Holds(int from, int to)
        {
            bool aboveLower = to < 599 || Between(1, from) > Curve(to, 1);
            bool whole = (from >= 8 || from == to) && aboveLower && Between(1, to) < Curve(from, upper);
            int middle = (from + to) / 2;
            return whole || (from < to && Holds(from, middle) && Holds(middle + 1, to));
        }

        bool both = Holds(2, Million);
        Real factor = Real.Log(300) / Real.Log(600), term = upper / Real.Log(300);
        Real rho = (2 * factor * (1 + (1 / Real.Log(600)))) - 1 - term;
        bool constants = factor > Reals.Parse("0.89") && term < Reals.Parse("0.23") && rho > Reals.Parse("0.55");
        return Finding.AllOf(
            Finding.That("both bounds", both, both ? "true up to 10^6" : "fails below 10^6"),
            Finding.That("> 0.89, < 0.23, rho >= 0.55", constants, $"{factor.ToFixed(4)}, {term.ToFixed(4)}, {rho.ToFixed(4)}"));
    }

    private static Claim PrimeDensity => new("prime-density", CountsFollowTheDensity)
    {
        Source = "lem:prime-existence",
        Statement = "[k,ck] has about (c-1)k/ln k primes.",
        Evidence = Evidence.InstancesOnly,
        Recorded = Verdict.Asymptotic,
    };

    private static Finding CountsFollowTheDensity()
    {
        int[] ks = [100, 10_000, Million];
        Real[] ratios = [.. ks.Select(k => Between(k, 2 * k) * Real.Log(k) / k)];
        string computed = $"{ratios.Select(ratio => ratio.ToFixed(3)).AsList()} at c = 2 and k = 10^2, 10^4, 10^6";
        return Finding.That("ratio tends to 1", ratios.All(ratio => ratio.IsNearOne(percent: 5)), computed).AsTrend();
    }

    private static Claim CRule => new("c-rule", WidenedIntervalSuppliesThePrimes)
    {
        Source = "sec:algorithm-overview",
        Statement = "Widening the interval to [k,ck] with (c-1)k/ln k >= L supplies L primes.",
        Evidence = Evidence.ExactIdentity,
        Recorded = Verdict.Refuted,
        Remark = "A rule of thumb. The theorems assume the primes exist, and do not use it.",
    };

    private static Finding WidenedIntervalSuppliesThePrimes()
    {
        (int k, int c, int stages) = (8, 3, 6);
        Real estimate = (c - 1) * k / Real.Log(k);
        int supply = Between(k, c * k);
        return Finding.That(
            "at least L primes",
            estimate < stages || supply >= stages,
            $"k = {k}, c = {c}, L = {stages} meets the rule ({estimate.ToFixed(3)}), and [{k},{c * k}] has {supply} primes");
    }

    private static long Length((int K, int Stages) row) => (long)Plans.Smallest(row.K, row.Stages).N;

    private static int Between(int low, int high) => PrimeCountsUpTo.Value[high] - PrimeCountsUpTo.Value[low - 1];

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
