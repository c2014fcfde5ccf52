using System.ComponentModel;
using System.Text.Json;

namespace Workbench.Explorer;

/// <summary>
/// Answers the explorer's requests, from JSON to JSON. Every verdict comes from the engine. A bad request throws
/// <see cref="InputException"/> or <see cref="ArgumentException"/>, and a large one <see cref="LimitExceededException"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ExplorerApi
{
    private const int ShownResiduals = 4;

    private static readonly Lazy<string> Listed = new(ListWitnesses);

    /// <summary>The built-in witnesses that are small enough to explore, each with the bin that it is about.</summary>
    public static string Witnesses() => Listed.Value;

    /// <summary>
    /// The answer of the route <c>witnesses</c>, <c>run</c>, <c>snap</c> or <c>read</c>; or for a refusal, an object with
    /// its <c>error</c>.
    /// </summary>
    public static string Answer(string route, string request)
    {
        try
        {
            return route switch
            {
                "witnesses" => Witnesses(),
                "run" => Run(request),
                "snap" => Snap(request),
                "read" => Read(request),
                _ => throw new ArgumentException($"there is no route {UserText.Quote(route)}"),
            };
        }
        catch (Exception refusal) when (refusal is InputException or ExpressionException or ArgumentException or LimitExceededException)
        {
            return JsonOutput.Document(json => json.WriteString("error", refusal.Message));
        }
    }

    /// <summary>Reads the <c>text</c> of a signal file, and gives it back in a plain form with the bin that it is about.</summary>
    public static string Read(string request) => JsonOutput.Document(json => Presets.WriteSignal(json, ExplorerRequest.ReadFile(request)));

    /// <summary>Runs a signal exactly and in floats, and describes the watched bin.</summary>
    public static string Run(string request)
    {
        var asked = new ExplorerRequest(request);
        (Plan plan, Signal signal) = (asked.Plan, asked.Witness.Signal);
        RunTrace exact = SparseFft.Attempt(plan, signal, asked.Witness.Options with { KeepValues = true });
        RunOptions inFloats = asked.Witness.Options with { Arithmetic = Arithmetic.FloatingPoint, Tolerance = asked.Tolerance };
        RunTrace rough = SparseFft.Attempt(plan, signal, inFloats);
        return JsonOutput.Document(json =>
        {
            json.WriteString("plan", plan.ToString());
            json.WriteNumber("stage", asked.Stage);
            json.WriteString("residue", $"{asked.Residue}");
            json.WriteStrings("stages", plan.Primes.Select(p => $"{p}"));
            var byResidue = asked.Witness.Tones.GroupBy(tone => tone.Frequency % (ulong)asked.Stage).OrderBy(bin => bin.Key);
            json.WriteObjects("bins", byResidue, bin =>
            {
                json.WriteString("residue", $"{bin.Key}");
                json.WriteStrings("tones", bin.Select(tone => $"{tone.Frequency}"));
            });
            json.WriteObjects("coefficients", asked.AsGiven, tone =>
            {
                Complex z = tone.Coefficient.ToComplex();
                json.WriteString("f", $"{tone.Frequency}");
                json.WriteNumber("re", z.Real);
                json.WriteNumber("im", z.Imaginary);
                json.WriteString("decimal", tone.Coefficient.Approximate());
            });
            json.WriteObject("picture", asked, _ => PictureData.WriteBin(json, asked, WatchedBin(exact, asked)));
            PictureData.WriteWindow(json, exact, signal);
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
        if (!asked.Witness.Options.ToScreen().Traits.IsPapers)
        {
            throw new InputException("a phantom can be solved for only under the paper's screen");
        }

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
            json.WriteString("id", item.Entry.Id);
            json.WriteString("title", item.Entry.Title);
            Presets.WriteSignal(json, item.Witness);
        });
    });

    // A run may end before the watched stage, which is then screened by itself.
    private static BinTrace? WatchedBin(RunTrace trace, ExplorerRequest asked)
    {
        StageTrace stage = trace.Stages.FirstOrDefault(ran => ran.Prime == asked.Stage)
            ?? SparseFft.Stage(trace.Plan, asked.Witness.Signal, asked.Stage, trace.Options);
        return stage.Bins.FirstOrDefault(occupied => occupied.Residue == asked.Residue);
    }

    private static void WriteVerdicts(Utf8JsonWriter json, RunTrace trace, ExplorerRequest asked)
    {
        var report = new TraceReport(trace, asked.Witness.Signal);
        BinTrace? bin = WatchedBin(trace, asked);
        int met = bin?.Outcome switch
        {
            null => -1,
            BinOutcome.Emitted => 3,
            BinOutcome.WrongClass => 2,
            BinOutcome.NotARoot or BinOutcome.NoPattern => 1,
            _ => 0,
        };
        json.WriteStrings("conditions", Enumerable.Range(0, 3).Select(i => i < met ? "yes" : i == met ? "no" : "not reached"));
        json.WriteString("screen", bin switch
        {
            null => "the bin is empty",
            { Label: { } g } => report.IsPhantom(g) ? $"emits {g}, a phantom" : $"emits {g}",
            _ => "rejects the bin",
        });
        json.WriteString("mood", (bin is null ? Mood.Plain : report.MoodOf(asked.Stage, bin)).ToString().ToLowerInvariant());
        json.WriteString("candidates", report.Labels(trace.Candidates));
        json.WriteString("verifier", trace.Verifier switch
        {
            null => "not reached",
            { FirstFailure: { } n } => $"FAIL at sample {n}",
            _ => "PASS",
        });
        json.WriteString("route", report.Route);
    }
}
