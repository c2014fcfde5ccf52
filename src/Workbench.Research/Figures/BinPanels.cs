using System.Globalization;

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

    /// <summary>How many more shifts the screen reads than are drawn.</summary>
    public int ShiftsLeftOut { get; init; }

    private double Radius => sums[0].Magnitude;

    // How much larger the circle is than it would be in the strip.
    private double Magnification => rows is null || Radius == 0 ? 1 : Fitted(sums).Scale / rows.Scale;

    // Where the square with the circle begins.
    private int Top => Title + (rows?.Height ?? 0);

    private int Height => Top + Side + 20;

    /// <summary>The panels, so many to a row, above a key with the names of the first tones.</summary>
    public string Svg(int columns, string[] toneNames)
    {
        string[] names = [.. toneNames.Take(TonesInKey).Select((name, i) => IsTiny(i) ? $"{name}, tiny" : name)];
        int unnamed = toneNames.Length - names.Length;
        int namesInRow = columns * Side / KeyWidth, keyTop = ((shifts.Count / columns) + 1) * Height;
        int height = keyTop + (KeyRow * ((names.Length + namesInRow - 1) / namesInRow)) + (unnamed > 0 ? KeyRow : 0);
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
            drawing.Write($"""<text x="{start.Real + 30}" y="{start.Imaginary + 5}" text-anchor="start">{name}</text>""");
        }

        if (unnamed > 0)
        {
            drawing.Write($"""<text x="8" y="{height - 9}" text-anchor="start">and {unnamed} more, in the same colours again</text>""");
        }

        return $"{drawing}</svg>\n";
    }

    private bool IsTiny(int tone) => (paths[0][tone + 1] - paths[0][tone]).Magnitude < 0.02 * paths[0].Max(z => z.Magnitude);

    // Draws one shift's panel, and gives its caption.
    private string AtShift(int s)
    {
        Func<Complex, Complex> place = Frame($"shift {shifts[s]}", 19, rows is null ? [.. paths.SelectMany(path => path)] : sums);
        if (rows is null)
        {
            for (int i = 0; i + 1 < paths[s].Length; i++)
            {
                drawing.Arrow(place(paths[s][i]), place(paths[s][i + 1]), Drawing.ColourOf(i));
            }
        }
        else
        {
            Complex tail = rows.Draw(drawing, s, new(Side / 2, Title + (rows.Height / 2)));
            if (Magnification >= 5)
            {
                drawing.Circle(tail, Math.Max(Radius * rows.Scale, 1.5));
            }

            drawing.Arrow(place(0), place(sums[s]), Drawing.Ink);
        }

        Action<Complex> mark = gaps[s] is { IsZero: false } ? drawing.Cross : drawing.Dot;
        mark(place(sums[s]));
        return s == 0 ? (Radius > 0 ? "this sum sets the circle" : "a sum of 0: no circle")
            : gaps[s] is not { } gap ? "rounded, so not proved"
            : gap.IsZero ? "● exactly on the circle"
            : $"✕ off it by {gap}";
    }

    private string Together()
    {
        string title = ShiftsLeftOut == 0 ? "what the screen sees" : $"{shifts.Count} of its {shifts.Count + ShiftsLeftOut} readings";
        Func<Complex, Complex> place = Frame(title, Top - Title + 19, sums);
        foreach ((int i, string line) in HowToRead().Index())
        {
            drawing.Write($"""<text x="{Side / 2}" y="{19 + (18 * i)}" font-size="14" font-style="italic">{line}</text>""");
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

        string times = Magnification.ToString(Magnification < 1e4 ? "F0" : "0e0", CultureInfo.InvariantCulture);
        string[] note = [rows.AreParted ? "The tones, set side by side," : "The tones, head to tail,", "add up to the black arrow."];
        return Magnification >= 2 ? [.. note, $"Below: enlarged {times} times."] : [.. note, "Below: that arrow alone."];
    }

    // Draws a panel's title, axes and circle, fitted to some points, and returns its map from values to the page.
    private Func<Complex, Complex> Frame(string title, int titleLine, Complex[] points)
    {
        (Complex middle, double scale) = Fitted(points);
        Complex Place(Complex z) => new Complex(Side / 2, Top + (Side / 2) - 6) + (Complex.Conjugate(z - middle) * scale);
        (double x, double y) = (Place(0).Real, Place(0).Imaginary);
        drawing.Write($"""<text x="{Side / 2}" y="{titleLine}" font-weight="bold">{title}</text>""");
        drawing.Write($"""<path d="M10 {y:F1}h{Side - 20}M{x:F1} {Top + 4}v{Side - 20}" stroke="#ddd"/>""");
        drawing.Circle(Place(0), Radius * scale);
        return Place;
    }

    private (Complex Middle, double Scale) Fitted(Complex[] points)
    {
        (Complex middle, Complex size) = Box.Around([.. points, new(Radius, Radius), new(-Radius, -Radius)]);
        double span = Math.Max(size.Real, size.Imaginary);
        return (middle, (Side - (2 * Margin)) / (span > 0 ? span : 1));
    }
}
