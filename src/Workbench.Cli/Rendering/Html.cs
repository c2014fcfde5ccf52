using System.Net;

namespace Workbench.Cli;

/// <summary>Pieces of HTML shared by the report and the explorer. Every piece of text is escaped here.</summary>
internal static class Html
{
    private const int ShownInFull = 160;

    public static string Text(string text) => WebUtility.HtmlEncode(text);

    public static string Of(Document document) => string.Concat(document.Blocks.Select(block => block switch
    {
        { Rows: { } rows } => $"<table><thead>{Row(block.First, "th")}</thead><tbody>{string.Concat(rows.Select(row => Row(row, "td")))}</tbody></table>\n",
        { First.Mood: Mood.Heading } => $"<h2>{Text(block.First.Cells[0])}</h2>\n",
        _ => $"<p class=\"{Class(block.First.Mood)}\">{Text(block.First.Cells[0])}</p>\n",
    }));

    public static string Class(Mood mood) => mood.ToString().ToLowerInvariant();

    /// <summary>The verifier's window: each residual x[n] − x̂[n], times N, exactly and as a decimal.</summary>
    public static string Residuals(RunTrace trace, Signal signal, int most)
    {
        if (trace.Verifier is not { } verifier)
        {
            return "";
        }

        var estimate = Signal.FromTones(trace.Plan.N, trace.Estimate);
        Cyclotomic[] residuals = [.. Enumerable.Range(0, (int)Math.Min(verifier.Window, (ulong)most)).Select(n => (signal.Sample((ulong)n) - estimate.Sample((ulong)n)) * (BigInteger)trace.Plan.N)];
        var document = new Document();
        string shown = (ulong)residuals.Length < verifier.Window ? $"The first {residuals.Length} of the {verifier.Window} samples" : $"All {verifier.Window} samples";
        return Of(residuals.All(r => r.IsZero) ? document.Text($"{shown} of the window have residual exactly 0.", Mood.Good) : document.Text($"{shown} of the window:").Table(
            ["sample n", "N × residual", "exactly"],
            residuals.Select((r, n) => new Line(r.IsZero ? Mood.Good : Mood.Bad, $"{n}", TraceText.Decimal(r), $"{r}"))));
    }

    private static string Row(Line row, string tag) => $"<tr class=\"{Class(row.Mood)}\">{string.Concat(row.Cells.Select(cell => $"<{tag}>{Cell(cell)}</{tag}>"))}</tr>";

    private static string Cell(string text) => text.Length <= ShownInFull
        ? Text(text)
        : $"<details><summary>{Text(text[..30])}… ({text.Length} characters)</summary>{Text(text)}</details>";
}
