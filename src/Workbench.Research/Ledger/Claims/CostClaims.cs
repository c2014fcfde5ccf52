namespace Workbench.Research;

/// <summary>The cost theorems, against counts from the real engine on every plan of the paper's table.</summary>
internal static class CostClaims
{
    public static Claim[] All =>
    [
        Costs, Space,
    ];

    private static Claim Costs => new("costs", CountsFollowTheBounds)
    {
        Source = "thm:sampling-bluestein, thm:sparse-path-complexity, thm:cost-comparison-model, prop:verifier-cost",
        Statement = "The sparse path's samples and operations in both decoding models.",
        Evidence = Evidence.InstancesOnly,
        Recorded = Verdict.Asymptotic,
        Remark = "Our stage DFT costs p^2, not the p log p that the paper charges for a fast one, so the counts bear "
            + "on every term of its bounds but that one. The dense route's N log N is not measured either: ours costs "
            + "N(p1+...+pL) at most.",
    };

    private static Finding CountsFollowTheBounds()
    {
        Counts[] rows = [.. Plans.Table.Select(Measure)];

        // A ratio that stays within a factor of 3 while k grows 6-fold and N a million-fold is taken to be bounded.
        Finding Level(string bound, Func<Counts, long> count, Func<int, Real, int, Real> growth)
        {
            Real Ratio(Counts row) => count(row) / growth(row.Plan.K, Reals.Log2((long)row.Plan.N), row.Plan.Primes.Count);
            Real[] ratios = [.. rows.Select(Ratio).OrderBy(ratio => ratio.Rounded(6))];
            return Finding.That(bound, ratios[^1] < 3 * ratios[0], $"ratio {ratios[0].ToFixed(2)} to {ratios[^1].ToFixed(2)}");
        }

        static bool ReadsTheStatedSamples(Counts row) => row.Passed && row.Samples == (3 * row.Plan.Primes.Sum()) + (2 * row.Plan.K);
        Finding all = Finding.AllOf(
            Finding.ForAll("3(p1+...+pL) + 2k samples", "plans", rows, ReadsTheStatedSamples),
            Level("samples O(k log N)", row => row.Samples, (k, logN, _) => k * logN),
            Level("oracle decoding O(kL)", row => row.Oracle.Decoding, (k, _, stages) => k * stages),
            Level("comparison decoding O(k log^2 N / log k)", row => row.Comparison.Decoding, (k, logN, _) => k * logN * logN / Reals.Log2(k)),
            Level("oracle verifier O(k^2)", row => row.Oracle.Verifying, (k, _, _) => k * k),
            Level("comparison verifier O(k^2 + k log N)", row => row.Comparison.Verifying, (k, logN, _) => k * (k + logN)));
        return all.AsTrend() with { Table = [Counts.Header, .. rows.Select(row => row.Cells)] };
    }

    private static Claim Space => new("space", WorkingSetIsSmall)
    {
        Source = "thm:space-complexity",
        Statement = "The working set is O(k + L), about 24 entries at k = 20, L = 4.",
        Evidence = Evidence.InstancesOnly,
        Recorded = Verdict.Asymptotic,
    };

    private static Finding WorkingSetIsSmall()
    {
        Plan plan = Plans.B;
        RunTrace trace = SparseFft.Attempt(plan, Adjacent(plan));
        (int bins, int labels) = (trace.Stages.Max(stage => stage.Prime), trace.Stages.Max(stage => stage.Labels.Count));
        return Finding.AllOf(
            Finding.Matches("24", $"{trace.Candidates.Count + trace.Stages.Count}"),
            Finding.That("O(k) in a stage", bins <= 2 * plan.K && labels <= plan.K, $"at most {bins} bins and {labels} labels")).AsTrend();
    }

    // k adjacent tones survive, and in mid-range their labels have as many bits as a random one.
    private static Signal Adjacent(Plan plan) =>
        Constructions.UnitTones(plan, Integers.From(1, plan.K).Select(i => (plan.N / 3) + (ulong)i));

    private static Counts Measure(Plan plan)
    {
        RunTrace Run(CountingArithmetic counter) => SparseFft.Attempt(plan, Adjacent(plan), new RunOptions().WithArithmetic(counter));
        CountingArithmetic oracle = new(plan.N, DecodingModel.Oracle), comparison = new(plan.N, DecodingModel.Comparison);
        (RunTrace first, RunTrace second) = (Run(oracle), Run(comparison));
        return new(plan, first.IsSparse && second.IsSparse, first.SamplesRead, oracle, comparison);
    }

    private sealed record Counts(Plan Plan, bool Passed, long Samples, CountingArithmetic Oracle, CountingArithmetic Comparison)
    {
        public static string[] Header =>
        [
            "k", "L", "N", "samples", "stage DFTs (p^2)",
            "decoding, oracle", "decoding, comparison", "verifier, oracle", "verifier, comparison",
        ];

        public string[] Cells =>
        [
            $"{Plan.K}", $"{Plan.Primes.Count}", $"{Plan.N}", $"{Samples}", $"{Oracle.Transforms}",
            $"{Oracle.Decoding}", $"{Comparison.Decoding}", $"{Oracle.Verifying}", $"{Comparison.Verifying}",
        ];

        public override string ToString() => $"{Plan}: {Samples} samples";
    }
}
