namespace Workbench.Research;

/// <summary>The figures of the paper's adaptive-view design note, which its algorithm does not use.</summary>
internal static class ViewClaims
{
    public static Claim[] All =>
    [
        ViewP, ViewP3, ViewYield, ViewYield6, ViewRounds, ViewFixed, ViewChoices, ViewCover,
    ];

    private static Claim ViewP => new("view-p", ChancesAtSixAndTwo)
    {
        Source = "tab:adaptive-views",
        Statement = "p = e^(-1/theta) at theta = 6 and 2.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding ChancesAtSixAndTwo() => Finding.Figures("0.846 0.607", AloneChance(6), AloneChance(2));

    private static Claim ViewP3 => new("view-p3", ChanceAtThree)
    {
        Source = "tab:adaptive-views",
        Statement = "At theta = 3, the chance p that a tone is alone in a view is 0.716.",
        Evidence = Evidence.CertifiedDecimal,
        Recorded = Verdict.Rounding,
        Remark = "The figure is printed twice, and is truncated, in a table of illustrative targets.",
    };

    private static Finding ChanceAtThree() => Finding.Figures("0.716", AloneChance(3));

    private static Claim ViewYield => new("view-yield", YieldsOfTheLastRows)
    {
        Source = "tab:adaptive-views",
        Statement = "The first-pass yields of the last three rows, in percent.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding YieldsOfTheLastRows() =>
        Finding.Figures("37 49 68", Yield(theta: 3, views: 3), Yield(theta: 2, views: 4), Yield(theta: 3, views: 4));

    private static Claim ViewYield6 => new("view-yield6", YieldOfTheFirstRow)
    {
        Source = "tab:adaptive-views",
        Statement = "The first row's views yield about 60% of the tones.",
        Evidence = Evidence.CertifiedDecimal,
        Recorded = Verdict.Rounding,
        Remark = "The paper marks it as approximate.",
    };

    private static Finding YieldOfTheFirstRow() => Finding.Figures("60", Yield(theta: 6, views: 3));

    private static Claim ViewRounds => new("view-rounds", RoundsFollowTheYields)
    {
        Source = "tab:adaptive-views",
        Statement = "The first three rows need 2 to 3 rounds, and the last needs 1 to 2.",
        Evidence = Evidence.InstancesOnly,
        Recorded = Verdict.Unsupported,
        Remark = "The paper calls the table illustrative, and gives no formula or target for this column. "
            + "Rounded up, 1/yield fits three of its four rows.",
    };

    private static Finding RoundsFollowTheYields()
    {
        Real[] means = [100 / Yield(6, 3), 100 / Yield(3, 3), 100 / Yield(2, 4), 100 / Yield(3, 4)];
        bool inRanges = means[..3].All(mean => mean > 2 && mean < 3) && means[3] < 2;
        string computed = $"read as 1/yield they would be {means.Select(mean => mean.ToFixed(2)).AsList()}";
        return Finding.That("2-3, 2-3, 2-3, 1-2", inRanges, computed).OnOurReading();
    }

    private static Claim ViewFixed => new("view-fixed", FixedViewsCoverMore)
    {
        Source = "app:keyed-multiview",
        Statement = "At k = 8 and theta = 6 the moduli cover more than (6k)^3, and so N = 120000.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding FixedViewsCoverMore()
    {
        const int n = 120_000, least = 6 * 8, cube = least * least * least;
        int[] moduli = [.. Primes.From(least).Take(3)];
        int product = moduli[0] * moduli[1] * moduli[2];
        int triples = Enumerable.Range(0, n).DistinctBy(f => (f % moduli[0], f % moduli[1], f % moduli[2])).Count();
        return Finding.AllOf(
            Finding.Matches("53, 59, 61: 190747 against 110592", $"{moduli.AsList()}: {product} against {cube}"),
            Finding.That("120000 is covered", triples == n, $"its frequencies have {triples} residue triples"));
    }

    private static Claim ViewChoices => new("view-choices", SchedulesAreAsWorked)
    {
        Source = "app:keyed-multiview",
        Statement = "The three worked schedules.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding SchedulesAreAsWorked()
    {
        static string Written(AdaptiveViews views) => $"{views.LeastTheta}: {views.Moduli.AsList()}: {views.LeastTripleProduct}";

        AdaptiveViews large = AdaptiveViews.For(1_000_000, 50);
        return Finding.AllOf(
            Finding.Matches("2: 17, 19, 23, 29: 7429", Written(AdaptiveViews.For(1024, 8))),
            Finding.Matches("2: 37, 41, 43, 47: 65231", Written(AdaptiveViews.For(16384, 16))),
            Finding.That("2: at least 10^6", large.LeastTheta == 2 && large.LeastTripleProduct >= 1_000_000, Written(large)));
    }

    private static Claim ViewCover => new("view-cover", AnyThreeViewsCover)
    {
        Source = "app:keyed-multiview",
        Statement = "Any three views cover N, so residue triples are unique.",
        Evidence = Evidence.InstancesOnly,
        Remark = "The paper leaves the four-view case open, but it follows too: every modulus is at least theta_min k.",
    };

    private static Finding AnyThreeViewsCover()
    {
        IEnumerable<(int K, int N)> pairs = from k in Integers.From(3, 19) from n in Integers.From(1, 2999) select (k, n);
        return Finding.ForAll("covered", "pairs of k < 20 and N < 3000", pairs, pair =>
            AdaptiveViews.For((ulong)pair.N, pair.K).LeastTripleProduct >= pair.N);
    }

    private static Real AloneChance(int theta) => Real.Exp(Reals.Ratio(-1, theta));

    // The percentage of tones that are alone in at least three of the views.
    private static Real Yield(int theta, int views)
    {
        Real p = AloneChance(theta);
        return 100 * p.Pow(3) * (views == 3 ? 1 : 4 - (3 * p));
    }
}
