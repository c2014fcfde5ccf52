using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>
/// A list as GAP, PARI/GP, Python, NumPy or Octave prints it. [a, b, …] and [a b …] have a row for each value;
/// [[a, b], …] and [a b; …] have a row for each inner list.
/// </summary>
internal sealed partial class BracketList
{
    private readonly List<(int Line, string Cells)> rows = [];
    private readonly string text;
    private readonly List<Line> lines;
    private int lineIndex, lineScanned;

    private BracketList(string text, List<Line> lines) => (this.text, this.lines) = (text, lines);

    /// <summary>The same table with a row to a line and tabs between cells; null if the text is no list.</summary>
    public static (byte[] Bytes, List<Line> Lines)? Rewrite(TableText table)
    {
        if (table.Lines is not [var first, ..] || !Opening().IsMatch(table[first with { Length = Math.Min(first.Length, 200) }]))
        {
            return null;
        }

        string text = string.Join('\n', table.Lines.Select(line => table[line]));
        (int start, Match closing) = (Opening().Match(text).Length, Closing().Match(text));
        if (!closing.Success)
        {
            return null;
        }

        if (text.Contains("...", StringComparison.Ordinal))
        {
            throw new InputException(
                "the list has been shortened with '...', so values are missing; save it with numpy.save or numpy.savetxt");
        }

        var list = new BracketList(text, table.Lines);
        list.ReadRows(start, closing.Index);
        var bytes = new List<byte>(text.Length);
        List<Line> lines = [];
        foreach ((int number, string cells) in list.rows)
        {
            byte[] row = Encoding.UTF8.GetBytes(cells);
            lines.Add(new(number, bytes.Count, row.Length));
            bytes.AddRange(row);
        }

        return ([.. bytes], lines);
    }

    // The stretches between the marks that are outside all parentheses.
    private static List<(int Start, int End)> Split(string text, int start, int end, char mark)
    {
        List<(int, int)> parts = [];
        for (int at = start, depth = 0; at < end; at++)
        {
            depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            if (depth == 0 && text[at] == mark)
            {
                parts.Add((start, at));
                start = at + 1;
            }
        }

        return [.. parts, (start, end)];
    }

    private void ReadRows(int start, int end)
    {
        bool isNested = text.AsSpan(start, end - start).ContainsAny('[', ']');
        List<(int Start, int End)> parts = isNested ? InnerLists(start, end) : Split(text, start, end, ';');
        bool flat = parts is [var only] && only.Start == start;
        foreach ((int from, int to) in parts)
        {
            List<(int At, string Text)> cells = Cells(from, to);
            if (flat)
            {
                cells.ForEach(cell => rows.Add((LineAt(cell.At), cell.Text)));
            }
            else if (cells.Count > 0)
            {
                rows.Add((LineAt(cells[0].At), string.Join('\t', cells.Select(cell => cell.Text))));
            }
        }
    }

    // One bracketed row to a line, as Sage prints a matrix, has no outer brackets; it reads the same way.
    private List<(int Start, int End)> InnerLists(int start, int end)
    {
        bool bare = text.AsSpan(start, end - start).TrimStart() is not ['[', ..];
        (start, end) = bare ? (start - 1, end + 1) : (start, end);
        List<(int, int)> lists = [];
        for (Match list = InnerList().Match(text, start, end - start); list.Success; list = list.NextMatch())
        {
            Group inside = list.Groups[1];
            lists.Add((inside.Index, inside.Index + inside.Length));
            start = list.Index + list.Length;
        }

        return start == end ? lists : throw new InputException($"line {LineAt(start)}: the brackets of the list do not match, or nest too deep");
    }

    private List<(int At, string Text)> Cells(int start, int end)
    {
        List<(int Start, int End)> parts = Split(text, start, end, ',');
        if (parts.Count == 1)
        {
            parts = BySpaces(start, end);
        }
        else if (text.AsSpan(parts[^1].Start, parts[^1].End - parts[^1].Start).IsWhiteSpace())
        {
            parts.RemoveAt(parts.Count - 1);
        }

        return parts.ConvertAll(part =>
        {
            string cell = text[part.Start..part.End];
            int at = part.End - cell.TrimStart().Length;
            cell = NumpyScalar().Replace(cell.Replace('\n', ' ').Replace('\t', ' ').Trim().Trim('"', '\''), "$1");
            return cell != "" ? (at, cell) : throw new InputException($"line {LineAt(at)}: the list has an empty item");
        });
    }

    // NumPy pads a complex number between its parts, as in "1.5   -1.j". Elsewhere a space before a sign starts a value.
    private List<(int Start, int End)> BySpaces(int start, int end)
    {
        string part = text[start..end].Replace('\n', ' ');
        MatchCollection numbers = NumpyComplex().Matches(part);
        if (numbers.Count > 0 && numbers.Sum(number => number.Length) == part.TrimEnd().Length)
        {
            return [.. numbers.Select(number => (start + number.Index, start + number.Index + number.Length))];
        }

        // One byte for each character keeps the offsets.
        List<Cell> cells = [];
        Separator.Spaces.Split(Encoding.Latin1.GetBytes(part), new Line(0, 0, part.Length), cells);
        return cells.ConvertAll(cell => (start + cell.Start, start + cell.Start + cell.Length));
    }

    // Offsets are asked for in order.
    private int LineAt(int offset)
    {
        lineIndex += text.AsSpan(lineScanned, Math.Max(0, offset - lineScanned)).Count('\n');
        lineScanned = Math.Max(lineScanned, offset);
        return lines[lineIndex].Number;
    }

    [GeneratedRegex(@"^\s*([%\w]+\s*:?=\s*)?([\w.]+\(|(Complex|Float|Int)[\w{}]*)?\[")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\](\s*,\s*(dtype=[\w.'<>]+|shape=\([\d, ]+\)))*[\s)~;]*\z", RegexOptions.RightToLeft)]
    private static partial Regex Closing();

    [GeneratedRegex(@"\G\s*\[([^\[\]]*)\]\s*,?\s*")]
    private static partial Regex InnerList();

    [GeneratedRegex(@"^np\.\w+\((.*)\)$")]
    private static partial Regex NumpyScalar();

    [GeneratedRegex(@"\G\s*-?\d+\.\d*(e[-+]\d+)?\s*[-+]\s*\d+\.\d*(e[-+]\d+)?j")]
    private static partial Regex NumpyComplex();
}
