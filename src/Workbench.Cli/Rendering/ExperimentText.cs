using System.Globalization;
using CsvHelper;

namespace Workbench.Cli;

/// <summary>An experiment's results as a table, as CSV and as JSON.</summary>
internal static class ExperimentText
{
    public static Document ForPeople(List<(Setting Setting, Measurement Result)> rows, ulong seed)
    {
        bool floats = rows.Exists(row => IsFloat(row.Setting));
        Document document = new Document().Heading($"{rows[0].Result.Trials} random signals for each setting, seed {seed}").Table(
            ["N", "k", "strategy", "arithmetic", "completes", "95% interval", "exact chance", "samples", .. floats ? (string[])["tolerance", "noise", "offset", "runs differ", "false accepts", "false rejects"] : []],
            rows.Select(row =>
            {
                (Setting s, Measurement m) = row;
                string[] compared = IsFloat(s)
                    ? [$"{s.Options.Tolerance:G3}", $"{s.Noise:G3}", $"{s.Offset:G3}", $"{(double)m.Disagreements / m.Trials:G4}", $"{m.FalseAccepts}/{m.Bins}", $"{m.FalseRejects}/{m.Bins}"]
                    : ["", "", "", "", "", ""];
                return new Line(
                    Mood.Plain,
                    [
                        $"{s.Plan.N}", $"{s.Plan.K}", Names.Strategies[(int)s.Options.Strategy], Names.Arithmetics[(int)s.Options.Arithmetic], $"{m.Rate:G5}",
                        $"{m.Interval.Low:G5} to {m.Interval.High:G5}", $"{ExactRate(s):G5}", $"{(double)m.Samples / m.Trials:F1}", .. floats ? compared : [],
                    ]);
            }));
        return floats ? document.Text("Float verdicts are not proofs. They are compared with the exact run on the clean signal, by run and by occupied bin.", Mood.Warning) : document;
    }

    public static string Csv(List<(Setting Setting, Measurement Result)> rows)
    {
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, new CsvHelper.Configuration.CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" });
        foreach (IEnumerable<object?> record in rows.Select(row => Fields(row).Select(f => f.Value)).Prepend(Fields(rows[0]).Select(f => f.Name)))
        {
            record.ToList().ForEach(value => csv.WriteField($"{value}"));
            csv.NextRecord();
        }

        csv.Flush();
        return text.ToString();
    }

    public static string Json(List<(Setting Setting, Measurement Result)> rows, ulong seed) => JsonOutput.Object(json =>
    {
        json.WriteNumber("seed", seed);
        json.Objects("settings", rows, row =>
        {
            foreach ((string name, object? value) in Fields(row))
            {
                json.WritePropertyName(name);
                json.WriteRawValue(value switch { null => "null", string word => $"\"{word}\"", _ => $"{value}" });
            }
        });
    });

    private static bool IsFloat(Setting setting) => setting.Options.Arithmetic == Arithmetic.FloatingPoint;

    // Rationals converts through decimal, which loses a chance as small as 1e-30.
    private static double? ExactRate(Setting setting) => setting.ExactRate is { } rate ? ((Cyclotomic)rate).ToComplex().Real : null;

    private static (string Name, object? Value)[] Fields((Setting Setting, Measurement Result) row)
    {
        (Setting s, Measurement m) = row;
        object? Float(object value) => IsFloat(s) ? value : null;
        return
        [
            ("n", s.Plan.N), ("k", s.Plan.K), ("strategy", Names.Strategies[(int)s.Options.Strategy]), ("screen", Names.Screens[(int)s.Options.Screen]),
            ("arithmetic", Names.Arithmetics[(int)s.Options.Arithmetic]), ("tolerance", Float(s.Options.Tolerance)), ("noise", Float(s.Noise)), ("offset", Float(s.Offset)),
            ("trials", m.Trials), ("completed", m.Completed), ("rate", m.Rate), ("low", m.Interval.Low), ("high", m.Interval.High), ("exactRate", ExactRate(s)),
            ("meanSamples", (double)m.Samples / m.Trials), ("disagreements", Float(m.Disagreements)), ("bins", Float(m.Bins)), ("falseAccepts", Float(m.FalseAccepts)), ("falseRejects", Float(m.FalseRejects)),
        ];
    }
}
