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
        + "the dashed circle. A sum off the circle proves a collision. A sum on it proves nothing. A gap is a share of the radius, "
        + "and values are scaled by N/p.";

    private static readonly Mood[] ByInterest = [Mood.Warning, Mood.Bad, Mood.Good];

    /// <summary>The page of a run of this signal. A run that did not keep its values is done again for them.</summary>
    public static string Of(RunTrace trace, Signal signal)
    {
        RunTrace valued = trace.Options.KeepValues ? trace : SparseFft.Attempt(trace.Plan, signal, trace.Options with { KeepValues = true });
        var report = new TraceReport(trace, signal);
        var page = new StringBuilder($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Sparse FFT run: {Html.Text(trace.Plan.ToString())}</title><style>{Html.Stylesheet}</style></head><body><main>
            <h1>A run of the sparse FFT</h1><p class="hint">{Html.Text(report.Title)}</p>
            <section class="card"><p class="verdict {(trace.IsSparse ? "good" : "warning")}">{Html.Text(Headline(trace, report))}</p>
            {Html.Of(report.Notes().Aggregate(new Document(), (notes, note) => notes.Text(note, Mood.Warning)))}</section>
            """);

        // The most telling bin comes first: a collision that passes, or else one that fails.
        (int Prime, BinTrace Bin)[] bins = [.. valued.Stages.SelectMany(stage => stage.Bins.Select(bin => (stage.Prime, bin)))];
        (int Prime, BinTrace Bin)[] first = [.. bins.OrderBy(item => Array.IndexOf(ByInterest, report.MoodOf(item.Prime, item.Bin))).Take(1)];
        string hint = $"<p class=\"hint\">{Html.Text(AboutBins)}</p>";
        page.AppendJoin("", first.Select(item => Bin(valued, report, item.Prime, item.Bin, open: true) + hint));

        Document summary = report.Outcome().Append(LabelSets(trace, report)).Append(report.Spectrum());
        if (trace.Verifier is not null)
        {
            summary.Heading("The verifier's residuals").Append(new TraceReport(valued, signal).Residuals(MostResiduals));
        }

        page.Append(Html.Of(bins.Length > 1 ? summary.Heading("The other bins") : summary));
        page.AppendJoin("", bins.Except(first).Select(item => Bin(valued, report, item.Prime, item.Bin, bins.Length <= OpenFigures)));
        return page.Append("</main></body></html>\n").ToString();
    }

    private static string Headline(RunTrace trace, TraceReport report)
    {
        string count = trace.Spectrum is not { } tones ? "" : $" The spectrum has {tones.Count} {(tones.Count == 1 ? "tone" : "tones")}.";
        string passed = trace.IsExact ? "The verifier passed." : "The verifier passed, within the tolerance.";
        ulong[] survivors = trace.Strategy.Traits.IsPapers ? [.. trace.Candidates.Where(report.IsPhantom)] : [];
        string survived = survivors.Length == 0 ? ""
            : $"{(survivors.Length == 1 ? "A phantom" : "Phantoms")} survived every stage: {string.Join(", ", survivors)}. ";
        return survived + (trace.IsSparse ? passed : $"The route was {report.Route}.") + count;
    }

    private static string Bin(RunTrace trace, TraceReport report, int prime, BinTrace bin, bool open)
    {
        Row Rounded(int shift, Cyclotomic z) => new(Mood.Plain, $"{shift}", TraceReport.Decimal(z), $"{Gap.Of(z, bin.Observations[0])}");
        Row Exact(int shift, Cyclotomic z) => new(Mood.Plain, $"{shift}", $"{z}");
        IReadOnlyList<int> shifts = trace.Stage(prime).Shifts;
        Document values = new Document().Table(["shift", "value", "gap"], shifts.Zip(bin.Observations, Rounded));
        values = trace.IsExact ? values.Table(["shift", "exactly"], shifts.Zip(bin.Observations, Exact)) : values;
        Mood mood = report.MoodOf(prime, bin);
        string title = $"Stage {prime}, bin {bin.Residue}{(bin.Label is { } g ? $" emits {g}" : "")}. It {report.Why(prime, bin)}.";
        return $"<details class=\"bin card\"{(open || mood != Mood.Good ? " open" : "")}>"
            + $"<summary class=\"{Html.Class(mood)}\">{Html.Text(title)}</summary>"
            + $"<div class=\"beside\">{PhasorFigure.Svg(trace, bin, report.Members(prime, bin))}<div>{Html.Of(values)}</div></div></details>\n";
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
