namespace Workbench.Research;

/// <summary>
/// Arrows that nearly cancel, or lie along one line, hide each other and dwarf their circle. Such arrows get a strip of
/// their own, where they are set out as a sum is on paper: one to a row, each starting below the tip of the last.
/// </summary>
internal sealed class ArrowRows
{
    public const int Height = 92;

    private const int Width = 190, RowGap = 19, Depth = Height - 16;

    // Arrows dwarf a sum that is so many times shorter, and lie along a line if their path is so many times longer than wide.
    private const double Dwarfing = 4, Flatness = 7;

    private readonly Complex[][] levelled;
    private readonly double rowGap;

    private ArrowRows(Complex[][] paths)
    {
        levelled = [.. paths.Select(Levelled)];
        (double length, double width) = (levelled.Max(Length), levelled.Max(Thickness));
        int arrows = paths[0].Length - 1;
        rowGap = length > Flatness * width ? Math.Min(RowGap, 0.75 * Depth / arrows) : 0;
        Scale = Math.Min(Width / length, (Depth - (rowGap * arrows)) / width);
    }

    /// <summary>The pixels to a unit.</summary>
    public double Scale { get; }

    /// <summary>Whether the arrows are one to a row. Those that enclose some area stay head to tail.</summary>
    public bool AreParted => rowGap > 0;

    /// <summary>The strip for the arrows' paths from 0, one for each shift; or null if they can be read as they are.</summary>
    public static ArrowRows? IfNeeded(Complex[][] paths)
    {
        double reach = paths.Max(path => path.Max(z => z.Magnitude)), longestSum = paths.Max(path => path[^1].Magnitude);
        if (reach == 0)
        {
            return null;
        }

        var rows = new ArrowRows(paths);
        bool hideEachOther = rows.AreParted && paths[0].Length > 3;
        return hideEachOther || reach > Dwarfing * longestSum ? rows : null;
    }

    /// <summary>Draws the arrows of one shift, and in a last row their sum, around a point of the page.</summary>
    public void Draw(Drawing drawing, int shift, Complex centre)
    {
        Complex[] path = levelled[shift];
        int arrows = path.Length - 1;
        var middle = new Complex(Middle(path.Select(z => z.Real)), Middle(path.Select(z => z.Imaginary)));
        Complex Place(int point, int row) =>
            centre + (Scale * Complex.Conjugate(path[point] - middle)) + new Complex(0, rowGap * (row - (arrows / 2.0)));
        drawing.Dotted(Place(0, 0), Place(0, arrows));
        for (int i = 0; i < arrows; i++)
        {
            drawing.Dotted(Place(i + 1, i), Place(i + 1, i + 1));
            drawing.Arrow(Place(i, i), Place(i + 1, i), Drawing.ColourOf(i));
        }

        drawing.Arrow(Place(0, arrows), Place(arrows, arrows), Drawing.Ink);
        if (Scale * path[^1].Magnitude < 3)
        {
            drawing.Dot(Place(arrows, arrows));
        }
    }

    // The path, turned so that its longest arrow is level and its first points to the right.
    private static Complex[] Levelled(Complex[] path)
    {
        Complex[] arrows = [.. path.Zip(path[1..], (tail, tip) => tip - tail)];
        Complex longest = arrows.MaxBy(arrow => arrow.Magnitude);
        Complex turn = Complex.FromPolarCoordinates(1, -longest.Phase);
        double sign = (arrows[0] * turn).Real < 0 ? -1 : 1;
        return [.. path.Select(z => sign * turn * z)];
    }

    private static double Length(Complex[] path) => path.Max(z => z.Real) - path.Min(z => z.Real);

    private static double Thickness(Complex[] path) => path.Max(z => z.Imaginary) - path.Min(z => z.Imaginary);

    private static double Middle(IEnumerable<double> values) => (values.Min() + values.Max()) / 2;
}
