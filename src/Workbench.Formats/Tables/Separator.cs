using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>What parts the cells of a line. Nothing inside quotes or parentheses does.</summary>
/// <param name="Mark">The character between cells.</param>
/// <param name="SignsStartCells">Between spaces: whether "2 -1" is two cells, or one expression.</param>
internal sealed partial record Separator(char Mark, bool SignsStartCells = true)
{
    /// <summary>The most cells of a line above the data that are looked at.</summary>
    public const int MostNames = 64;

    public static Separator Tab { get; } = new('\t');

    public static Separator Comma { get; } = new(',');

    public static Separator Spaces { get; } = new(' ');

    /// <summary>Each line is one cell.</summary>
    public static Separator None { get; } = new('\n');

    public bool IsSpaces => Mark == ' ';

    public static Separator Of(char mark) => new(mark);

    /// <summary>The separator that the last lines of a table show. Every row must then bear it out.</summary>
    public static Separator ShownBy(TableText text)
    {
        const int sampled = 50, longest = 4096;
        Line[] last = [.. text.Lines.TakeLast(sampled).Select(line => line with { Length = Math.Min(line.Length, longest) })];
        string[] bare = [.. last.Select(line => Enclosed().Replace(text[line], "0").Trim(' ').TrimEnd(';', '\t'))];
        foreach (char mark in "\t;|,")
        {
            // The last line is data even in a short table under a long title.
            bool shown = bare.Length > 0 && (bare[^1].Contains(mark) || 2 * bare.Count(line => line.Contains(mark)) > bare.Length);
            if (shown && !(mark == ',' && SpacedDecimalCommas().IsMatch(bare[^1])))
            {
                return Of(mark);
            }
        }

        return bare is [.., var end] && text[last[^1]].TrimEnd().EndsWith(';') && !end.Contains(' ') ? Of(';') : Spaces;
    }

    public string[] Cells(TableText text, Line line)
    {
        List<Cell> cells = [];
        Split(text.Bytes, line, cells);
        return [.. cells.Take(MostNames).Select(cell => text[cell])];
    }

    /// <summary>Adds the cells of a line, trimmed and unquoted, up to the last that has something in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split(byte[] text, Line line, List<Cell> cells)
    {
        int before = cells.Count, end = line.Start + line.Length;
        for (int start = line.Start, stop; start <= end; start = stop + 1)
        {
            while (start < end && (text[start] == ' ' || (IsSpaces && text[start] == '\t')))
            {
                start++;
            }

            stop = EndOfCell(text, start, end);
            cells.Add(Unwrapped(text, start, stop));
        }

        while (cells.Count > before && cells[^1].Length == 0)
        {
            cells.RemoveAt(cells.Count - 1);
        }
    }

    // A spreadsheet keeps text from being read as a formula with a leading apostrophe, or as ="text".
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Cell Unwrapped(byte[] text, int start, int end)
    {
        if (end > start && char.IsAsciiDigit((char)text[end - 1]) && text[start] != '\'')
        {
            return new(start, end - start);
        }

        while (end > start && text[end - 1] is (byte)' ' or (byte)'\t')
        {
            end--;
        }

        return text.AsSpan(start, end - start) switch
        {
            [(byte)'"', (byte)'=', (byte)'"', (byte)'"', .., (byte)'"', (byte)'"', (byte)'"'] => Unwrapped(text, start + 4, end - 3),
            [(byte)'=', (byte)'"', .., (byte)'"'] => Unwrapped(text, start + 2, end - 1),
            [(byte)'"', .., (byte)'"'] or [(byte)'\'', .., (byte)'\''] => Bare(text, start + 1, end - 1),
            [(byte)'\'', ..] => Bare(text, start + 1, end),
            _ => new(start, end - start),
        };
    }

    private static Cell Bare(byte[] text, int start, int end)
    {
        ReadOnlySpan<byte> inside = text.AsSpan(start, end - start).TrimStart(" \t'"u8);
        return new(end - inside.Length, inside.TrimEnd(" \t"u8).Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int EndOfCell(byte[] text, int start, int end)
    {
        for (int at = start; ; at++)
        {
            int step = text.AsSpan(at, end - at).IndexOfAny((byte)Mark, (byte)'(', (byte)'"');
            if (step < 0)
            {
                return end;
            }

            at += step;
            if (text[at] != Mark)
            {
                at = Partner(text, start, at, end);
            }
            else if (!IsSpaces || IsBreak(text.AsSpan(start, at - start).TrimEnd((byte)' '), text.AsSpan(at, end - at).TrimStart((byte)' ')))
            {
                return at;
            }
        }
    }

    // The end of the quotes or parentheses that open here; or this place, if they never close.
    private static int Partner(byte[] text, int start, int open, int end)
    {
        if (text[open] == '"')
        {
            bool quotes = open == start || text[open - 1] is (byte)'=' or (byte)'"';
            return quotes ? open + 1 + text.AsSpan(open + 1, end - open - 1).IndexOf((byte)'"') : open;
        }

        for (int at = open, depth = 0; at < end; at++)
        {
            depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            if (depth == 0)
            {
                return at;
            }
        }

        return open;
    }

    // Spaces around an operator, as in 1 + 2i, and before PARI/GP's exponent, as in 1.5 E-5, part nothing.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsBreak(ReadOnlySpan<byte> before, ReadOnlySpan<byte> after)
    {
        const byte space = (byte)' ';
        int sign = after is [(byte)'+' or (byte)'-', ..] ? 1 : after.StartsWith("−"u8) ? 3 : 0;
        bool joined = before is [.., (byte)'+' or (byte)'-' or (byte)'*' or (byte)'/' or (byte)'^']
            || before.EndsWith("−"u8)
            || after is [(byte)'*' or (byte)'/' or (byte)'^', ..]
            || after is [(byte)'E' or (byte)'e', (byte)'-' or (byte)'+' or (>= (byte)'0' and <= (byte)'9'), ..]
            || (sign > 0 && (!SignsStartCells || after[sign..] is [space, ..]));
        return !joined;
    }

    [GeneratedRegex(@"""[^""]*""|\((?>[^()]+|\((?<depth>)|\)(?<-depth>))*(?(depth)(?!))\)")]
    private static partial Regex Enclosed();

    [GeneratedRegex(@"^[-+−]?\d+(,\d+)?([eE][-+]?\d+)?( +[-+−]?\d+(,\d+)?([eE][-+]?\d+)?)+$")]
    private static partial Regex SpacedDecimalCommas();
}
