using System.ComponentModel;
using System.Net;

namespace Workbench.Reports;

/// <summary>Documents as HTML. Every piece of text is escaped.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Html
{
    private const int OnOneLine = 34, ShownInFull = 160, ShownFolded = 30;

    /// <summary>The style sheet that the markup is written for.</summary>
    public static string Stylesheet => Resources.Read("page.css");

    /// <summary>A document as a fragment of a page.</summary>
    public static string Of(Document document) => string.Concat(document.Blocks.Select(block => block switch
    {
        { Rows: { } rows } => Table(block.First, rows),
        { First.Mood: Mood.Heading } => $"<h2>{Text(block.First.Cells[0])}</h2>\n",
        _ => $"<p class=\"{Class(block.First.Mood)}\">{Text(block.First.Cells[0])}</p>\n",
    }));

    internal static string Text(string text) => WebUtility.HtmlEncode(text);

    internal static string Class(Mood mood) => mood.ToString().ToLowerInvariant();

    private static string Table(Row header, IReadOnlyList<Row> rows) =>
        $"<div class=\"scroll\" tabindex=\"0\"><table class=\"values\"><thead>{TableRow(header, "th")}</thead>"
        + $"<tbody>{string.Concat(rows.Select(row => TableRow(row, "td")))}</tbody></table></div>\n";

    private static string TableRow(Row row, string tag) =>
        $"<tr class=\"{Class(row.Mood)}\">{string.Concat(row.Cells.Select(cell => Cell(cell, tag)))}</tr>";

    private static string Cell(string text, string tag) => text.Length switch
    {
        <= OnOneLine => $"<{tag}>{Text(text)}</{tag}>",
        <= ShownInFull => $"<{tag} class=\"long\">{Breakable(text)}</{tag}>",
        _ => $"<{tag} class=\"long\"><details><summary>{Text(text[..ShownFolded])}… ({text.Length} characters)</summary>{Breakable(text)}</details></{tag}>",
    };

    // A long expression may break between its terms, and never inside a number.
    private static string Breakable(string text) => Text(text).Replace("+", "<wbr>+", StringComparison.Ordinal);
}
