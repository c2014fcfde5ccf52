using System.Globalization;
using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>The words and units by which people and instruments name a column.</summary>
internal static partial class ColumnNames
{
    private static readonly string[] Fillers = ["part", "component", "in", "of", "the", "complex", "wrapped", "unwrapped"];
    private static readonly string[] Remarks = ["note", "notes", "remark", "remarks", "comment", "comments", "label", "name", "description"];
    private static readonly string[] TimeUnits = ["s", "sec", "secs", "second", "seconds", "ms", "us", "µs", "μs", "ns", "ps", "min", "samples"];
    private static readonly string[] ValueUnits = ["v", "mv", "uv", "µv", "μv", "volt", "volts", "a", "ma", "pa", "au", "counts", "linear"];
    private static readonly string[] DegreeUnits = ["deg", "degs", "degree", "degrees", "°"];
    private static readonly string[] RadianUnits = ["rad", "rads", "radian", "radians"];
    private static readonly string[] Arguments = ["n", "f", "k", "t"];

    // These mark a quantity that is not the signal itself, or a frequency that is not a bin.
    private static readonly string[] Misleading = ["db", "dbm", "dbv", "dbfs", "log", "power", "psd", "energy", "hz", "khz", "mhz", "ghz"];

    public static bool IsUnit(string word) =>
        TimeUnits.Contains(word) || ValueUnits.Contains(word) || DegreeUnits.Contains(word) || RadianUnits.Contains(word) || Misleading.Contains(word);

    public static string UnitOf(string name) => string.Concat(Words(name).Where(ValueUnits.Contains));

    public static string[] Words(string name) => [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];

    /// <summary>A name without the number before its unit of time, as in Time (10^-3 s); and that number, or else 1.</summary>
    public static (string Name, double Factor) WithoutFactor(string name)
    {
        static string Lowered(Match raised) => $"^{string.Concat(raised.Value.Select(c => "-+0123456789"["⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹".IndexOf(c)]))}";
        string plain = Raised().Replace(name, Lowered).Replace('−', '-');
        if (TimeFactor().Match(plain) is not { Success: true } found)
        {
            return (name, 1);
        }

        string number = found.Groups["power"].Success ? $"1e{found.Groups["power"]}" : found.Groups["number"].Value;
        return (plain.Remove(found.Index, found.Length), double.Parse(number, CultureInfo.InvariantCulture));
    }

    public static Column RoleOf(Sense sense) => sense switch
    {
        Sense.Index => Column.Index,
        Sense.Time => Column.Time,
        Sense.Frequency => Column.Frequency,
        Sense.Value => Column.Value,
        Sense.Real => Column.Real,
        Sense.Imaginary => Column.Imaginary,
        Sense.Magnitude => Column.Magnitude,
        Sense.Radians => Column.Radians,
        Sense.Degrees => Column.Degrees,
        _ => Column.Skip,
    };

    private static Sense SenseOfWord(string word) => word switch
    {
        "n" or "index" or "idx" or "number" or "no" or "k" or "sequence" => Sense.Index,
        "t" or "time" or "times" or "timestamp" => Sense.Time,
        "f" or "freq" or "frequency" or "frequencies" or "tone" or "bin" => Sense.Frequency,
        "re" or "real" or "i" or "inphase" => Sense.Real,
        "im" or "imag" or "imaginary" or "q" or "quadrature" => Sense.Imaginary,
        "mag" or "magnitude" or "abs" or "modulus" or "r" => Sense.Magnitude,
        "phase" or "angle" or "arg" or "argument" or "phi" or "theta" or "φ" or "θ" => Sense.Phase,
        "value" or "values" or "val" or "sample" or "signal" or "data" or "amplitude" or "amp" or "voltage" or "current" => Sense.Value,
        "coefficient" or "coefficients" or "coeff" or "coef" or "c" or "x" or "y" or "z" or "ch" or "channel" => Sense.Value,
        _ => Sense.Unknown,
    };

    public static Sense SenseOf(string name)
    {
        if (name == "X_Value" || Probe().IsMatch(name))
        {
            // LabVIEW's time, and SPICE's voltage at a node or current through a part.
            return name == "X_Value" ? Sense.Time : Sense.Value;
        }

        name = WithoutFactor(name).Name.Replace("in-phase", "inphase", StringComparison.OrdinalIgnoreCase);
        string[] words = [.. Words(name).Where(word => !Fillers.Contains(word))];
        if (words is [] or ["unnamed"])
        {
            return name == "" || words.Length > 0 ? Sense.Unnamed : Sense.Unknown;
        }

        // In x[n] or X(f), the argument says nothing of the column. Nor does "i" in x_i.
        string[] telling = [.. words.Where((word, i) => i == 0 || !(Arguments.Contains(word) || (word == "i" && words[0].Length == 1)))];
        Sense[] senses = [.. telling.Where(word => !IsUnit(word)).Select(SenseOfWord).Distinct()];
        Sense[] specific = [.. senses.Where(sense => sense is not (Sense.Value or Sense.Unknown))];
        Sense? angle = words.Any(DegreeUnits.Contains) ? Sense.Degrees : words.Any(RadianUnits.Contains) ? Sense.Radians : null;
        return words.Any(Misleading.Contains) ? Sense.Foreign
            : words is [var only] && Remarks.Contains(only) ? Sense.Remark
            : senses.Contains(Sense.Unknown) ? (specific.Length > 0 ? Sense.Foreign : Sense.Unknown)
            : name.StartsWith('|') ? Sense.Magnitude
            : specific switch
            {
                [Sense.Phase] => angle ?? Sense.Phase,
                [Sense.Frequency] when telling.Any(IsUnit) => Sense.Foreign,
                [Sense.Frequency, Sense.Index] => Sense.Frequency,
                [Sense.Time, Sense.Index] => Sense.Index,
                [var one] => one,
                [] when senses.Length == 0 && words.Any(TimeUnits.Contains) && words is not (["s"] or ["samples"]) => Sense.Time,
                [] => angle ?? Sense.Value,
                _ => Sense.Foreign,
            };
    }

    [GeneratedRegex("[⁻⁺⁰¹²³⁴-⁹]+")]
    private static partial Regex Raised();

    [GeneratedRegex(
        """
        (?<= [(\[/] \s* | \bin \s+ ) [x×*]? \s*
        ( 10 \s* (\^|\*\*) \s* [({]? (?<power> [-+]? [0-9]{1,2} ) [)}]? | (?<number> [0-9]+ (\.[0-9]+)? ([eE][-+]?[0-9]{1,2})? ) )
        (?= \s* ( [munpµμ]?s(ecs?|econds?)? | min ) \b )
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex TimeFactor();

    // Letters, parted also where a capital follows a small letter, as in phaseDeg; but dB and mV are one word.
    [GeneratedRegex(@"\p{Ll}\p{Lu}\p{L}{0,2}(?!\p{L})|\p{Lu}+(?!\p{Ll})|\p{Lu}+\p{Ll}+|\p{L}\p{Ll}*|°")]
    private static partial Regex Word();

    [GeneratedRegex(@"^([Vv]\([\w:,.+-]+\)|[Ii][a-z]?\([A-Za-z]+[\d_][\w:.]*\)|[Ii]\((?![mu]?[VvAa]\))[RrCcLlVv]\w+\))$")]
    private static partial Regex Probe();
}
