using System.Globalization;
using static Workbench.Research.CoqSyntax;

namespace Workbench.Checks;

/// <summary>
/// Has Coq confirm whole runs of the engine: every bin's outcome and label, the candidates, the verifier's first failure,
/// the route and the coefficients. The tests and the benchmarks share it.
/// </summary>
public static class CoqComparison
{
    /// <summary>Coq's verdict on files of so many runs each. They are compiled on all cores.</summary>
    public static IReadOnlyList<FormalResult> Check(IReadOnlyList<EngineRun> runs, int runsInAFile)
    {
        CoqDevelopment development = CoqDevelopment.BuiltIn;
        List<string> files = [];
        foreach (EngineRun[] some in runs.Chunk(runsInAFile))
        {
            files.Add($"Runs{files.Count}.v");
            development = development.With(files[^1], Imports + string.Concat(some.Select(Theorem)));
        }

        return development.Check(files, TimeSpan.FromHours(1));
    }

    /// <summary>How often each outcome of a bin, and each end of a run, occurs.</summary>
    public static SortedDictionary<string, int> Tally(IReadOnlyList<EngineRun> runs)
    {
        IEnumerable<string> Events(EngineRun run) =>
        [
            .. run.Stages.SelectMany(stage => stage.Bins).Select(bin => run.IsPhantom(bin.Label) ? "bin: Emitted, a phantom" : $"bin: {bin.Outcome}"),
            .. run.Trace.Candidates.Where(g => run.IsPhantom(g)).Select(_ => "run: a survivor"),
            $"run: {run.Trace.Reason?.ToString() ?? "Sparse"}",
        ];
        return new(runs.SelectMany(Events).CountBy(name => name).ToDictionary(), StringComparer.Ordinal);
    }

    private static string Theorem(EngineRun run, int number)
    {
        (Plan plan, RunTrace trace) = (run.Plan, run.Trace);
        string matching = trace.Verifier is { } verifier ? $"(Some {verifier.FirstFailure ?? verifier.Window})" : "None";
        string[] claims =
        [
            .. run.Stages.SelectMany(stage => Enumerable.Range(0, stage.Prime).Select(r => BinClaim(stage, r))),
            $"Run {plan.K} {List(trace.Candidates)} {matching} {(trace.IsSparse ? $"(Some {Tones(trace.Spectrum!)})" : "None")}",
            $"Spectrum {Tones(trace.Spectrum!)}",
        ];
        (long a, long b) = plan.Shifts.Bezout;
        return string.Create(CultureInfo.InvariantCulture, $$"""
            Theorem run_{{number}} : holds
              {| length := {{plan.N}}; stage_primes := {{List(plan.Primes)}};
                 chosen_screen := ThreeShifts {{plan.Shifts.Middle}} {{plan.Shifts.Last}} ({{a}}) ({{b}}); given_tones := {{Tones(run.Signal.Tones!)}} |}
              ({{claims.Aggregate((all, claim) => $"Both ({all}) ({claim})")}}).
            Proof. Computation.by_computation {{List(plan.Primes.Union([2, 3, 5, 7]))}}. Qed.

            """);
    }

    private static string BinClaim(StageTrace stage, int r) => stage.Bins.FirstOrDefault(bin => bin.Residue == r) switch
    {
        null => $"Empty {stage.Prime} {r}",
        { Label: { } g } when g % (ulong)stage.Prime == (ulong)r => $"Emits {stage.Prime} {g}",
        { RootIndex: { } g } => $"WrongClass {stage.Prime} {r} {g}",
        var bin => $"{bin.Outcome} {stage.Prime} {r}",
    };

    private static string Tones(IEnumerable<Tone> tones) => List(tones.Select(tone => $"Tone {tone.Frequency} ({tone.Coefficient})"));
}
