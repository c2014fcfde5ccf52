using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Lessons;

/// <summary>Line charts for lessons.</summary>
public static class Chart
{
    private static readonly (string Colour, MarkerType Marker)[] Styles = [("#0072b2", MarkerType.Circle), ("#d55e00", MarkerType.Square), ("#009e73", MarkerType.Triangle)];

    /// <summary>Lines over whole numbers, on a logarithmic vertical axis, as SVG.</summary>
    public static string Logarithmic(string across, string up, params (string Name, IEnumerable<(int X, double Y)> Points)[] lines)
    {
        var model = new PlotModel { Background = OxyColors.White, DefaultFont = "sans-serif", DefaultFontSize = 16, Padding = new OxyThickness(18) };
        model.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.TopLeft });
        model.Axes.Add(new LinearAxis { Position = AxisPosition.Bottom, Title = across, MinimumMajorStep = 1, MinimumMinorStep = 1, MinimumPadding = 0.04, MaximumPadding = 0.04 });
        model.Axes.Add(new LogarithmicAxis
        {
            Title = up,
            LabelFormatter = y => y is >= 0.99 and < 1e4 ? $"{y:0}" : $"{y:0e0}",
            MinimumPadding = 0.06,
            MaximumPadding = 0.06,
            MinorTickSize = 0,
            AxisTitleDistance = 14,
            MajorGridlineStyle = LineStyle.Dot,
        });
        foreach (((string name, IEnumerable<(int X, double Y)> points), (string colour, MarkerType marker)) in lines.Zip(Styles))
        {
            var series = new LineSeries { Title = name, Color = OxyColor.Parse(colour), MarkerFill = OxyColor.Parse(colour), MarkerType = marker, MarkerSize = 4.5 };
            series.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
            model.Series.Add(series);
        }

        return Workbench.Cli.ChartSvg.Export(model, 720, 480);
    }
}
