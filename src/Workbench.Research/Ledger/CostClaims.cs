using static Workbench.Research.Check;
using static Workbench.Research.Evidence;

namespace Workbench.Research;

/// <summary>The cost theorems, against counts from the real engine on every plan of the paper's table.</summary>
internal static class CostClaims
{
    public static Claim[] All { get; } =
    [
        new("costs", "thm:sampling-bluestein, thm:sparse-path-complexity, thm:cost-comparison-model, prop:verifier-cost", "The sparse path's samples and operations in both decoding models.", InstancesOnly, Costs, Verdict.Asymptotic,
            "Our stage DFT costs p^2, not the p log p that the paper charges for a fast one, so the counts bear on every term of its bounds but that one. The dense route's N log N is not measured either: ours costs N(p1+...+pL) at most."),
        new("space", "thm:space-complexity", "The working set is O(k + L), about 24 entries at k = 20, L = 4.", InstancesOnly, Space, Verdict.Asymptotic),
    ];

    private static Finding Costs()
    {
        Counts[] rows = [.. from k in ParameterClaims.TableRows from l in Range(4, 6) select Measure(ParameterClaims.Row(k, l))];

        // A ratio that stays within a factor of 3 while k grows 6-fold and N a million-fold is taken to be bounded.
        Finding Level(string bound, Func<Counts, long> count, Func<Plan, Real> growth)
        {
            BigInteger[] ratios = [.. rows.Select(row => (count(row) / growth(row.Plan)).Rounded(2))];
            return That(bound, ratios.Max() <= 3 * ratios.Min(), $"ratio {Rounding.Format(ratios.Min(), 2)} to {Rounding.Format(ratios.Max(), 2)}");
        }

        static Real Log(Plan plan) => Real.Log2((long)plan.N);
        return Trend(Parts(
            Always("3(p1+...+pL) + 2k samples", "plans", rows, row => row.Passed && row.Samples == (3 * row.Plan.Primes.Sum()) + (2 * row.Plan.K)),
            Level("samples O(k log N)", row => row.Samples, plan => plan.K * Log(plan)),
            Level("oracle decoding O(kL)", row => row.Oracle.Decoding, plan => plan.K * plan.Primes.Count),
            Level("comparison decoding O(k log^2 N / log k)", row => row.Comparison.Decoding, plan => plan.K * Log(plan) * Log(plan) / Real.Log2(plan.K)),
            Level("oracle verifier O(k^2)", row => row.Oracle.Verifying, plan => plan.K * plan.K),
            Level("comparison verifier O(k^2 + k log N)", row => row.Comparison.Verifying, plan => plan.K * (plan.K + Log(plan))))) with
        {
            Table =
            [
                ["k", "L", "N", "samples", "stage DFTs (p^2)", "decoding, oracle", "decoding, comparison", "verifier, oracle", "verifier, comparison"],
                .. rows.Select(r => Array.ConvertAll<object, string>(
                    [r.Plan.K, r.Plan.Primes.Count, r.Plan.N, r.Samples, r.Oracle.Transforms, r.Oracle.Decoding, r.Comparison.Decoding, r.Oracle.Verifying, r.Comparison.Verifying], cell => $"{cell}")),
            ],
        };
    }

    private static Finding Space()
    {
        Plan plan = Constructions.B;
        RunTrace trace = SparseFft.Attempt(plan, Adjacent(plan));
        return Trend(Parts(
            Same("24", $"{trace.Candidates.Count + trace.Stages.Count}"),
            That("O(k) in a stage", trace.Stages.All(s => s.Prime <= 2 * plan.K && s.Labels.Count <= plan.K), $"at most {trace.Stages.Max(s => s.Prime)} bins and {trace.Stages.Max(s => s.Labels.Count)} labels")));
    }

    // k adjacent tones survive, and in mid-range their labels have as many bits as a random one.
    private static Signal Adjacent(Plan plan) => Constructions.UnitTones(plan, Range(1, plan.K).Select(i => (plan.N / 3) + (ulong)i));

    private static Counts Measure(Plan plan)
    {
        ExactSource source = Adjacent(plan).Exact();
        CountingArithmetic[] models = [.. Enum.GetValues<DecodingModel>().Select(model => new CountingArithmetic(new SparseArithmetic(plan.N, source.Ring), model))];
        RunTrace[] traces = [.. models.Select(counter => new Session<RootSum>(plan, new RunOptions(), counter, source.Read, source.Gain).Attempt())];
        return new(plan, traces.All(trace => trace.IsSparse), traces[0].SamplesRead, models[0], models[1]);
    }

    private sealed record Counts(Plan Plan, bool Passed, long Samples, CountingArithmetic Oracle, CountingArithmetic Comparison)
    {
        public override string ToString() => $"{Plan}: {Samples} samples";
    }
}
