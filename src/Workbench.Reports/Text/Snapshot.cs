using System.Text;

namespace Workbench.Reports;

/// <summary>A witness as text for a reviewer: one fact to a line, and each exact value beside its certified decimal.</summary>
public sealed class Snapshot
{
    // The dense route's work, N times the largest prime, up to which a snapshot runs it.
    private const ulong DenseWork = 30_000_000;

    private readonly StringBuilder text = new();
    private readonly Witness witness;
    private readonly RunTrace trace;
    private readonly TraceReport report;

    private Snapshot(Witness witness)
    {
        Plan plan = witness.Plan;
        RunTrace attempt = SparseFft.Attempt(plan, witness.Signal, witness.Options with { KeepValues = true });
        bool affordable = plan.Primes.Count > 0 && (BigInteger)plan.N * plan.Primes.Max() <= DenseWork;
        (this.witness, trace) = (witness, affordable ? SparseFft.Complete(attempt, witness.Signal) : attempt);
        report = new TraceReport(trace, witness.Signal);
    }

    /// <summary>The snapshot of a built-in witness, which is the same in any culture.</summary>
    public static string Of(CatalogueEntry entry)
    {
        Witness witness = entry.Build();
        return new Snapshot(witness).Write($"{entry.Id}: {entry.Title}\nSource: {entry.Place}", entry.Facts(witness));
    }

    /// <summary>The snapshot of anyone's witness, under a name.</summary>
    public static string Of(string name, Witness witness) =>
        new Snapshot(witness).Write(UserText.Printable(name) + (witness.Note is { } note ? $"\nNote: {UserText.Printable(note)}" : ""), []);

    private string Write(string heading, IReadOnlyList<(string Name, string Value)> facts)
    {
        Add($"{heading}\n{report.Title}");
        if (trace.Screen.Traits.Rule is { } rule)
        {
            Add($"\nRule{string.Concat(rule.Require.Select(condition => $"\n  require {condition}"))}\n  label {rule.Label}");
        }

        Add("\nTones");
        foreach (Tone tone in witness.Tones)
        {
            AddValue($"  X[{tone.Frequency}]", tone.Coefficient);
        }

        Add("\nClaims");
        foreach (WitnessClaim claim in witness.Claims)
        {
            Add($"  {Sentence(claim)}: {(witness.Refute(claim) is { } why ? "FAILS, " + why : "holds")}");
        }

        foreach (StageTrace stage in trace.Stages)
        {
            AddStage(stage);
        }

        AddOutcome();
        if (facts.Count > 0)
        {
            Add("\nComputed beside the run");
            text.AppendJoin("", facts.Select(fact => $"  {fact.Name}: {fact.Value}\n"));
        }

        return text.ToString();
    }

    // Saved snapshots call an impersonation a collision. That stays wherever it is true, so that they still match.
    private string Sentence(WitnessClaim claim)
    {
        bool IsInBin(Tone tone) => tone.Frequency % (ulong)claim.Stage == claim.Label % (ulong)claim.Stage;
        return claim.Kind == ClaimKind.Impersonation && witness.Tones.Count(IsInBin) > 1
            ? $"at stage {claim.Stage} a collision has the triple of a lone tone at {claim.Label}, which is no tone"
            : claim.ToString();
    }

    private void AddStage(StageTrace stage)
    {
        Add($"\nStage {stage.Prime}: labels {report.Labels(stage.Labels)}");
        foreach (BinTrace bin in stage.Bins)
        {
            List<Tone> members = report.Members(stage.Prime, bin);
            Add($"  bin {bin.Residue}, tones {{{string.Join(", ", members.Select(tone => tone.Frequency))}}}: {report.Why(stage.Prime, bin)}");

            // A lone tone's observations only repeat its coefficient, unless the tone is the whole witness.
            if (members.Count > 1 || witness.Tones.Count == 1)
            {
                foreach ((int shift, Cyclotomic value) in stage.Shifts.Zip(bin.Observations))
                {
                    AddValue($"    (N/p) z{shift,-2}", value);
                }
            }
        }
    }

    private void AddOutcome()
    {
        Add($"\nIntersection: {report.Labels(trace.Candidates)}");
        Add($"Verifier: {report.Verdict}");
        Add($"Route: {report.Route}");
        Add($"Samples read by the sparse attempt: {trace.SamplesRead}");
        Add(trace.Spectrum is null ? "Spectrum: not computed; the dense route is long here"
            : trace.Spectrum.SequenceEqual(witness.Tones) ? "Spectrum: exactly the tones above"
            : "Spectrum: DIFFERS from the tones above");
    }

    private void AddValue(string name, Cyclotomic value)
    {
        Add($"{name} = {value}");
        if (value.AsInteger() is null)
        {
            Add($"{new string(' ', name.Length)} ~ {value.Approximate(10)}");
        }
    }

    private void Add(string line) => text.Append(line).Append('\n');
}
