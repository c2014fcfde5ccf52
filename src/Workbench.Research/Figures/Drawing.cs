using System.Globalization;
using System.Text;

namespace Workbench.Research;

/// <summary>The elements of an SVG figure. A point of the page is a complex number, whose imaginary part runs down.</summary>
internal sealed class Drawing
{
    public const string Ink = "#222";

    // Okabe and Ito's palette, which colour-blind readers can tell apart.
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

    private readonly StringBuilder svg = new();

    public static string ColourOf(int tone) => Colours[tone % Colours.Length];

    public void Write(FormattableString element) => svg.Append(element.ToString(CultureInfo.InvariantCulture)).Append('\n');

    public void Arrow(Complex from, Complex to, string colour)
    {
        double length = (to - from).Magnitude;
        if (length < 0.5)
        {
            return;
        }

        Complex back = (from - to) / length * Math.Min(11, length);
        Complex neck = to + back;
        Complex left = to + (back * new Complex(1, 0.4)), right = to + (back * new Complex(1, -0.4));
        Write($"""<path d="M{Point(from)}L{Point(neck)}" stroke="{colour}" stroke-width="2.5"/>""");
        Write($"""<path d="M{Point(to)}L{Point(left)}L{Point(right)}z" fill="{colour}"/>""");
    }

    public void Dotted(Complex from, Complex to) =>
        Write($"""<path d="M{Point(from)}L{Point(to)}" stroke="#555" stroke-dasharray="1.5 2"/>""");

    public void Circle(Complex at, double radius) => Write(
        $"""<circle cx="{at.Real:F1}" cy="{at.Imaginary:F1}" r="{radius:F1}" fill="none" stroke="#555" stroke-dasharray="4 3"/>""");

    public void Dot(Complex at) => Write($"""<circle cx="{at.Real:F1}" cy="{at.Imaginary:F1}" r="3.5"/>""");

    public void Cross(Complex at) =>
        Write($"""<path d="M{Point(at - new Complex(5, 5))}l10 10m0-10l-10 10" stroke="{Ink}" stroke-width="2"/>""");

    public override string ToString() => svg.ToString();

    private static string Point(Complex z) => FormattableString.Invariant($"{z.Real:F1} {z.Imaginary:F1}");
}
