using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>The lines of a table apart from its comments, and what those comments say of the program that wrote it.</summary>
internal sealed partial class TableText
{
    // One block of Markdown has two. A second block is no part of the same table.
    private int fences;

    public TableText(byte[] text)
    {
        Bytes = JoinContinuations(text);
        Lines = new(Bytes.AsSpan().Count((byte)'\n') + 1);
        FindLines();
        RequireOneOctaveVector();
        if (BracketList.Rewrite(this) is var (bytes, lines))
        {
            (Bytes, Lines, Declared) = (bytes, lines, Separator.Tab);
        }
    }

    public byte[] Bytes { get; }

    public List<Line> Lines { get; }

    /// <summary>The comments, without their marks.</summary>
    public List<(int Number, string Text)> Comments { get; } = [];

    /// <summary>The separator, where the file states it.</summary>
    public Separator? Declared { get; private set; }

    /// <summary>Whether sox wrote it, whose first column is the time.</summary>
    public bool IsFromSox => Comments.Exists(comment => comment.Text.StartsWith("Channels ", StringComparison.Ordinal))
        && Comments[0].Text.StartsWith("Sample Rate ", StringComparison.Ordinal);

    public string this[Line line] => Encoding.UTF8.GetString(Bytes, line.Start, line.Length);

    public string this[Cell cell] => Encoding.UTF8.GetString(Bytes, cell.Start, cell.Length);

    /// <summary>Removes the first lines, and returns them.</summary>
    public List<Line> TakeLines(int count)
    {
        List<Line> first = Lines[..count];
        Lines.RemoveRange(0, count);
        return first;
    }

    // GAP ends a long line with a backslash. Blank lines keep the later line numbers true.
    private static byte[] JoinContinuations(byte[] text)
    {
        if (!text.AsSpan().Contains((byte)'\\'))
        {
            return text;
        }

        var joined = new StringBuilder(text.Length);
        int owed = 1;
        foreach (string line in Encoding.UTF8.GetString(text).Split('\n'))
        {
            bool continues = line.EndsWith('\\');
            joined.Append(line.AsSpan(0, line.Length - (continues ? 1 : 0))).Append('\n', continues ? 0 : owed);
            owed = continues ? owed + 1 : 1;
        }

        return Encoding.UTF8.GetBytes(joined.ToString());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindLines()
    {
        for (int start = 0, number = 1, length; start < Bytes.Length; start += length + 1, number++)
        {
            length = Bytes.AsSpan(start).IndexOf((byte)'\n') is var end and >= 0 ? end : Bytes.Length - start;

            // A row of empty cells has only blanks, and nearly every other line starts as a number does.
            int first = start;
            while (first < start + length && (char)Bytes[first] is ' ' or '\t' or ',' or ';' or '|' or '"')
            {
                first++;
            }

            if (first < start + length && (char)Bytes[first] is (>= '0' and <= '9') or '-' or '+' or '(')
            {
                Lines.Add(new(number, start, length));
            }
            else if (first < start + length)
            {
                Sort(new(number, start, length));
            }
            else if (Bytes.AsSpan(start, length).SequenceEqual("\"\""u8) && FollowsOneNumber())
            {
                // So pandas and Python's csv write a missing value in a single column.
                throw MissingValues.AtEmptyCell(number);
            }
        }
    }

    private bool FollowsOneNumber() => Lines.Count > 0 && double.TryParse(this[Lines[^1]].Trim('"'), CultureInfo.InvariantCulture, out _);

    private void Sort(Line line)
    {
        string text = this[line];
        if (Comment().Match(text) is { Success: true } comment)
        {
            Comments.Add((line.Number, comment.Groups["text"].Value.Trim()));
        }
        else if (Fence().IsMatch(text) && ++fences <= 2)
        {
            Comments.Add((line.Number, text.Trim()));
        }
        else if (line.Number == 1 && SeparatorLine().IsMatch(text))
        {
            Declared = Separator.Of(text[4]);
        }
        else
        {
            Lines.Add(line);
        }
    }

    // Octave's text names each variable and its type. Its other types, such as ranges, do not list their entries.
    private void RequireOneOctaveVector()
    {
        bool Has(string key) => Comments.Exists(comment => comment.Text.StartsWith(key, StringComparison.Ordinal));
        if (!Has("name: ") || !Has("type: "))
        {
            return;
        }

        (int Number, string Text)[] types = [.. Comments.Where(comment => comment.Text.StartsWith("type: ", StringComparison.Ordinal))];
        if (types.Length > 1 || OctaveShorthand().IsMatch(types[0].Text))
        {
            throw new InputException($"line {types[^1].Number}: this Octave file must hold one full vector or matrix, and nothing else");
        }

        // An integer matrix has its dimensions on a line of their own, and then its entries column by column.
        if (Has("ndims: ") && Lines.Count > 0)
        {
            if (this[Lines[0]].Split(' ', StringSplitOptions.RemoveEmptyEntries).Count(size => size != "1") > 1)
            {
                throw new InputException($"line {Lines[0].Number}: this Octave array must be a vector");
            }

            Lines.RemoveAt(0);
        }
    }

    // A spreadsheet's #DIV/0! or #N/A is a damaged cell, and its row must not vanish as a comment. PARI/GP's %1 = is no comment either.
    [GeneratedRegex(@"^ *(#(?![A-Z/0]+[!?]|N/A|NV\b|##+[,;\t]|##+$)#*|%(?!\d+ =)|;(?= (Sample Rate|Channels) ))(?<text>.*)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^\s*(```+|~~~+)\w*\s*$")]
    private static partial Regex Fence();

    [GeneratedRegex(@"^sep=[;,|\t ]\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();

    [GeneratedRegex("range|sparse|diagonal|permutation|cell|struct|string")]
    private static partial Regex OctaveShorthand();
}
