using System.Text;

namespace Workbench.Reports;

/// <summary>A run as one self-contained page, with no script and nothing to fetch.</summary>
public static class HtmlReport
{
    // Past this many figures, only those of collisions start open.
    private const int OpenFigures = 12;
    private const int MostResiduals = 100;

    private const string AboutBins =
        "Each arrow is one tone's phasor, and a bin is their sum. A lone tone only turns between shifts, so its sum stays on "
        + "the dashed circle. A sum off the circle proves a collision. A sum on it proves nothing. Values are scaled by N/p.";

    /// <summary>The page of a run of this signal. A run that did not keep its values is done again for them.</summary>
    public static string Of(RunTrace trace, Signal signal)
    {
        RunTrace valued = trace.Options.KeepValues ? trace : SparseFft.Attempt(trace.Plan, signal, trace.Options with { KeepValues = true });
        var report = new TraceReport(trace, signal);
        var page = new StringBuilder($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Sparse FFT run: {Html.Text(trace.Plan.ToString())}</title><style>{Html.Stylesheet}</style></head><body><main>
            <h1>A run of the certificate-governed sparse FFT</h1><p>{Html.Text(report.Title)}</p>
            """);
        Document summary = report.Notes().Aggregate(new Document(), (notes, note) => notes.Text(note, Mood.Warning));
        summary.Append(report.Outcome()).Append(LabelSets(trace, report));
        if (trace.Verifier is not null)
        {
            summary.Heading("The verifier's residuals").Append(new TraceReport(valued, signal).Residuals(MostResiduals));
        }

        page.Append(Html.Of(summary.Append(report.Spectrum()).Heading("The bins").Text(AboutBins)));
        bool few = trace.Stages.Sum(stage => stage.Bins.Count) <= OpenFigures;
        foreach (StageTrace stage in valued.Stages)
        {
            page.Append("<h3>Stage ").Append(stage.Prime).Append("</h3>\n");
            page.AppendJoin("", stage.Bins.Select(bin => Bin(valued, report, stage.Prime, bin, few)));
        }

        return page.Append("</main></body></html>\n").ToString();
    }

    private static string Bin(RunTrace trace, TraceReport report, int prime, BinTrace bin, bool few)
    {
        Row Observation(int shift, Cyclotomic z) =>
            new(Mood.Plain, $"{shift}", TraceReport.Decimal(z), TraceReport.Decimal(z.MagnitudeSquared), trace.IsExact ? $"{z}" : "");
        Document values = new Document().Table(
            ["shift", "value", "magnitude²", trace.IsExact ? "exactly" : ""], trace.Shifts.Zip(bin.Observations, Observation));
        Mood mood = report.MoodOf(prime, bin);
        string title = $"Bin {bin.Residue}{(bin.Label is { } g ? $" emits {g}" : "")}. It {report.Why(prime, bin)}.";
        return $"<details class=\"bin\"{(few || mood != Mood.Good ? " open" : "")}>"
            + $"<summary class=\"{Html.Class(mood)}\">{Html.Text(title)}</summary>"
            + $"{PhasorFigure.Svg(trace, bin, report.Members(prime, bin))}{Html.Of(values)}</details>\n";
    }

    private static Document LabelSets(RunTrace trace, TraceReport report)
    {
        Row RowOf(ulong g) => new(
            report.IsPhantom(g) ? Mood.Warning : Mood.Plain,
            [
                report.IsPhantom(g) ? $"{g} (phantom)" : $"{g}",
                .. trace.Stages.Select(stage => stage.Emits(g) ? "●" : "–"),
                trace.Candidates.Contains(g) ? "yes" : "no",
            ]);
        ulong[] labels = [.. trace.Stages.SelectMany(stage => stage.Labels).Distinct().Order()];
        return labels.Length == 0 ? new Document() : new Document()
            .Heading("The label sets and their intersection")
            .Table(["label", .. trace.Stages.Select(stage => $"stage {stage.Prime}"), "in G"], labels.Select(RowOf));
    }
}
