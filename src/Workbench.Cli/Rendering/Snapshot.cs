using System.Text;

namespace Workbench.Cli;

/// <summary>A built-in witness as text for a reviewer: one fact to a line, and each exact value beside its certified decimal.</summary>
internal static class Snapshot
{
    // The dense route's work, N times the largest prime, up to which a snapshot runs it.
    private const ulong DenseWork = 30_000_000;

    public static string Of(CatalogueEntry entry, Witness witness)
    {
        Plan plan = witness.Plan;
        RunTrace trace = SparseFft.Attempt(plan, witness.Signal, new RunOptions { KeepValues = true });
        trace = plan.N * (ulong)plan.Primes.Max() <= DenseWork ? SparseFft.Complete(trace, witness.Signal) : trace;
        var words = new TraceText(trace, witness.Signal);
        var text = new StringBuilder();
        void Add(string line) => text.Append(line).Append('\n');
        void Value(string name, Cyclotomic value) => Add(value.AsInteger() is null ? $"{name} = {value}\n{new string(' ', name.Length)} ~ {value.Approximate(10)}" : $"{name} = {value}");

        Add($"{entry.Id}: {entry.Title}\nSource: {entry.Source}\n{words.Title}\n\nTones");
        foreach (Tone tone in witness.Tones)
        {
            Value($"  X[{tone.Frequency}]", tone.Coefficient);
        }

        Add("\nClaims");
        foreach (WitnessClaim claim in witness.Claims)
        {
            Add($"  {claim}: {(witness.Refute(claim) is { } why ? "FAILS, " + why : "holds")}");
        }

        foreach (StageTrace stage in trace.Stages)
        {
            Add($"\nStage {stage.Prime}: labels {words.Labels(stage.Labels)}");
            foreach (BinTrace bin in stage.Bins)
            {
                List<Tone> members = words.Members(stage.Prime, bin);
                Add($"  bin {bin.Residue}, tones {Facts.Set(members.Select(t => t.Frequency))}: {words.Why(stage.Prime, bin)}");

                // A lone tone's triple only repeats its coefficient, unless the tone is the whole witness.
                for (int s = 0; s < 3 && (members.Count > 1 || witness.Tones.Count == 1); s++)
                {
                    Value($"    (N/p) z{plan.Shifts.All[s],-2}", bin.Observations[s]);
                }
            }
        }

        Add($"\nIntersection: {words.Labels(trace.Candidates)}\nVerifier: {words.Verdict}\nRoute: {words.Route}\nSamples read by the sparse attempt: {trace.SamplesRead}");
        Add("Spectrum: " + (trace.Spectrum is null ? "not computed; the dense route is long here" : trace.Spectrum.SequenceEqual(witness.Tones) ? "exactly the tones above" : "DIFFERS from the tones above"));
        if (entry.Facts is not null)
        {
            Add("\nComputed beside the run");
            foreach ((string name, string value) in entry.Facts(witness))
            {
                Add($"  {name}: {value}");
            }
        }

        return text.ToString();
    }
}
