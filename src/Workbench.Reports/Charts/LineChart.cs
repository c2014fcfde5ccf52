using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Workbench.Reports;

/// <summary>Line charts of your own figures, in the style of ours.</summary>
public static class LineChart
{
    /// <summary>Lines over whole numbers, on a logarithmic vertical axis, as SVG.</summary>
    public static string Logarithmic(string across, string up, params (string Name, IEnumerable<(int X, double Y)> Points)[] lines)
    {
        var model = new PlotModel { Background = OxyColors.White, DefaultFont = "sans-serif", DefaultFontSize = 16, Padding = new OxyThickness(18) };
        model.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.TopLeft });
        model.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Title = across,
            MinimumMajorStep = 1,
            MinimumMinorStep = 1,
            MinimumPadding = 0.04,
            MaximumPadding = 0.04,
        });
        model.Axes.Add(new LogarithmicAxis
        {
            Title = up,
            LabelFormatter = y => y is >= 0.99 and < 1e4 ? $"{y:0}" : y.ToString("0e0", CultureInfo.InvariantCulture),
            MinimumPadding = 0.06,
            MaximumPadding = 0.06,
            MinorTickSize = 0,
            AxisTitleDistance = 14,
            MajorGridlineStyle = LineStyle.Dot,
        });
        foreach ((int index, (string name, IEnumerable<(int X, double Y)> points)) in lines.Index())
        {
            LineSeries series = ChartSvg.Series(index, name);
            series.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
            model.Series.Add(series);
        }

        return ChartSvg.Export(model, 720, 480);
    }
}
