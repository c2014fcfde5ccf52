using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>What stands above the data: any titles, and a header, which may be in a comment.</summary>
internal sealed partial class Preamble
{
    private const int MostLines = 100, MostNames = 64;

    private readonly TableText text;
    private readonly Separator separator;
    private readonly bool ofTones;
    private readonly ulong n;
    private readonly int firstData;

    public Preamble(TableText text, Separator separator, bool ofTones, ulong n, IReadOnlyList<Column>? given)
    {
        (this.text, this.separator, this.ofTones, this.n) = (text, separator, ofTones, n);
        for (; Length < Math.Min(MostLines, text.Lines.Count); Length++)
        {
            Line line = text.Lines[Length];
            string[] cells = Cells(line, separator);
            var names = new Header(line.Number, separator.IsSpaces ? SpacedNames(text[line]) : cells);
            bool headed = Last is { } above && (above.IsNumbered || above.Interpret(ofTones).Layout is not null);
            if (headed && names.IsUnits && names.Names.Length <= Last!.Names.Length)
            {
                Last = Last with { Names = [.. Last.Names.Select((name, c) => $"{name} {names.Names.ElementAtOrDefault(c)}".Trim())] };
            }
            else if ((!headed && names.IsNumbered) || !IsData(cells, headed, given))
            {
                (Last, LastHasNumbers) = (names, cells.Any(StartsAsNumber) && !names.IsNumbered);
                FirstWithNumbers ??= LastHasNumbers ? Length : null;
            }
            else
            {
                break;
            }
        }

        // Without a header below it, a line with a number may be a mistyped tone, which must not vanish as a title.
        bool understood = Last is { NamesSomething: true } && !LastHasNumbers;
        if (!understood && FirstWithNumbers is { } first && (ofTones || Length == Math.Min(MostLines, text.Lines.Count)))
        {
            (Length, Last) = (first, first == 0 ? null : new(text.Lines[first - 1].Number, Cells(text.Lines[first - 1], separator)));
        }

        firstData = Length < text.Lines.Count ? text.Lines[Length].Number : int.MaxValue;
    }

    /// <summary>The number of lines before the data.</summary>
    public int Length { get; }

    // The last of those lines, which is the header unless it is a title.
    private Header? Last { get; }

    private bool LastHasNumbers { get; }

    private int? FirstWithNumbers { get; }

    /// <summary>The header of a table whose rows have one of the given widths; null if it has none.</summary>
    public Header? HeaderFor(params int[] widths)
    {
        if (Last is not null)
        {
            bool title = !widths.Contains(Last.Names.Length) && !MayBeHeader(Last);
            Header? reparted = title ? Parted(Last.Line, string.Join(' ', Last.Names), widths).FirstOrDefault(header => header.NamesSomething) : null;
            if (!title || reparted is not null)
            {
                return reparted ?? Last;
            }
        }

        // NumPy writes its header as a comment. Other comments are prose, unless they have a name in each column's place.
        Header[] candidates =
        [
            .. from comment in text.Comments.Where(comment => comment.Number < firstData).TakeLast(MostLines).Reverse()
               let names = ColumnsPrefix().Replace(comment.Text, "")
               where !names.Contains(':') && !names.Contains('=') && !text.IsFromSox
               from header in Parted(comment.Number, names, widths)
               select header,
        ];
        return Array.Find(candidates, header => header.NamesSomething && header.Interpret(ofTones).Layout is not null)
            ?? Array.Find(candidates, header => header.Names.Length > 1
                ? IsDoubtful(header)
                : header.Names[0].All(char.IsLetter) && header.NamesSomething);
    }

    // Words, with a unit in brackets or the word "part" kept with the one before.
    private static string[] SpacedNames(string line) =>
        [.. SpacedName().Matches(line).Take(MostNames).Select(name => name.Value.Trim('"'))];

    private static bool StartsAsNumber(string cell) => cell is [(>= '0' and <= '9') or '-' or '+' or '.' or '−', ..];

    private static IEnumerable<Header> Parted(int line, string names, int[] widths)
    {
        string[][] ways = [Marks().Split(names.Trim()), WideGaps().Split(names.Trim()), SpacedNames(names)];
        return ways.Where(way => widths.Contains(way.Length)).Select(way => new Header(line, way));
    }

    // A line of another width than the data is a title, unless it reads as a header; then the mismatch must be reported.
    private bool MayBeHeader(Header header) => header.IsNumbered || (header.NamesSomething && header.Interpret(ofTones).Layout is not null);

    private bool IsDoubtful(Header header)
    {
        bool markedOff = !separator.IsSpaces && header.Names.All(name => !name.Contains(' ') && !StartsAsNumber(name))
            && text.Comments.Exists(comment => comment.Number == header.Line && comment.Text.Contains(separator.Mark));
        return markedOff || header.Names.Any(name => name != "a" && new Header(0, [name]).NamesSomething && !name.Contains(' '));
    }

    private string[] Cells(Line line, Separator by)
    {
        List<Cell> cells = [];
        by.Split(text.Bytes, line, cells);
        return [.. cells.Take(MostNames).Select(cell => text[cell])];
    }

    // Under a header, or with the columns named, a row may have words in the columns that are skipped.
    private bool IsData(string[] cells, bool headed, IReadOnlyList<Column>? given)
    {
        bool IsSkipped(int c) => given is not null && c < given.Count && given[c] == Column.Skip;
        IEnumerable<string> read = cells.Where((cell, c) => cell != "" && !IsSkipped(c));
        bool lastIsSingleWord = Last is { Names.Length: 1 } && cells.Length > 1;
        return headed && !lastIsSingleWord && Last!.NamesSomething && !LastHasNumbers
            ? cells.Any(cell => StartsAsNumber(cell) || (cell.Length > 1 && IsValue(cell))) || cells.All(IsValue)
            : read.Any() && read.All(IsValue);
    }

    private bool IsValue(string cell)
    {
        try
        {
            return CellValues.Parse(cell.Replace(',', '.'), n, null) is not null;
        }
        catch (Exception e) when (e is ExpressionException or InputException or LimitExceededException)
        {
            bool looksNumeric = cell.Contains(',') && cell.Any(char.IsAsciiDigit) && (cell[0] is '(' or 'M' || !cell.Any(char.IsLetter));
            return e is not ExpressionException || looksNumeric;
        }
    }

    [GeneratedRegex(@"""[^""]*""|\S+(\s+(\([^)]*\)|\[[^\]]*\]|part\b))*")]
    private static partial Regex SpacedName();

    [GeneratedRegex(@"\s*[,;|\t]\s*")]
    private static partial Regex Marks();

    [GeneratedRegex(@"\s{2,}")]
    private static partial Regex WideGaps();

    [GeneratedRegex(@"^(columns|fields)\s*[:=]\s*(?=\D)", RegexOptions.IgnoreCase)]
    private static partial Regex ColumnsPrefix();
}
