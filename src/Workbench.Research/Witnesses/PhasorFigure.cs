using System.Globalization;
using System.Text;

namespace Workbench.Research;

/// <summary>
/// Draws one bin as SVG: its tones' phasors head to tail at each shift, against the circle on which equal magnitudes
/// must end, and then the sums together. Positions are rounded; which sums are on the circle is decided exactly.
/// </summary>
public static class PhasorFigure
{
    private const int Panel = 230, Top = 28, Margin = 30, LabelledTones = 6, MostShifts = 5;
    private const int PanelHeight = Panel + Top + 20, KeyWidth = 153, IllConditioned = 8;
    private const string Namespace = "http://www.w3.org/2000/svg";

    // Okabe and Ito's palette, which colour-blind readers can tell apart.
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

    /// <summary>The figure of the bin that holds the frequency <paramref name="member"/> at a stage, for a signal given by its tones.</summary>
    public static string Svg(Plan plan, Signal signal, int stage, ulong member)
    {
        Tone[] tones = Bins.TonesIn(signal, stage, member);
        return Svg(plan.Shifts.All, [.. plan.Shifts.All.Select(s => Bins.Sum(plan, tones, s))], plan.N, tones, exact: true, columns: 4);
    }

    /// <summary>The figure of a bin of a run that kept its values, two panels to a row so that it suits a narrow page.</summary>
    /// <param name="trace">The run. Of many shifts, the first five get a panel.</param>
    /// <param name="bin">One of its bins.</param>
    /// <param name="tones">The tones known to be in the bin, if any.</param>
    public static string Svg(RunTrace trace, BinTrace bin, IReadOnlyList<Tone> tones)
    {
        if (bin.Observations.Count == 0)
        {
            return "";
        }

        IReadOnlyList<int> shifts = trace.Stages.FirstOrDefault(stage => stage.Bins.Contains(bin))?.Shifts ?? trace.Shifts;
        int shown = Math.Min(MostShifts, bin.Observations.Count);
        IReadOnlyList<Cyclotomic> readings = [.. bin.Observations.Take(shown)];
        return Svg([.. shifts.Take(shown)], readings, trace.Plan.N, [.. tones], trace.IsExact, columns: 2);
    }

    /// <summary>Values as doubles to draw, all divided by one of them where they would overflow or vanish.</summary>
    public static Complex[] InRange(IReadOnlyList<Cyclotomic> values)
    {
        Complex[] rounded = [.. values.Select(v => v.ToComplex())];
        foreach (Cyclotomic unit in values.Where(v => !v.IsZero))
        {
            if (rounded.Max(z => z.Magnitude) is > 1e-100 and < 1e100)
            {
                break;
            }

            rounded = [.. values.Select(v => (v / unit).ToComplex())];
        }

        return rounded;
    }

    private static string Svg(IReadOnlyList<int> shifts, IReadOnlyList<Cyclotomic> sums, ulong n, Tone[] tones, bool exact, int columns)
    {
        int count = shifts.Count;
        Complex[] values = InRange([.. sums, .. tones.Select(t => t.Coefficient)]);
        Complex[] PathAt(int shift, int s) => tones.Length == 0 ? [0, values[s]] : Path(values[count..], tones, shift, n);
        Complex[][] paths = [.. shifts.Select(PathAt)];
        Complex[] allPoints = [.. paths.SelectMany(path => path)];
        double radius = values[0].Magnitude;
        Gap? GapAt(int s) => s == 0 ? Gap.None : exact ? Gap.Of(sums[s], sums[0]) : null;

        // The panels fill the rows, and the key of the tones goes below them.
        int labelled = Math.Min(tones.Length, LabelledTones), inRow = columns * Panel / KeyWidth;
        int keyTop = ((count / columns) + 1) * PanelHeight;
        int height = keyTop + (24 * ((labelled + inRow - 1) / inRow));

        const string lettering = "font-family=\"sans-serif\" font-size=\"15\" text-anchor=\"middle\"";

        // Where long arrows nearly cancel, the circle is a speck beside them, so the panel of the sums alone comes first.
        bool sumsFirst = radius > 0 && allPoints.Max(z => z.Magnitude) > IllConditioned * values[..count].Max(z => z.Magnitude);
        var svg = new StringBuilder();
        Write(svg, $"""<svg xmlns="{Namespace}" class="phasors" viewBox="0 0 {columns * Panel} {height}" role="img" {lettering}>""");
        Write(svg, $"""<title>Phasors at the shifts {string.Join(", ", shifts)}</title><rect width="100%" height="100%" fill="#fff"/>""");
        for (int s = 0; s <= count; s++)
        {
            int place = sumsFirst ? (s + 1) % (count + 1) : s;
            Write(svg, $"""<g transform="translate({place % columns * Panel} {place / columns * PanelHeight})">""");
            string caption = s == count
                ? Together(svg, shifts, values[..count], radius)
                : AtShift(svg, shifts[s], paths[s], radius, allPoints, GapAt(s));
            Write(svg, $"""<text x="{Panel / 2}" y="{Panel + Top + 4}">{caption}</text></g>""");
        }

        for (int i = 0; i < labelled; i++)
        {
            var start = new Complex(8 + (i % inRow * KeyWidth), keyTop + 10 + (24 * (i / inRow)));
            string name = n < 100_000_000 ? $"tone {tones[i].Frequency}" : $"{tones[i].Frequency}";
            Arrow(svg, start, start + 24, Colours[i]);
            Write(svg, $"""<text x="{start.Real + 30}" y="{start.Imaginary + 5}" text-anchor="start">{name}</text>""");
        }

        return svg.Append("</svg>\n").ToString();
    }

    // Draws one shift's panel, and gives its caption. A rounded run has no exact gap.
    private static string AtShift(StringBuilder svg, int shift, Complex[] path, double radius, Complex[] allPoints, Gap? gap)
    {
        Func<Complex, Complex> place = Frame(svg, $"shift {shift}", radius, allPoints);
        for (int i = 0; i + 1 < path.Length; i++)
        {
            Arrow(svg, place(path[i]), place(path[i + 1]), Colours[i % Colours.Length]);
        }

        Mark(svg, place(path[^1]), gap?.IsZero != false);
        return shift == 0 ? "this sum sets the circle"
            : gap is null ? "rounded: cannot tell"
            : gap.IsZero ? "● exactly on the circle"
            : $"✕ off it by {gap}";
    }

    private static Complex[] Path(Complex[] coefficients, Tone[] tones, int shift, ulong n)
    {
        var path = new Complex[tones.Length + 1];
        for (int i = 0; i < tones.Length; i++)
        {
            double angle = Math.Tau * Modular.Multiply(tones[i].Frequency, (ulong)shift, n) / n;
            path[i + 1] = path[i] + (coefficients[i] * Complex.FromPolarCoordinates(1, angle));
        }

        return path;
    }

    // Draws a panel's title, axes and circle, fitted to the points, and returns its map from values to the page.
    private static Func<Complex, Complex> Frame(StringBuilder svg, string title, double radius, Complex[] points)
    {
        points = [.. points, new(radius, radius), new(-radius, -radius)];
        var low = new Complex(points.Min(z => z.Real), points.Min(z => z.Imaginary));
        var high = new Complex(points.Max(z => z.Real), points.Max(z => z.Imaginary));
        double span = Math.Max(high.Real - low.Real, high.Imaginary - low.Imaginary);
        double scale = (Panel - (2 * Margin)) / (span > 0 ? span : 1);
        Complex Place(Complex z) => new Complex(Panel / 2, Top + (Panel / 2) - 6) + (Complex.Conjugate(z - ((low + high) / 2)) * scale);
        Complex origin = Place(0);
        Write(svg, $"""<text x="{Panel / 2}" y="19" font-weight="bold">{title}</text>""");
        Write(svg, $"""<path d="M10 {origin.Imaginary:F1}h{Panel - 20}M{origin.Real:F1} {Top + 4}v{Panel - 20}" stroke="#ddd"/>""");
        const string dashed = "fill=\"none\" stroke=\"#555\" stroke-dasharray=\"4 3\"";
        Write(svg, $"""<circle cx="{origin.Real:F1}" cy="{origin.Imaginary:F1}" r="{radius * scale:F1}" {dashed}/>""");
        return Place;
    }

    private static string Together(StringBuilder svg, IReadOnlyList<int> shifts, Complex[] sums, double radius)
    {
        Func<Complex, Complex> place = Frame(svg, "what the screen sees", radius, sums);
        List<(Complex At, string Shifts)> labels = [];
        for (int s = 0; s < sums.Length; s++)
        {
            Complex end = place(sums[s]);
            Arrow(svg, place(0), end, "#222");
            end += (end - place(0)).Magnitude < 1 ? new Complex(0, 14) : 15 * (end - place(0)) / (end - place(0)).Magnitude;
            int near = labels.FindIndex(label => (label.At - end).Magnitude < 18);
            if (near < 0)
            {
                labels.Add((end, $"{shifts[s]}"));
            }
            else
            {
                labels[near] = (labels[near].At, $"{labels[near].Shifts}, {shifts[s]}");
            }
        }

        foreach ((Complex at, string text) in labels)
        {
            // A label too wide to stand beyond its arrow's tip goes below it.
            double x = Math.Clamp(at.Real, Math.Min(4.5 * text.Length, Panel / 2), Math.Max(Panel - (4.5 * text.Length) - 4, Panel / 2));
            double y = at.Imaginary + (text.Length > 2 && Math.Abs(at.Imaginary - place(0).Imaginary) < 40 ? 20 : 5);
            Write(svg, $"""<text x="{x:F1}" y="{y:F1}" stroke="#fff" stroke-width="4" paint-order="stroke">{text}</text>""");
        }

        return "the sums, by shift";
    }

    private static void Arrow(StringBuilder svg, Complex from, Complex to, string colour)
    {
        double length = (to - from).Magnitude;
        if (length < 0.5)
        {
            return;
        }

        Complex back = (from - to) / length * Math.Min(11, length);
        Complex neck = to + back;
        Complex left = to + (back * new Complex(1, 0.4)), right = to + (back * new Complex(1, -0.4));
        Write(svg, $"""<path d="M{Point(from)}L{Point(neck)}" stroke="{colour}" stroke-width="2.5"/>""");
        Write(svg, $"""<path d="M{Point(to)}L{Point(left)}L{Point(right)}z" fill="{colour}"/>""");
    }

    private static string Point(Complex z) => FormattableString.Invariant($"{z.Real:F1} {z.Imaginary:F1}");

    private static void Mark(StringBuilder svg, Complex at, bool onCircle) => Write(svg, onCircle
        ? (FormattableString)$"""<circle cx="{at.Real:F1}" cy="{at.Imaginary:F1}" r="3.5"/>"""
        : $"""<path d="M{at.Real - 5:F1} {at.Imaginary - 5:F1}l10 10m0-10l-10 10" stroke="#222" stroke-width="2"/>""");

    private static void Write(StringBuilder svg, FormattableString element) =>
        svg.Append(element.ToString(CultureInfo.InvariantCulture)).Append('\n');
}
