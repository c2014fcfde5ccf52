using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>The names at the head of a table, and the roles that they give its columns.</summary>
/// <param name="Line">The line that it is on.</param>
/// <param name="Names">The names, as written.</param>
internal sealed partial record Header(int Line, string[] Names)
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

    private enum Sense
    {
        Unknown,
        Foreign,
        Unnamed,
        Remark,
        Index,
        Time,
        Frequency,
        Value,
        Real,
        Imaginary,
        Magnitude,
        Phase,
        Radians,
        Degrees,
    }

    /// <summary>Whether the first column has no name, as pandas and R leave their row labels.</summary>
    public bool HasRowLabels => Names is [var first, _, ..] && SenseOf(first) == Sense.Unnamed;

    /// <summary>Whether the columns are only numbered, as pandas does by default.</summary>
    public bool IsNumbered => Names is ["", _, ..] && Names.Skip(1).Index().All(name => name.Item == $"{name.Index}");

    /// <summary>Whether any name means something, so that the line cannot be taken for a title.</summary>
    public bool NamesSomething => Names.Any(name => SenseOf(name) is Sense.Foreign or >= Sense.Index);

    /// <summary>Whether it is only the units of a header above it.</summary>
    public bool IsUnits => Names.SelectMany(Words).ToArray() is { Length: > 0 } words && words.All(IsUnit);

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
        string[] partUnits = [.. partNames.Select(name => string.Concat(Words(name).Where(ValueUnits.Contains)))];
        var layout = new Layout([.. senses.Select(RoleOf)]);
        string? fault = partUnits.Distinct().Count() > 1 ? "the real and imaginary parts have different units" : layout.Fault(ofTones);
        return (fault is null ? layout : null, fault);
    }

    private static bool IsUnit(string word) =>
        TimeUnits.Contains(word) || ValueUnits.Contains(word) || DegreeUnits.Contains(word) || RadianUnits.Contains(word) || Misleading.Contains(word);

    private static string[] Words(string name) => [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];

    private static Column RoleOf(Sense sense) => sense switch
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
        "n" or "index" or "idx" or "number" or "no" or "k" => Sense.Index,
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

    private static Sense SenseOf(string name)
    {
        name = name.Replace("in-phase", "inphase", StringComparison.OrdinalIgnoreCase);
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

    // Letters, parted also where a capital follows a small letter, as in phaseDeg; but dB and mV are one word.
    [GeneratedRegex(@"\p{Ll}\p{Lu}\p{L}{0,2}(?!\p{L})|\p{Lu}+(?!\p{Ll})|\p{Lu}+\p{Ll}+|\p{L}\p{Ll}*|°")]
    private static partial Regex Word();
}
