using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>The lines of a table that are neither data nor its header. Each must be shown to leave the meaning alone.</summary>
internal sealed partial class SkippedLines(List<(int Number, string Text)> lines)
{
    private const int MostStretches = 5;
    private const string Numeral = @"[-+]?\d[\d.,eE^+−⁻⁰-⁹¹²³-]*";

    /// <summary>Which they are, as "lines 1 to 3 and 9, from 'Title'"; null if there are none.</summary>
    public string? Words
    {
        get
        {
            string[] stretches =
            [
                .. from line in lines.Index()
                   group line.Item.Number by line.Item.Number - line.Index into run
                   select run.Count() == 1 ? $"{run.First()}" : $"{run.First()} to {run.Last()}",
            ];
            string places = string.Join(", ", stretches.Take(MostStretches)) + (stretches.Length > MostStretches ? " and more" : "");
            return lines.Count == 0 ? null
                : $"{(lines.Count == 1 ? "line" : "lines")} {places}, {(lines.Count == 1 ? "" : "from ")}{UserText.Quote(lines[0].Text.Trim())}";
        }
    }

    /// <summary>Whether a program that we know writes this line, and it says nothing of the values.</summary>
    public static bool IsBanner(string line) => Banner().IsMatch(line.Trim());

    /// <summary>Refuses a number with an operator among the first lines, whatever the user has said of the columns.</summary>
    public static void RequireNoFactor(TableText text)
    {
        IEnumerable<(int, string)> first = text.Lines.Take(FirstRow.MostLines).Select(line => (line.Number, text[line with { Length = Math.Min(line.Length, 200) }]));
        if (Find(first.Concat(text.Comments), line => Factor().IsMatch(line.Trim(' ', '\t', ',', ';', '|', '"'))) is { } place)
        {
            throw new InputException(
                $"{place} is a factor of every value, as MATLAB and Octave print it. Print the values after 'format long e', "
                + "or delete the line to read them unscaled");
        }
    }

    /// <summary>Refuses words that speak of a scale. They may not mean the values', so naming the columns overrules them.</summary>
    public static void RequireNoScale(IEnumerable<(int, string)> prose)
    {
        if (Find(prose, line => ScaleInWords().IsMatch(ColumnNames.WithoutFactor(line).Name.Trim())) is { } place)
        {
            throw new InputException($"{place} may scale the values; to take them as they stand, name the columns", Remedy.NameColumns);
        }
    }

    /// <summary>Two columns without a header are re and im only if no text could be naming them as something else.</summary>
    public void RequireNoNames(Grid grid)
    {
        if (Find(lines, line => !IsBanner(line) && CouldName(line, grid)) is { } place)
        {
            throw Layout.Unsettled($"{place} may name the last two columns, which would otherwise be read as re and im");
        }
    }

    private static string? Find(IEnumerable<(int Number, string Text)> lines, Predicate<string> test) =>
        lines.Where(line => test(line.Text)).Select(line => $"line {line.Number}: {UserText.Quote(line.Text.Trim())}").FirstOrDefault();

    private static bool CouldName(string line, Grid grid)
    {
        // Of "key: value", only the value could be a list of names.
        string names = line[(line.IndexOfAny([':', '=']) + 1)..].Trim();
        string[] words = [.. Word().Matches(names).Select(word => word.Value)];
        bool oneOrTwoWordsEach = words.Length is 2 or 4 || words.Length == grid.Width || words.Length == 2 * grid.Width;
        bool partedAsTheRows = Gap().IsMatch(names)
            || (grid.Separator.IsSpaces && words.Length > 2 && words.Length <= 3 * grid.Width && names == line.Trim());
        return oneOrTwoWordsEach || partedAsTheRows || Telling().IsMatch(line) || words.Any(word => word.Length > 2 && Header.IsTellingWord(word));
    }

    [GeneratedRegex(@"\w.*([,;|\t]|\s\s).*\w")]
    private static partial Regex Gap();

    [GeneratedRegex(@"[^\s,;|]*\p{L}[^\s,;|]*")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<!\p{L})(ch|chan(nel)?s?|left|right|stereo|traces?|col(umn)?s?|and|vs|versus|polar)(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex Telling();

    [GeneratedRegex(
        """
        ^( (Created|Saved)\ by\ Octave .* | (name|type|rows|columns|ndims):\ (\w+ | [\w\ ]+\ matrix)    # Octave's text
         | Sample\ Rate\ \d+ | Channels\ 1                                                              # sox
         | \d+ (-element|×\d+)\ \w+\{.*\}:                                                              # Julia
         | (```|~~~) \w* | [-=_*+:|\s]+                                                                 # a fence, or a rule
         )$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Banner();

    // A number with an operator before it or after it.
    [GeneratedRegex(@"^(\w+\s*=\s*)?\(?(([×*/]|x(?=\s*1(0|\.0*e|e)))\s*" + Numeral + "|" + Numeral + @"\s*\.?[x×*/·])\)?$")]
    private static partial Regex Factor();

    [GeneratedRegex(
        """
        ( ^(?!vertical|horizontal|time)(\w+[\ _])? (scal(e|ing)|gain|multiplier|factor) \W+ (?!1(\.0*)?\W*$)
        | scale.?factor \D* | (scaled|multipl\w+|divided?) \D* \ by\ + | (units\ of|\btimes)\ + | (?<![\d*]\ ?) (\bx|[×*])\ ? (?=10|1(\.0+)?e)
        ) \d | \b(in|on)\ (thousands|millions|(a\ )?(dB|decibel))
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex ScaleInWords();
}
