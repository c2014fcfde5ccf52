using System.Text;

namespace Workbench.Cli;

/// <summary>A run as one self-contained page, with no script and nothing to fetch.</summary>
internal static class HtmlReport
{
    // Past this many figures, only those of collisions start open.
    private const int OpenFigures = 12;
    private const int MostResiduals = 100;

    public static string Of(RunTrace trace, Signal signal)
    {
        var words = new TraceText(trace, signal);
        var page = new StringBuilder($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Sparse FFT run: {Html.Text(trace.Plan.ToString())}</title><style>{Assets.Text("page.css")}</style></head><body><main>
            <h1>A run of the certificate-governed sparse FFT</h1><p>{Html.Text(words.Title)}</p>
            """);
        var summary = new Document();
        words.Notes().ForEach(note => summary.Text(note, Mood.Warning));
        LabelSets(words.Outcome(summary), trace, words);
        page.Append(Html.Of(summary));
        if (trace.Verifier is not null)
        {
            page.Append("<h2>The verifier's residuals</h2>").Append(Html.Residuals(trace, signal, MostResiduals));
        }

        page.Append(Html.Of(words.Spectrum(new Document()))).Append(
            "<h2>The bins</h2><p>Each arrow is one tone's phasor, and a bin is their sum. A lone tone only turns between shifts, so its sum stays on the dashed circle. "
            + "A sum off the circle proves a collision. A sum on it proves nothing. Values are scaled by N/p.</p>");
        bool few = trace.Stages.Sum(stage => stage.Bins.Count) <= OpenFigures;
        foreach (StageTrace stage in trace.Stages)
        {
            page.Append("<h3>Stage ").Append(stage.Prime).Append("</h3>\n");
            foreach (BinTrace bin in stage.Bins)
            {
                page.Append(Bin(trace, words, stage.Prime, bin, few));
            }
        }

        return page.Append("</main></body></html>\n").ToString();
    }

    private static string Bin(RunTrace trace, TraceText words, int prime, BinTrace bin, bool open)
    {
        IReadOnlyList<int> shifts = trace.Options.Screen == Screen.Paper ? trace.Plan.Shifts.All : [.. Enumerable.Range(0, bin.Observations.Count)];
        Mood mood = words.MoodOf(prime, bin);
        string figure = shifts.Count < 3 ? "" : PhasorFigure.Svg([.. shifts.Take(3)], [.. bin.Observations.Take(3)], trace.Plan.N, [.. words.Members(prime, bin)], trace.IsExact);
        Document values = new Document().Table(
            ["shift", "value", "magnitude²", trace.IsExact ? "exactly" : ""],
            shifts.Zip(bin.Observations, (s, z) => new Line(Mood.Plain, $"{s}", TraceText.Decimal(z), TraceText.Decimal(z.MagnitudeSquared), trace.IsExact ? $"{z}" : "")));
        string title = $"Bin {bin.Residue}{(bin.Label is { } g ? $" emits {g}" : "")}. It {words.Why(prime, bin)}.";
        return $"<details class=\"bin\"{(open || mood != Mood.Good ? " open" : "")}><summary class=\"{Html.Class(mood)}\">{Html.Text(title)}</summary>{figure}{Html.Of(values)}</details>\n";
    }

    private static void LabelSets(Document document, RunTrace trace, TraceText words)
    {
        if (trace.Stages.SelectMany(stage => stage.Labels).Distinct().Order().ToArray() is { Length: > 0 } labels)
        {
            document.Heading("The label sets and their intersection").Table(
                ["label", .. trace.Stages.Select(stage => $"stage {stage.Prime}"), "in G"],
                labels.Select(g => new Line(
                    words.IsPhantom(g) ? Mood.Warning : Mood.Plain,
                    [words.IsPhantom(g) ? $"{g} (phantom)" : $"{g}", .. trace.Stages.Select(stage => stage.Emits(g) ? "●" : "–"), trace.Candidates.Contains(g) ? "yes" : "no"])));
        }
    }
}
