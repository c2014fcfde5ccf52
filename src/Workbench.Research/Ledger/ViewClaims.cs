using static Workbench.Research.Check;
using static Workbench.Research.Evidence;
using static Workbench.Research.Facts;

namespace Workbench.Research;

/// <summary>The figures of the paper's adaptive-view design note, which its algorithm does not use.</summary>
internal static class ViewClaims
{
    private const string Table = "tab:adaptive-views", Appendix = "app:keyed-multiview";

    public static Claim[] All { get; } =
    [
        new("view-p", Table, "p = e^(-1/theta) at theta = 6 and 2.", CertifiedDecimal, () => Figures("0.846 0.607", P(6), P(2))),
        new("view-p3", Table, "p at theta = 3, printed twice.", CertifiedDecimal, () => Figures("0.716", P(3)), Verdict.Rounding),
        new("view-yield", Table, "The first-pass yields of the last three rows, in percent.", CertifiedDecimal, () => Figures("37 49 68", Yield(3, 3), Yield(2, 4), Yield(3, 4))),
        new("view-yield6", Table, "The yield of the first row, in percent.", CertifiedDecimal, () => Figures("60", Yield(6, 3)), Verdict.Rounding),
        new("view-rounds", Table, "The rounds that each row needs.", InstancesOnly, Rounds, Verdict.Unsupported, "The paper gives no formula or target for this column."),
        new("view-fixed", Appendix, "At k = 8 and theta = 6 the moduli cover more than (6k)^3, and so N = 120000.", ExactIdentity, Fixed),
        new("view-choices", Appendix, "The three worked schedules.", ExactIdentity, () => Parts(
            Same("2: 17, 19, 23, 29: 7429", Schedule(1024, 8)),
            Same("2: 37, 41, 43, 47: 65231", Schedule(16384, 16)),
            That("2: at least 10^6", AdaptiveViews.For(1_000_000, 50) is { LeastTheta: 2 } views && views.LeastTripleProduct >= 1_000_000, Schedule(1_000_000, 50)))),
        new("view-cover", Appendix, "Any three views cover N, so residue triples are unique.", InstancesOnly, () =>
            Always("covered", "pairs of k < 20 and N < 3000", from k in Range(3, 19) from n in Range(1, 2999) select (k, n), x => AdaptiveViews.For((ulong)x.n, x.k).LeastTripleProduct >= x.n),
            Remark: "The paper leaves the four-view case open, but it follows too: every modulus is at least theta_min k."),
    ];

    private static Real P(int theta) => Real.Exp(Real.Ratio(-1, theta));

    private static Real Yield(int theta, int views) => 100 * P(theta).Pow(3) * (views == 3 ? 1 : 4 - (3 * P(theta)));

    private static string Schedule(ulong n, int k)
    {
        AdaptiveViews views = AdaptiveViews.For(n, k);
        return $"{views.LeastTheta}: {List(views.Moduli)}: {views.LeastTripleProduct}";
    }

    private static Finding Fixed()
    {
        var views = new AdaptiveViews(6, 6, [.. Primes.From(48).Take(3)]);
        return Same("53, 59, 61: 190747 against 110592", $"{List(views.Moduli)}: {views.LeastTripleProduct} against {48 * 48 * 48}");
    }

    private static Finding Rounds()
    {
        Real[] means = [100 / Yield(6, 3), 100 / Yield(3, 3), 100 / Yield(2, 4), 100 / Yield(3, 4)];
        return OnOurReading(That(
            "2-3, 2-3, 2-3, 1-2",
            means[..3].All(mean => mean > 2 && mean < 3) && means[3] < 2,
            $"read as 1/yield they would be {List(means.Select(mean => mean.ToFixed(2)))}"));
    }
}
