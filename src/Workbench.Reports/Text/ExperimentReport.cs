using System.Globalization;

namespace Workbench.Reports;

/// <summary>An experiment's results for people.</summary>
public static class ExperimentReport
{
    private static readonly string[] Header = ["N", "k", "strategy", "screen", "arithmetic", "completes", "95% interval", "exact chance", "samples"];
    private static readonly string[] FloatHeader =
        ["tolerance", "noise", "offset", "runs differ", "false accepts", "false rejects", "right support", "predicted"];

    /// <summary>A table with a row for each setting.</summary>
    public static Document Table(IReadOnlyList<Measurement> rows, ulong seed)
    {
        Document document = new Document().Heading($"{rows[0].Trials} random signals for each setting, seed {seed}");
        if (!rows.Any(IsFloat))
        {
            return document.Table(Header, rows.Select(row => new Row(Mood.Plain, Cells(row))));
        }

        document.Table([.. Header, .. FloatHeader], rows.Select(row => new Row(Mood.Plain, [.. Cells(row), .. FloatCells(row)])));
        if (rows.Any(row => row.Setting.Noise > 0))
        {
            document.Text("The noise is relative: its RMS is that share of the signal's.");
        }

        return document
            .Text("Float verdicts are not proofs. They are compared with the exact run on the clean signal, by run and by occupied bin.", Mood.Warning);
    }

    /// <summary>
    /// An SVG chart of the completion rate, or under noise of the right supports, against the quantity that the settings
    /// vary most.
    /// </summary>
    public static string Chart(IReadOnlyList<Measurement> rows) => ExperimentChart.Svg(rows);

    private static bool IsFloat(Measurement row) => row.Setting.IsInFloats;

    private static string Short(double? value, string format) => value?.ToString(format, CultureInfo.InvariantCulture) ?? "";

    private static string[] Cells(Measurement row) =>
    [
        $"{row.Setting.Plan.N}",
        $"{row.Setting.Plan.K}",
        UserText.Printable(row.Setting.StrategyName),
        UserText.Printable(row.Setting.ScreenName),
        Names.Of(row.Setting.Options.Arithmetic),
        Short(row.Rate, "G5"),
        $"{Short(row.Interval.Low, "G5")} to {Short(row.Interval.High, "G5")}",
        Short(row.Setting.ExactRate, "G5"),
        Short((double)row.Samples / row.Trials, "F1"),
    ];

    private static string[] FloatCells(Measurement row) => !IsFloat(row) ? [.. FloatHeader.Select(_ => "")] :
    [
        Short(row.Setting.Options.Tolerance, "G3"),
        Short(row.Setting.Noise, "G3"),
        Short(row.Setting.Offset, "G3"),
        Short((double)row.Disagreements / row.Trials, "G4"),
        $"{row.FalseAccepts}/{row.Bins}",
        $"{row.FalseRejects}/{row.Bins}",
        Short((double)row.RightSupports / row.Trials, "G4"),
        Short(row.PredictedRate, "G4"),
    ];
}
