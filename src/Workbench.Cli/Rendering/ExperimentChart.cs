using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Workbench.Cli;

/// <summary>Charts the completion rate against the quantity that an experiment varies most, with a line for each choice of the rest.</summary>
internal static class ExperimentChart
{
    private static readonly OxyColor[] Colours = [.. ((string[])["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"]).Select(OxyColor.Parse)];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    private static readonly (string Name, Func<Setting, double> Value)[] Quantities =
    [
        ("k", s => s.Plan.K), ("tolerance", s => s.Options.Tolerance), ("noise", s => s.Noise), ("offset", s => s.Offset), ("N", s => s.Plan.N),
    ];

    public static string Svg(List<(Setting Setting, Measurement Result)> rows)
    {
        // With plans chosen by a least length, N follows k and is no choice of its own.
        (string Name, Func<Setting, double> Value)[] varied =
        [
            .. from quantity in Quantities
               let values = rows.GroupBy(r => quantity.Name == "N" ? r.Setting.Plan.K : 0).Max(g => g.DistinctBy(r => quantity.Value(r.Setting)).Count())
               where values > 1
               orderby values descending
               select quantity,
        ];
        (string name, Func<Setting, double> x) = varied.FirstOrDefault(Quantities[0]);
        double[] xs = [.. rows.Select(r => x(r.Setting))];
        bool logarithmic = name != "k" && xs.Min() > 0 && xs.Max() > 50 * xs.Min();
        var model = new PlotModel
        {
            Title = "How often the sparse route completes",
            Subtitle = $"{(rows.DistinctBy(r => r.Setting.Plan.N).Count() == 1 ? $"N = {rows[0].Setting.Plan.N}; " : "")}{rows[0].Result.Trials} random signals a point, with 95% intervals",
            Background = OxyColors.White,
            DefaultFont = "sans-serif",
            DefaultFontSize = 15,
            Padding = new OxyThickness(16),
        };
        model.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.BottomLeft, LegendSymbolLength = 32 });
        Axis bottom = logarithmic ? new LogarithmicAxis { StringFormat = "0e0" } : new LinearAxis { MinimumMajorStep = name == "k" ? 1 : 0, MinimumMinorStep = name == "k" ? 1 : 0 };
        (bottom.Position, bottom.Title, bottom.MinimumPadding, bottom.MaximumPadding) = (AxisPosition.Bottom, name == "k" ? "tones, k" : name, 0.04, 0.04);
        model.Axes.Add(bottom);
        model.Axes.Add(new LinearAxis { Title = "share of signals", Minimum = -0.04, Maximum = 1.04, MajorStep = 0.2, MajorGridlineStyle = LineStyle.Dot, AxisTitleDistance = 10 });
        string Label(Setting s) => string.Join(", ", varied.Skip(1).Select(q => $"{q.Name} {q.Value(s)}")
            .Prepend($"{(s.Options.Strategy == Strategy.Paper ? "the paper's strategy" : "peeling (ours)")}, {Names.Arithmetics[(int)s.Options.Arithmetic]}"));
        foreach ((int i, var line) in rows.OrderBy(r => x(r.Setting)).GroupBy(r => Label(r.Setting)).Index())
        {
            OxyColor colour = Colours[i % Colours.Length];
            var series = new LineSeries { Title = line.Key, Color = colour, MarkerFill = colour, MarkerType = Markers[i % Markers.Length], MarkerSize = 4.5 };
            var exact = new LineSeries { Title = "its exact chance", Color = OxyColors.Black, LineStyle = LineStyle.Dash, StrokeThickness = 1.2 };
            foreach ((Setting setting, Measurement result) in line)
            {
                series.Points.Add(new(x(setting), result.Rate));
                model.Annotations.Add(new PolylineAnnotation { Color = colour, LineStyle = LineStyle.Solid, Points = { new(x(setting), result.Interval.Low), new(x(setting), result.Interval.High) } });
                exact.Points.AddRange(setting.ExactRate is { } rate ? [new(x(setting), ((Cyclotomic)rate).ToComplex().Real)] : []);
            }

            model.Series.Add(series);
            if (exact.Points.Count > 0)
            {
                model.Series.Add(exact);
            }
        }

        return ChartSvg.Export(model, 760, 480 + (20 * model.Series.Count));
    }
}
