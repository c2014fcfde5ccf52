namespace Workbench.Formats;

/// <summary>The text above a table's data. One line of it may be the header, which may be in a comment.</summary>
internal sealed class Preamble(TableText text, List<Line> lines, Separator separator, bool ofTones)
{
    private const int MostComments = 100;

    /// <summary>The header of a table whose rows have one of the given widths; null if it has none.</summary>
    public Header? HeaderFor(params int[] widths)
    {
        Header[] lastLine = [.. LastLineAsHeader(widths)];
        Header[] candidates = [.. lastLine, .. OtherHeaders(widths).OrderByDescending(header => header.Line)];
        Header[] understood = [.. candidates.Where(header => header.IsUnderstood(ofTones))];
        string Reading(Header header) => header.Interpret(ofTones).Layout!.Words;
        Header? rival = Array.Find(understood, header => Reading(header) != Reading(understood[0]));
        return lastLine.Concat(understood).Concat(candidates).FirstOrDefault() is { } chosen
            ? chosen with { Rival = rival?.Line }
            : null;
    }

    // Directly above the data, with any rows of units, a line of the table's width is its header whatever it says.
    private IEnumerable<Header> LastLineAsHeader(int[] widths)
    {
        Header[] above = [.. lines.Select(line => Header.Of(text, line, separator))];
        int last = above.Length - 1;
        while (last > 0 && (above[last].IsRule || (above[last].IsUnits && above[last - 1].IsUnderstood(ofTones))))
        {
            last--;
        }

        if (last < 0 || above[last].IsRule)
        {
            return [];
        }

        Header header = above[(last + 1)..].Aggregate(above[last], (names, units) => names.WithUnits(units));
        bool namesMoreColumns = !separator.IsSpaces && header.Names.Length > widths[0] && header.NamesSomething && widths[0] > 1;
        return widths.Contains(header.Names.Length) || header.IsNumbered || header.IsUnderstood(ofTones) || namesMoreColumns
            ? [header]
            : Header.Parted(header.Line, string.Join(' ', header.Names), widths).Where(other => other.NamesSomething).Take(1);
    }

    // Higher up, or in a comment as NumPy writes it, a header is a name in each column's place, and nothing else.
    private IEnumerable<Header> OtherHeaders(int[] widths)
    {
        int firstRow = text.Lines is [var row, ..] ? row.Number : int.MaxValue;
        IEnumerable<(int Number, string Text)> comments = text.Comments.Where(comment => comment.Number < firstRow).TakeLast(MostComments);
        return from line in comments.Concat(lines.SkipLast(1).Select(line => (line.Number, Text: text[line])))
               where !SkippedLines.IsBanner(line.Text)
               from header in Header.Parted(line.Number, line.Text, widths)
               where !header.HasNumbers && !header.Names.Any(name => name.Contains(':') || name.Contains('='))
               where header.IsUnderstood(ofTones) || header.Names.Any(Header.IsTellingWord)
               select header;
    }
}
