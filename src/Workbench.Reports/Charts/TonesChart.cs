using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using static System.FormattableString;

namespace Workbench.Reports;

/// <summary>Fitted tones as stems, with the floor, over the outline of the DFT if there is one.</summary>
internal sealed class TonesChart(ToneFit fit, double? rate)
{
    // A label needs this share of the axis to itself.
    private const double LabelRoom = 0.09;

    private readonly PlotModel model = new()
    {
        Title = fit.Fits ? "Tones in white noise" : "Tones, though the model does not fit",
        Subtitle = Invariant($"from {fit.SamplesRead} of N = {fit.N} samples; the noise has an RMS of {fit.Noise:G3}"),
        Background = OxyColors.White,
        DefaultFont = "sans-serif",
        DefaultFontSize = 15,
        Padding = new OxyThickness(16, 16, 28, 16),
    };

    private double Left => fit.IsReal || rate is null ? 0 : -rate.Value / 2;

    private double Right => fit.IsReal ? Across(LastBin) : Left + (rate ?? fit.N);

    private double LastBin => fit.Outline.Count > 0
        ? Math.Max(fit.Outline[^1].Frequency, fit.Tones.Select(tone => tone.Frequency).LastOrDefault())
        : Math.Min(fit.N / 2.0, fit.Tones.Select(tone => 3 * tone.Frequency).LastOrDefault(fit.N));

    private double Highest =>
        fit.Tones.Select(tone => tone.Amplitude).Concat(fit.Outline.Select(point => point.Amplitude)).Append(fit.Floor).Max() is var most and > 0 ? most : 1;

    private double Lowest =>
        Math.Max(fit.Outline.Select(point => point.Floor).Append(fit.Floor).Min(), Highest * 1e-16) / (fit.Outline.Count > 0 ? 30 : 4);

    public string Svg()
    {
        AddFrame();
        AddLines();
        AddTones(fit.Tones.Where(tone => tone.IsResolved), ChartSvg.Series(0, "tone"));
        AddTones(fit.Tones.Where(tone => !tone.IsResolved), ChartSvg.Series(1, "unresolved"));
        AddLabels();
        return ChartSvg.Export(model, 800, 500);
    }

    private double Across(double f) => rate is { } known ? fit.Hertz(f, known) : f;

    private void AddFrame()
    {
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendSymbolLength = 32,
        });
        double margin = (Right - Left) / 100;
        model.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Title = rate is null ? "frequency, in bins" : "frequency, in Hz",
            Minimum = Left - margin,
            Maximum = Right + margin,
            IntervalLength = 90,
            LabelFormatter = x => Invariant($"{x:G8}"),
        });
        model.Axes.Add(new LogarithmicAxis
        {
            Title = "amplitude",
            Minimum = Lowest,
            Maximum = Highest * Math.Pow(Highest / Lowest, 0.14),
            LabelFormatter = y => y is > 9e-4 and < 2e4 ? Invariant($"{y:G3}") : Invariant($"{y:0e0}"),
            MinorTickSize = 0,
            AxisTitleDistance = 14,
            MajorGridlineStyle = LineStyle.Dot,
        });
    }

    private void AddLines()
    {
        var spectrum = new LineSeries { Title = "the DFT", Color = OxyColor.Parse("#a0a0a0"), StrokeThickness = 1 };
        var floor = new LineSeries { Title = "the floor for a tone", Color = OxyColors.Black, LineStyle = LineStyle.Dash, StrokeThickness = 1.5 };
        foreach ((double f, double amplitude, double least) in fit.Outline.OrderBy(point => Across(point.Frequency)))
        {
            spectrum.Points.Add(new(Across(f), Math.Max(amplitude, Lowest)));
            floor.Points.Add(new(Across(f), Math.Max(least, Lowest)));
        }

        if (fit.Outline.Count == 0)
        {
            floor.Points.AddRange(new(Left, Math.Max(fit.Floor, Lowest)), new(Right, Math.Max(fit.Floor, Lowest)));
        }
        else
        {
            model.Series.Add(spectrum);
        }

        model.Series.Add(floor);
    }

    private void AddTones(IEnumerable<FittedTone> tones, LineSeries style)
    {
        var stems = new StemSeries
        {
            Title = style.Title,
            Color = style.Color,
            MarkerFill = style.Color,
            MarkerType = style.MarkerType,
            MarkerSize = style.MarkerSize,
            StrokeThickness = 1.5,
            Base = Lowest,
        };
        stems.Points.AddRange(tones.Select(tone => new DataPoint(Across(tone.Frequency), tone.Amplitude)));
        if (stems.Points.Count > 0)
        {
            model.Series.Add(stems);
        }
    }

    // The strongest tones get their frequencies, where there is room.
    private void AddLabels()
    {
        List<double> taken = [];
        foreach (FittedTone tone in fit.Tones.OrderByDescending(tone => tone.Amplitude))
        {
            double x = Across(tone.Frequency), room = LabelRoom * (Right - Left);
            double place = Math.Clamp(x, Left + (room / 2), Right - (room / 2));
            if (taken.TrueForAll(other => Math.Abs(other - place) > room))
            {
                model.Annotations.Add(new TextAnnotation
                {
                    Text = Invariant($"{x:G6}"),
                    TextPosition = new(place, tone.Amplitude),
                    Offset = new(0, -6),
                    FontSize = 13,
                    StrokeThickness = 0,
                });
            }

            taken.Add(place);
        }
    }
}
