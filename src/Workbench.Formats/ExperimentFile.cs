namespace Workbench.Formats;

/// <summary>An experiment's results for other programs, with a row for each setting.</summary>
public static class ExperimentFile
{
    /// <summary>A table with a header. Its cells are numbers and fixed names, so none needs quotes.</summary>
    public static string ToCsv(IReadOnlyList<Measurement> rows)
    {
        IEnumerable<string> header = Fields(rows[0]).Select(field => field.Name);
        IEnumerable<IEnumerable<string>> cells = rows.Select(row => Fields(row).Select(field => Written(field.Value)));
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
                json.WriteRawValue(value switch { null => "null", string word => $"\"{word}\"", _ => Written(value) });
            }
        });
    });

    private static string Written(object? value) => FormattableString.Invariant($"{value}");

    private static (string Name, object? Value)[] Fields(Measurement m)
    {
        (Plan plan, RunOptions options, double noise, double offset) = m.Setting;
        object? ForFloats(object? value) => options.Arithmetic == Arithmetic.FloatingPoint ? value : null;
        return
        [
            ("n", plan.N),
            ("k", plan.K),
            ("strategy", Names.Of(options.Strategy)),
            ("screen", Names.Of(options.Screen)),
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
