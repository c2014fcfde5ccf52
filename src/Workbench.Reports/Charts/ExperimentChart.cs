using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Workbench.Reports;

/// <summary>
/// Charts the completion rate against the quantity that an experiment varies most, with a line for each choice of the rest.
/// </summary>
internal static class ExperimentChart
{
    private static readonly Quantity[] Quantities =
    [
        new("k", setting => setting.Plan.K) { Title = "tones, k", IsWhole = true },
        new("tolerance", setting => setting.HasAutomaticTolerance ? 0 : setting.Options.Tolerance),
        new("noise", setting => setting.Noise) { Title = "noise, as a share of the signal's RMS", IsNoise = true },
        new("offset", setting => setting.Offset),
        new("N", setting => setting.Plan.N) { MayFollowK = true },
    ];

    public static string Svg(IReadOnlyList<Measurement> rows)
    {
        Quantity[] varied = [.. Quantities.Where(q => Choices(q, rows) > 1).OrderByDescending(q => Choices(q, rows))];
        Quantity across = varied.FirstOrDefault(Quantities[0]);
        PlotModel model = Frame(rows, across);
        bool namesScreen = rows.Any(row => !row.Setting.Options.ToScreen().Traits.IsPapers);
        IEnumerable<IGrouping<string, Measurement>> lines = rows
            .OrderBy(row => across.Of(row.Setting))
            .GroupBy(row => Label(row.Setting, varied.Skip(1), namesScreen));
        foreach ((int index, IGrouping<string, Measurement> line) in lines.Index())
        {
            AddLine(model, index, line, across);
        }

        return ChartSvg.Export(model, 760, 480 + (20 * model.Series.Count));
    }

    // With plans chosen by a least length, N follows k and is no choice of its own.
    private static int Choices(Quantity quantity, IReadOnlyList<Measurement> rows) => rows
        .GroupBy(row => quantity.MayFollowK ? row.Setting.Plan.K : 0)
        .Max(alike => alike.DistinctBy(row => quantity.Of(row.Setting)).Count());

    private static string Label(Setting setting, IEnumerable<Quantity> others, bool namesScreen)
    {
        StrategyTraits traits = setting.Options.ToStrategy().Traits;
        string strategy = traits.IsPapers ? "the paper's strategy"
            : traits.OnlyPeels ? "peeling (ours)"
            : $"{setting.StrategyName} strategy";
        string[] screen = namesScreen ? [$"{setting.ScreenName} screen"] : [];
        IEnumerable<string> choices = others.Select(quantity => FormattableString.Invariant($"{quantity.Name} {quantity.Of(setting)}"));
        return UserText.Printable(string.Join(", ", [.. screen, strategy, Names.Of(setting.Options.Arithmetic), .. choices]));
    }

    private static PlotModel Frame(IReadOnlyList<Measurement> rows, Quantity across)
    {
        string length = rows.DistinctBy(row => row.Setting.Plan.N).Count() == 1 ? $"N = {rows[0].Setting.Plan.N}; " : "";
        var model = new PlotModel
        {
            Title = across.IsNoise ? "How often the sparse route finds the right support" : "How often the sparse route completes",
            Subtitle = $"{length}{rows[0].Trials} random signals a point, with 95% intervals",
            Background = OxyColors.White,
            DefaultFont = "sans-serif",
            DefaultFontSize = 15,
            Padding = new OxyThickness(16),
        };
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomLeft,
            LegendSymbolLength = 32,
        });
        model.Axes.Add(Horizontal(across, [.. rows.Select(row => across.Of(row.Setting))]));
        model.Axes.Add(new LinearAxis
        {
            Title = "share of signals",
            Minimum = -0.04,
            Maximum = 1.04,
            MajorStep = 0.2,
            MajorGridlineStyle = LineStyle.Dot,
            AxisTitleDistance = 10,
        });
        return model;
    }

    private static Axis Horizontal(Quantity across, double[] values)
    {
        bool whole = across.IsWhole;
        Axis axis = !whole && values.Min() > 0 && values.Max() > 50 * values.Min()
            ? new LogarithmicAxis { StringFormat = "0e0" }
            : new LinearAxis { MinimumMajorStep = whole ? 1 : 0, MinimumMinorStep = whole ? 1 : 0 };
        axis.Position = AxisPosition.Bottom;
        axis.Title = across.Title;
        axis.MinimumPadding = axis.MaximumPadding = 0.04;
        return axis;
    }

    private static void AddLine(PlotModel model, int index, IGrouping<string, Measurement> line, Quantity across)
    {
        LineSeries measured = ChartSvg.Series(index, line.Key);
        var exact = new LineSeries
        {
            Title = across.IsNoise ? "its prediction, from the angle of w" : "its exact chance",
            Color = across.IsNoise ? measured.Color : OxyColors.Black,
            LineStyle = LineStyle.Dash,
            StrokeThickness = 1.2,
        };
        foreach (Measurement row in line)
        {
            double x = across.Of(row.Setting);
            long count = across.IsNoise && row.Setting.IsInFloats ? row.RightSupports : row.Completed;
            measured.Points.Add(new(x, (double)count / row.Trials));
            model.Annotations.Add(new PolylineAnnotation
            {
                Color = measured.Color,
                LineStyle = LineStyle.Solid,
                Points = { new(x, row.IntervalOf(count).Low), new(x, row.IntervalOf(count).High) },
            });
            exact.Points.AddRange((across.IsNoise ? row.PredictedRate : row.Setting.ExactRate) is { } rate ? [new(x, rate)] : []);
        }

        model.Series.Add(measured);
        if (exact.Points.Count > 0)
        {
            measured.LineStyle = across.IsNoise ? LineStyle.None : measured.LineStyle;
            model.Series.Add(exact);
        }
    }

    private sealed record Quantity(string Name, Func<Setting, double> Of)
    {
        public string Title { get; init; } = Name;

        public bool IsWhole { get; init; }

        public bool IsNoise { get; init; }

        public bool MayFollowK { get; init; }
    }
}
