using System.Text.Json;

namespace Workbench.Explorer;

/// <summary>
/// Answers the explorer's requests, from JSON to JSON. Every verdict comes from the engine. A bad request throws
/// <see cref="InputException"/> or <see cref="ArgumentException"/>, and a large one <see cref="LimitExceededException"/>.
/// </summary>
public static class ExplorerApi
{
    private const int ShownResiduals = 4;

    private static readonly Lazy<string> Listed = new(ListWitnesses);

    /// <summary>The built-in witnesses that are small enough to explore, each with the bin that it is about.</summary>
    public static string Witnesses() => Listed.Value;

    /// <summary>Runs a signal exactly and in floats, and describes the watched bin.</summary>
    public static string Run(string request)
    {
        var asked = new ExplorerRequest(request);
        (Plan plan, Signal signal) = (asked.Plan, asked.Witness.Signal);
        RunTrace exact = SparseFft.Attempt(plan, signal, new RunOptions { KeepValues = true });
        RunTrace rough = SparseFft.Attempt(plan, signal, new RunOptions { Arithmetic = Arithmetic.FloatingPoint, Tolerance = asked.Tolerance });
        return JsonOutput.Document(json =>
        {
            json.WriteString("plan", plan.ToString());
            json.WriteNumber("stage", asked.Stage);
            json.WriteString("residue", $"{asked.Residue}");
            json.WriteStrings("stages", plan.Primes.Select(p => $"{p}"));
            json.WriteObjects("bins", asked.Witness.Tones.GroupBy(tone => tone.Frequency % (ulong)asked.Stage).OrderBy(bin => bin.Key), bin =>
            {
                json.WriteString("residue", $"{bin.Key}");
                json.WriteStrings("tones", bin.Select(tone => $"{tone.Frequency}"));
            });
            json.WriteObjects("coefficients", asked.Coefficients, value =>
            {
                json.WriteNumber("re", value.ToComplex().Real);
                json.WriteNumber("im", value.ToComplex().Imaginary);
                json.WriteString("decimal", value.Approximate());
            });
            json.WriteString("figure", PhasorFigure.Svg(plan, signal, asked.Stage, asked.Watched));
            json.WriteObject("exact", exact, trace => WriteVerdicts(json, trace, asked));
            json.WriteObject("float", rough, trace => WriteVerdicts(json, trace, asked));
            json.WriteString("residuals", Html.Of(new TraceReport(exact, signal).Residuals(ShownResiduals)));
            json.WriteString("file", SignalFile.ToJson(asked.Witness with { Claims = [] }));
        });
    }

    /// <summary>New coefficients for the watched bin's tones, with which it emits a phantom.</summary>
    public static string Snap(string request)
    {
        var asked = new ExplorerRequest(request);
        ulong[] tones = [.. asked.TonesWith(asked.Watched).Select(tone => tone.Frequency)];
        if (tones.Length < 2)
        {
            throw new InputException($"a phantom needs a collision: add a tone that is also {asked.Residue} mod {asked.Stage}");
        }

        Construction result = FreeLabel(asked, tones) is { } label
            ? Phantoms.Construct(asked.Plan, asked.Stage, tones, label)
            : new(null, "every frequency of this bin is a tone");
        IReadOnlyList<Tone> solved = result.Witness?.Tones
            ?? throw new InputException($"these tones can make no phantom: {result.Obstruction}. Add a third tone to the bin");
        Cyclotomic sum = Cyclotomic.Sum(solved.Select(tone => tone.Coefficient));
        return JsonOutput.Document(json => json.WriteObjects("tones", solved, tone =>
        {
            json.WriteString("f", $"{tone.Frequency}");
            json.WriteString("coefficient", $"{tone.Coefficient / sum}");
        }));
    }

    // Continuing the tones' progression gives the paper's two-tone witness back; any other free label serves too.
    private static ulong? FreeLabel(ExplorerRequest asked, ulong[] tones)
    {
        ulong n = asked.Plan.N, next = Modular.Add(tones[^1], tones[^1] - tones[^2], n);
        return Enumerable.Range(0, tones.Length + 1)
            .Select(j => (ulong?)Modular.Add(next, (ulong)(j * asked.Stage) % n, n))
            .FirstOrDefault(g => !tones.Contains(g!.Value));
    }

    private static string ListWitnesses() => JsonOutput.Document(json =>
    {
        IEnumerable<(CatalogueEntry Entry, Witness Witness)> small =
            from entry in Catalogue.Entries
            let witness = entry.Build()
            where witness.Plan.Primes.Max() <= ExplorerRequest.LargestPrime
            select (entry, witness);
        json.WriteObjects("witnesses", small, item =>
        {
            (CatalogueEntry entry, Witness witness) = item;
            WitnessClaim claim = witness.Claims[0];
            json.WriteString("id", entry.Id);
            json.WriteString("title", entry.Title);
            json.WriteNumber("stage", claim.Stage > 0 ? claim.Stage : witness.Plan.Primes[0]);
            json.WriteNumber("member", claim.Kind is ClaimKind.Emits or ClaimKind.Survivor ? claim.Label : witness.Tones[0].Frequency);
            json.WritePropertyName("signal");
            json.WriteRawValue(SignalFile.ToJson(witness).TrimEnd());
        });
    });

    private static void WriteVerdicts(Utf8JsonWriter json, RunTrace trace, ExplorerRequest asked)
    {
        var report = new TraceReport(trace, asked.Witness.Signal);
        StageTrace stage = SparseFft.Stage(trace.Plan, asked.Witness.Signal, asked.Stage, trace.Options);
        BinTrace? bin = stage.Bins.FirstOrDefault(occupied => occupied.Residue == asked.Residue);
        int met = bin?.Outcome switch { null => -1, BinOutcome.Emitted => 3, BinOutcome.WrongClass => 2, BinOutcome.NotARoot => 1, _ => 0 };
        json.WriteStrings("conditions", Enumerable.Range(0, 3).Select(i => i < met ? "yes" : i == met ? "no" : "not reached"));
        json.WriteString("screen", bin switch
        {
            null => "the bin is empty",
            { Label: { } g } => report.IsPhantom(g) ? $"emits {g}, a phantom" : $"emits {g}",
            _ => "rejects the bin",
        });
        json.WriteString("mood", (bin is null ? Mood.Plain : report.MoodOf(asked.Stage, bin)).ToString().ToLowerInvariant());
        json.WriteString("candidates", report.Labels(trace.Candidates));
        json.WriteString("verifier", trace.Verifier switch { null => "not reached", { FirstFailure: { } n } => $"FAIL at sample {n}", _ => "PASS" });
        json.WriteString("route", report.Route);
    }
}
