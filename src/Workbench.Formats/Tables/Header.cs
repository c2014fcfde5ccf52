using System.Text.RegularExpressions;
using static Workbench.Formats.ColumnNames;

namespace Workbench.Formats;

/// <summary>A line taken for the names at the head of a table, and the roles that they give its columns.</summary>
/// <param name="Line">The line that it is on.</param>
/// <param name="Names">The names, as written.</param>
internal sealed partial record Header(int Line, string[] Names)
{
    /// <summary>Another line that names the columns differently, if there is one.</summary>
    public int? Rival { get; init; }

    /// <summary>Whether the first column has no name, as pandas and R leave their row labels.</summary>
    public bool HasRowLabels => Names is [var first, _, ..] && SenseOf(first) == Sense.Unnamed;

    /// <summary>Whether the columns are only numbered, as pandas does by default.</summary>
    public bool IsNumbered => Names is ["", _, ..] && Names.Skip(1).Index().All(name => name.Item == $"{name.Index}");

    /// <summary>Whether any name means something, so that the line cannot be taken for a title.</summary>
    public bool NamesSomething => Names.Any(name => SenseOf(name) is Sense.Foreign or >= Sense.Index);

    public bool HasNumbers => !IsNumbered && Names.Any(Number().IsMatch);

    public bool StartsWithNumber => !IsNumbered && Number().IsMatch(Names.FirstOrDefault(name => name != "", ""));

    /// <summary>Whether it is only the units of a header above it, with dashes for any that are left out.</summary>
    public bool IsUnits => !HasNumbers && Names.SelectMany(Words).All(IsUnit);

    public bool IsRule => !Names.Any(name => name.Any(char.IsLetterOrDigit));

    private int? LastLine { get; init; }

    public static Header Of(TableText text, Line line, Separator separator) =>
        new(line.Number, separator.IsSpaces ? SpacedNames(text[line]) : separator.Cells(text, line));

    /// <summary>A line parted at marks, at wide gaps and at spaces, wherever that gives one of the widths.</summary>
    public static IEnumerable<Header> Parted(int line, string text, int[] widths)
    {
        string names = ColumnsPrefix().Replace(text.Trim(), "");
        string[][] ways = [Marks().Split(names), WideGaps().Split(names), SpacedNames(names)];
        return ways.Where(way => widths.Contains(way.Length)).Select(way => new Header(line, way));
    }

    /// <summary>Whether one word names a column as something other than plain values.</summary>
    public static bool IsTellingWord(string word) => !word.Contains(' ') && SenseOf(word) is Sense.Foreign or (>= Sense.Index and not Sense.Value);

    public bool IsUnderstood(bool ofTones) => NamesSomething && !HasNumbers && Interpret(ofTones).Layout is not null;

    public bool Covers(int line) => line == Line || (line > Line && line <= LastLine);

    public Header WithUnits(Header units) => units.IsRule ? this with { LastLine = units.Line } : this with
    {
        Names = [.. Names.Select((name, c) => $"{name} {units.Names.ElementAtOrDefault(c)}".Trim())],
        LastLine = units.Line,
    };

    /// <summary>The same with a name for each of a grid's columns. One that has no cells is skipped, whatever it is called.</summary>
    public Header FittedTo(Grid grid, bool ofTones)
    {
        // R, and pandas on a screen, give no place in the header to the row labels.
        bool lacksLabels = !ofTones && grid.Separator.IsSpaces && grid.IsRectangular && grid.Width == Names.Length + 1;
        IEnumerable<string> names = lacksLabels ? Names.Prepend("") : grid.HasBlankEnds ? Names.Take(grid.Width) : Names;
        return IsNumbered ? this : this with { Names = [.. names.Select((name, c) => c < grid.Width && grid.IsBlank(c) ? "remarks" : name)] };
    }

    /// <summary>The roles, with row labels skipped; or why the names do not settle them.</summary>
    public (Layout? Layout, string? Fault) Interpret(bool ofTones)
    {
        Sense[] senses = InContext([.. Names.Select(SenseOf)], ofTones);
        static bool IsUnclear(Sense sense) => sense is Sense.Unknown or Sense.Foreign or Sense.Unnamed or Sense.Phase;
        int unclear = Array.FindIndex(senses, HasRowLabels ? 1 : 0, IsUnclear);
        if (unclear >= 0)
        {
            string name = UserText.Quote(Names[unclear]);
            string cause = senses[unclear] == Sense.Phase ? "does not say whether it is in rad or deg" : "is not understood";
            return (null, $"the column {name} {cause}");
        }

        IEnumerable<string> partNames = Names.Where((_, c) => senses[c] is Sense.Real or Sense.Imaginary);
        string[] partUnits = [.. partNames.Select(UnitOf)];
        var layout = new Layout([.. senses.Select(RoleOf)]);
        string? fault = partUnits.Distinct().Count() > 1 ? "the real and imaginary parts have different units" : layout.Fault(ofTones);
        return (fault is null ? layout : null, fault);
    }

    // Words, with a unit in brackets or the word "part" kept with the one before.
    private static string[] SpacedNames(string line) =>
        [.. SpacedName().Matches(line).Take(Separator.MostNames).Select(name => name.Value.Trim('"'))];

    // Some names depend on their neighbours.
    private Sense[] InContext(Sense[] senses, bool ofTones)
    {
        bool Is(int column, params string[] names) => Words(Names[column]) is [var first, ..] && names.Contains(first);
        int values = senses.Count(sense => sense is Sense.Unknown or >= Sense.Value);
        return [.. senses.Select((sense, c) => sense switch
        {
            Sense.Value when senses.Max() >= Sense.Phase && Is(c, "amplitude", "amp", "a") => Sense.Magnitude,
            Sense.Value when !ofTones && c == 0 && values > 1 && Is(c, "sample", "samples") => Sense.Index,
            Sense.Real when !ofTones && c == 0 && values > 1 && Is(c, "i") && !senses.Contains(Sense.Imaginary) => Sense.Index,
            Sense.Index when ofTones && senses.Contains(Sense.Frequency) => Sense.Remark,
            Sense.Index when ofTones && Is(c, "k") => Sense.Frequency,

            // Beside an index or a time alone, one column of samples can have any name.
            Sense.Unknown when !ofTones && values == 1 => Sense.Value,
            _ => sense,
        })];
    }

    // The start of a number, or what a program writes in place of one.
    [GeneratedRegex(@"^([-+−(.]*\d|[-+−]\w|(?i:[-+]?(nan|inf|infinity|n/?a))$|#[A-Z/0]+[!?]?$|(E|sqrt|exp|cos|sin)\(.*\d)")]
    private static partial Regex Number();

    [GeneratedRegex(@"""[^""]*""|\S+(\s+(\([^)]*\)|\[[^\]]*\]|part\b))*")]
    private static partial Regex SpacedName();

    [GeneratedRegex(@"\s*[,;|\t]\s*")]
    private static partial Regex Marks();

    [GeneratedRegex(@"\s{2,}")]
    private static partial Regex WideGaps();

    [GeneratedRegex(@"^(columns|fields)\s*[:=]\s*(?=\D)", RegexOptions.IgnoreCase)]
    private static partial Regex ColumnsPrefix();
}
