using OxyPlot;
using OxyPlot.Series;

namespace Workbench.Reports;

/// <summary>
/// Exports an OxyPlot chart as SVG. OxyPlot clips each label to its own guess at the width, which is too narrow for
/// common sans-serif fonts, so this measures text generously.
/// </summary>
internal sealed class ChartSvg : RenderContextBase
{
    public static string Export(PlotModel model, int width, int height) =>
        SvgExporter.ExportToString(model, width, height, isDocument: false, new ChartSvg()).TrimStart('\ufeff').ReplaceLineEndings("\n") + "\n";

    /// <summary>A line in the next of Okabe and Ito's colours, with a marker of its own for readers who cannot tell them apart.</summary>
    public static LineSeries Series(int index, string title)
    {
        string[] colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
        MarkerType[] markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];
        var colour = OxyColor.Parse(colours[index % colours.Length]);
        return new() { Title = title, Color = colour, MarkerFill = colour, MarkerType = markers[index % markers.Length], MarkerSize = 4.5 };
    }

    public override int ClipCount => 0;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new((0.62 * fontSize * text.Length) + 4, 1.3 * fontSize);

    // A measurer is never asked to draw.
    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin)
    {
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness,
        EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin)
    {
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight,
        double rotate, HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
    }

    public override void PushClip(OxyRect clippingRectangle)
    {
    }

    public override void PopClip()
    {
    }
}
