namespace Workbench.Formats;

/// <summary>Finds the line on which a table's data begin. A mistyped row must be reported, and never vanish as a title.</summary>
internal sealed class FirstRow(TableText text, Separator separator, TableKind kind)
{
    public const int MostLines = 100;

    private readonly int searched = Math.Min(MostLines, text.Lines.Count);

    /// <summary>The number of lines above the data.</summary>
    public int Find()
    {
        int plain = FirstPlainRow();
        return BelowHeader(plain) ?? FirstDoubtfulRow(plain) ?? plain;
    }

    private Header Line(int i) => Header.Of(text, text.Lines[i], separator);

    private static int? First(int from, int to, Predicate<int> test) =>
        Enumerable.Range(from, Math.Max(0, to - from)).Cast<int?>().FirstOrDefault(i => test(i!.Value));

    // The first line of values alone. Columns that the user skips may hold words, but so does metadata above a header.
    private int FirstPlainRow()
    {
        int? full = First(0, searched, i => IsRow(i, skipping: null));
        int lastWords = Enumerable.Range(0, full ?? 0).LastOrDefault(i => !Line(i).HasNumbers, -1);
        return First(lastWords + 1, full ?? searched, i => IsRow(i, kind.Columns)) ?? full ?? searched;
    }

    // Under a header that is understood, any line with a number is a row: it may have remarks, or a fault.
    private int? BelowHeader(int plain)
    {
        int[] headers = [.. Enumerable.Range(0, plain).Where(i => Line(i).IsUnderstood(kind.OfTones))];
        foreach (int header in headers)
        {
            int next = First(header + 1, plain, i => !Line(i).IsUnits) ?? plain;
            bool fits = next < plain && Cells(next).Length <= Line(header).Names.Length;
            if (fits && (Line(next).StartsWithNumber || (Line(next).HasNumbers && header == headers[^1])))
            {
                return next;
            }
        }

        return null;
    }

    // With no header below it, a line may be a row if it starts as one does. A lost tone would not even be missed.
    private int? FirstDoubtfulRow(int plain)
    {
        int header = Enumerable.Range(0, plain).LastOrDefault(i => Line(i) is { NamesSomething: true, HasNumbers: false }, -1);
        bool MayBeRow(int i) => kind.OfTones || plain == searched
            ? Line(i).HasNumbers
            : Line(i).StartsWithNumber && Cells(i).Length == Cells(plain).Length;
        return First(header + 1, plain, MayBeRow);
    }

    private string[] Cells(int i) => separator.Cells(text, text.Lines[i]);

    private bool IsRow(int i, IReadOnlyList<Column>? skipping)
    {
        bool IsSkipped(int c) => c < skipping?.Count && skipping[c] == Column.Skip;
        string[] read = [.. Cells(i).Where((cell, c) => cell != "" && !IsSkipped(c))];
        bool numbersTheColumns = Line(i).IsNumbered && (i == 0 || !Line(i - 1).IsUnderstood(kind.OfTones) && !Line(i - 1).IsNumbered);
        return read.Length > 0 && read.All(IsValue) && !numbersTheColumns;
    }

    private bool IsValue(string cell)
    {
        try
        {
            return cell != "im" && CellValues.Parse(cell.Replace(',', '.'), kind.N ?? 1, null) is not null;
        }
        catch (Exception e) when (e is ExpressionException or InputException or LimitExceededException)
        {
            bool looksNumeric = cell.Contains(',') && cell.Any(char.IsAsciiDigit) && (cell[0] is '(' or 'M' || !cell.Any(char.IsLetter));
            return e is not ExpressionException || looksNumeric;
        }
    }
}
