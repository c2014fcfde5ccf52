namespace Workbench.Formats;

/// <summary>An experiment's results for other programs, with a row for each setting.</summary>
public static class ExperimentFile
{
    /// <summary>A table with a header. A name of someone's own is quoted, and cannot be taken for a formula.</summary>
    public static string ToCsv(IReadOnlyList<Measurement> rows)
    {
        IEnumerable<string> header = Fields(rows[0]).Select(field => field.Name);
        IEnumerable<IEnumerable<string>> cells = rows.Select(row => Fields(row).Select(field => field.Value is string name ? Cell(name) : Written(field.Value)));
        return string.Concat(cells.Prepend(header).Select(line => string.Join(',', line) + "\n"));
    }

    /// <summary>One object with the seed and a list of the settings.</summary>
    public static string ToJson(IReadOnlyList<Measurement> rows, ulong seed) => JsonOutput.Document(json =>
    {
        json.WriteNumber("seed", seed);
        json.WriteObjects("settings", rows, row =>
        {
            foreach ((string name, object? value) in Fields(row))
            {
                json.WritePropertyName(name);
                if (value is string word)
                {
                    json.WriteStringValue(word);
                }
                else
                {
                    json.WriteRawValue(value is null ? "null" : Written(value));
                }
            }
        });
    });

    // A spreadsheet would run a cell that begins with = or a sign.
    private static string Cell(string name)
    {
        string text = char.IsLetter(name.FirstOrDefault()) ? UserText.Printable(name) : "'" + UserText.Printable(name);
        return text.All(c => char.IsLetterOrDigit(c) || c is '-' or '_') ? text : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    private static string Written(object? value) => FormattableString.Invariant($"{value}");

    private static (string Name, object? Value)[] Fields(Measurement m)
    {
        (Plan plan, RunOptions options, double noise, double offset) = m.Setting;
        object? ForFloats(object? value) => m.Setting.IsInFloats ? value : null;
        return
        [
            ("n", plan.N),
            ("k", plan.K),
            ("strategy", m.Setting.StrategyName),
            ("screen", m.Setting.ScreenName),
            ("arithmetic", Names.Of(options.Arithmetic)),
            ("tolerance", ForFloats(options.Tolerance)),
            ("noise", ForFloats(noise)),
            ("offset", ForFloats(offset)),
            ("trials", m.Trials),
            ("completed", m.Completed),
            ("rate", m.Rate),
            ("low", m.Interval.Low),
            ("high", m.Interval.High),
            ("exactRate", m.Setting.ExactRate),
            ("meanSamples", (double)m.Samples / m.Trials),
            ("disagreements", ForFloats(m.Disagreements)),
            ("bins", ForFloats(m.Bins)),
            ("falseAccepts", ForFloats(m.FalseAccepts)),
            ("falseRejects", ForFloats(m.FalseRejects)),
            ("rightSupports", ForFloats(m.RightSupports)),
            ("predictedRate", m.PredictedRate),
        ];
    }
}
