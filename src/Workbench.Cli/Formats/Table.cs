using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Workbench.Cli;

/// <summary>A row of a table, with the line on which it starts.</summary>
internal sealed record Row(int Line, string[] Cells)
{
    public T At<T>(Func<T> step) => InputException.At($"line {Line}", step);
}

/// <summary>Splits a table into rows of trimmed cells, however it was saved, with any decimal commas made points.</summary>
internal static partial class Table
{
    /// <summary>The rows that have something in them, and the character between cells.</summary>
    public static (List<Row> Rows, char Delimiter) Split(string text)
    {
        text = Comment().Replace(JoinContinuations(text), "");
        if (text.AsSpan().TrimStart().StartsWith('[') && text.AsSpan().TrimEnd().TrimEnd(';').EndsWith(']'))
        {
            return (GapList(text), '\n');
        }

        string[] sample = [.. text[Math.Max(0, text.Length - 65536)..].Split('\n').Select(line => line.Trim()).Where(line => line != "").TakeLast(50)];
        char delimiter = text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.Length > 4 && text[4] is ';' or ',' or '\t' or '|' ? text[4] : Delimiter(sample);
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = delimiter == ' ' ? [] : [' '],
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        List<Row> rows = [];
        while (parser.Read())
        {
            string[] cells = [.. parser.Record!.Select(Unwrapped).Where(cell => delimiter != ' ' || cell != "")];
            if (Array.FindLastIndex(cells, cell => cell != "") is var last and >= 0)
            {
                rows.Add(new(parser.RawRow, cells[..(last + 1)]));
            }
        }

        return (WithDecimalPoints(rows, delimiter), delimiter);
    }

    private static char Delimiter(string[] lines)
    {
        // The last line is data even in a short table under a long title. A semicolon at its end is GAP's.
        foreach (char mark in "\t;|,")
        {
            if (lines.Count(line => line.TrimEnd(';').Contains(mark, StringComparison.Ordinal)) is var count && (2 * count > lines.Length || (count > 0 && lines[^1].TrimEnd(';').Contains(mark, StringComparison.Ordinal))))
            {
                return mark;
            }
        }

        return lines.Any(SpacedColumns().IsMatch) ? ' ' : ',';
    }

    // A spreadsheet keeps text from being read as a formula with a leading apostrophe, or as ="text".
    private static string Unwrapped(string cell) => cell.Trim() switch
    {
        ['=', '"', .. var inner, '"'] => inner,
        ['\'', .. var inner, '\''] => inner,
        ['\'', .. var rest] => rest,
        var plain => plain,
    };

    // GAP ends a long line with a backslash. Blank lines keep the later line numbers true.
    private static string JoinContinuations(string text)
    {
        if (!text.Contains("\\\n", StringComparison.Ordinal))
        {
            return text;
        }

        var joined = new StringBuilder(text.Length);
        int owed = 1;
        foreach (string line in text.Split('\n'))
        {
            bool continues = line.EndsWith('\\');
            joined.Append(line.AsSpan(0, line.Length - (continues ? 1 : 0))).Append('\n', continues ? 0 : owed);
            owed = continues ? owed + 1 : 1;
        }

        return joined.ToString();
    }

    // [ a, b, … ] has a row for each value, and [ [ a, b ], … ] a row for each inner list.
    private static List<Row> GapList(string text)
    {
        List<Row> rows = [];
        List<string> cells = [];
        var cell = new StringBuilder();
        (int depth, int line) = (0, 1);
        foreach (char c in text)
        {
            line += c == '\n' ? 1 : 0;
            depth += c == '[' ? 1 : c == ']' ? -1 : 0;
            if (c is not ('[' or ']' or ','))
            {
                cell.Append(c);
                continue;
            }

            if (cell.ToString().Trim().Trim('"') is { Length: > 0 } value)
            {
                cells.Add(value);
            }

            cell.Clear();
            if (depth <= 1 && cells.Count > 0)
            {
                rows.Add(new(line, [.. cells]));
                cells.Clear();
            }
        }

        return depth == 0 ? rows : throw new InputException($"line {line}: the brackets of the list do not match");
    }

    private static List<Row> WithDecimalPoints(List<Row> rows, char delimiter)
    {
        (Row Row, string Cell)[] numbers = [.. from row in rows from cell in row.Cells where cell.Contains(',', StringComparison.Ordinal) && DecimalComma().IsMatch(cell) && !Word().IsMatch(cell) select (row, cell)];
        if (numbers.Length == 0)
        {
            return rows;
        }

        // Semicolons are how a decimal-comma locale separates cells. Elsewhere, 1,234 needs another cell to settle it.
        if (delimiter != ';' && numbers.All(n => Grouped().IsMatch(n.Cell)))
        {
            throw new InputException($"line {numbers[0].Row.Line}: in {InputException.Quote(numbers[0].Cell)} the comma may be a decimal mark or a thousands separator; write a point, or the digits alone");
        }

        if (rows.Find(row => row.Cells.Any(cell => GroupedByPoints().IsMatch(cell))) is { } mixed)
        {
            throw new InputException($"line {mixed.Line} has a point in a number and line {numbers[0].Row.Line} a comma, so one may be a thousands separator; use one decimal mark and no separators");
        }

        return rows.ConvertAll(row => row with { Cells = Array.ConvertAll(row.Cells, cell => DecimalComma().Replace(cell, ".")) });
    }

    // A spreadsheet's #DIV/0! or #N/A is a damaged cell, and its row must not vanish as a comment.
    [GeneratedRegex(@"^ *#(?![A-Z/0]+[!?]|N/A|NV\b|##+[,;\t]).*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<=\d),(?=\d)")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^[-+−]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$")]
    private static partial Regex GroupedByPoints();

    [GeneratedRegex(@"^[-+−]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$")]
    private static partial Regex Grouped();

    // A word that no expression has, as in a title.
    [GeneratedRegex(@"\b(?!sqrt|conj|zeta)\p{L}{3,}", RegexOptions.IgnoreCase)]
    private static partial Regex Word();

    // A number, a space and the start of a value, which no single expression has.
    [GeneratedRegex(@"^[-+−]?[\d.]+([eE][-+]?\d+)? +[\d(.Eizj]")]
    private static partial Regex SpacedColumns();
}
