namespace Workbench.Research;

/// <summary>The panels of a <see cref="PhasorFigure"/>: one for each shift in order, and then the sums together.</summary>
internal sealed class BinPanels
{
    private const int Side = 230, Title = 28, Margin = 30, KeyWidth = 153, KeyRow = 24, TonesInKey = 6;
    private const string Opening = "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"phasors\"";
    private const string Lettering = "font-family=\"sans-serif\" font-size=\"15\" text-anchor=\"middle\"";

    private readonly Drawing drawing = new();
    private readonly IReadOnlyList<int> shifts;
    private readonly IReadOnlyList<Gap?> gaps;
    private readonly Complex[] sums;
    private readonly Complex[][] paths;
    private readonly ArrowRows? rows;

    /// <param name="shifts">The shifts.</param>
    /// <param name="sums">The bin's reading at each.</param>
    /// <param name="paths">Its tones at each, head to tail from 0.</param>
    /// <param name="gaps">Each reading's exact gap from the circle; null in a rounded run.</param>
    public BinPanels(IReadOnlyList<int> shifts, Complex[] sums, Complex[][] paths, IReadOnlyList<Gap?> gaps) =>
        (this.shifts, this.sums, this.paths, this.gaps, rows) = (shifts, sums, paths, gaps, ArrowRows.IfNeeded(paths));

    private double Radius => sums[0].Magnitude;

    // Where the square with the circle begins.
    private int Top => Title + (rows is null ? 0 : ArrowRows.Height);

    private int Height => Top + Side + 20;

    /// <summary>The panels, so many to a row, above a key with the names of the first tones.</summary>
    public string Svg(int columns, IEnumerable<string> toneNames)
    {
        string[] names = [.. toneNames.Take(TonesInKey)];
        int namesInRow = columns * Side / KeyWidth, keyTop = ((shifts.Count / columns) + 1) * Height;
        int height = keyTop + (KeyRow * ((names.Length + namesInRow - 1) / namesInRow));
        drawing.Write($"""{Opening} viewBox="0 0 {columns * Side} {height}" role="img" {Lettering}>""");
        drawing.Write($"""<title>Phasors at the shifts {string.Join(", ", shifts)}</title><rect width="100%" height="100%" fill="#fff"/>""");
        for (int s = 0; s <= shifts.Count; s++)
        {
            drawing.Write($"""<g transform="translate({s % columns * Side} {s / columns * Height})">""");
            string caption = s < shifts.Count ? AtShift(s) : Together();
            drawing.Write($"""<text x="{Side / 2}" y="{Top + Side + 4}">{caption}</text></g>""");
        }

        foreach ((int i, string name) in names.Index())
        {
            var start = new Complex(8 + (i % namesInRow * KeyWidth), keyTop + 10 + (KeyRow * (i / namesInRow)));
            drawing.Arrow(start, start + 24, Drawing.ColourOf(i));
            drawing.Write($"""<text x="{start.Real + 30}" y="{start.Imaginary + 5}" text-anchor="start">{name}{(IsTiny(i) ? ", tiny" : "")}</text>""");
        }

        return $"{drawing}</svg>\n";
    }

    private bool IsTiny(int tone) => (paths[0][tone + 1] - paths[0][tone]).Magnitude < 0.02 * paths[0].Max(z => z.Magnitude);

    // Draws one shift's panel, and gives its caption.
    private string AtShift(int s)
    {
        Func<Complex, Complex> place = Frame($"shift {shifts[s]}", rows is null ? [.. paths.SelectMany(path => path)] : sums);
        if (rows is null)
        {
            for (int i = 0; i + 1 < paths[s].Length; i++)
            {
                drawing.Arrow(place(paths[s][i]), place(paths[s][i + 1]), Drawing.ColourOf(i));
            }
        }
        else
        {
            rows.Draw(drawing, s, new(Side / 2, Title + (ArrowRows.Height / 2)));
            drawing.Arrow(place(0), place(sums[s]), Drawing.Ink);
        }

        Action<Complex> mark = gaps[s] is { IsZero: false } ? drawing.Cross : drawing.Dot;
        mark(place(sums[s]));
        return s == 0 ? "this sum sets the circle"
            : gaps[s] is not { } gap ? "rounded: cannot tell"
            : gap.IsZero ? "● exactly on the circle"
            : $"✕ off it by {gap}";
    }

    private string Together()
    {
        Func<Complex, Complex> place = Frame("what the screen sees", sums);
        foreach ((int i, string line) in HowToRead().Index())
        {
            drawing.Write($"""<text x="{Side / 2}" y="{Title + 22 + (18 * i)}" font-size="14" font-style="italic">{line}</text>""");
        }

        List<(Complex At, string Shifts)> labels = [];
        for (int s = 0; s < sums.Length; s++)
        {
            Complex end = place(sums[s]);
            drawing.Arrow(place(0), end, Drawing.Ink);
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
            double x = Math.Clamp(at.Real, Math.Min(4.5 * text.Length, Side / 2), Math.Max(Side - (4.5 * text.Length) - 4, Side / 2));
            double y = at.Imaginary + (text.Length > 2 && Math.Abs(at.Imaginary - place(0).Imaginary) < 40 ? 20 : 5);
            drawing.Write($"""<text x="{x:F1}" y="{y:F1}" stroke="#fff" stroke-width="4" paint-order="stroke">{text}</text>""");
        }

        return "the sums, by shift";
    }

    // The last panel has no strip, so its place holds a note on the others.
    private string[] HowToRead()
    {
        if (rows is null)
        {
            return [];
        }

        double factor = Fitted(sums).Scale / rows.Scale;
        string times = factor.ToString(factor < 1e4 ? "F0" : "0e0", System.Globalization.CultureInfo.InvariantCulture);
        string[] above = rows.AreParted
            ? ["At each shift the tones are laid", "level, one to a row, and add up"]
            : ["At each shift the tones are laid", "head to tail, and add up"];
        return Radius > 0 && factor >= 2
            ? [.. above, "to the black arrow. The circle", $"shows it {times} times as large."]
            : [.. above, "to the black arrow. The circle", "shows its true direction."];
    }

    // Draws a panel's title, axes and circle, fitted to some points, and returns its map from values to the page.
    private Func<Complex, Complex> Frame(string title, Complex[] points)
    {
        (Complex middle, double scale) = Fitted(points);
        Complex Place(Complex z) => new Complex(Side / 2, Top + (Side / 2) - 6) + (Complex.Conjugate(z - middle) * scale);
        (double x, double y) = (Place(0).Real, Place(0).Imaginary);
        drawing.Write($"""<text x="{Side / 2}" y="19" font-weight="bold">{title}</text>""");
        drawing.Write($"""<path d="M10 {y:F1}h{Side - 20}M{x:F1} {Top + 4}v{Side - 20}" stroke="#ddd"/>""");
        drawing.Write($"""<circle cx="{x:F1}" cy="{y:F1}" r="{Radius * scale:F1}" fill="none" stroke="#555" stroke-dasharray="4 3"/>""");
        return Place;
    }

    private (Complex Middle, double Scale) Fitted(Complex[] points)
    {
        points = [.. points, new(Radius, Radius), new(-Radius, -Radius)];
        var low = new Complex(points.Min(z => z.Real), points.Min(z => z.Imaginary));
        var high = new Complex(points.Max(z => z.Real), points.Max(z => z.Imaginary));
        double span = Math.Max(high.Real - low.Real, high.Imaginary - low.Imaginary);
        return ((low + high) / 2, (Side - (2 * Margin)) / (span > 0 ? span : 1));
    }
}
