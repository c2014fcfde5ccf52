namespace Workbench.Research;

/// <summary>
/// Arrows that nearly cancel, or lie along one line, hide each other and dwarf their circle. Such arrows get a strip of
/// their own, where they are set out as a sum is on paper: side by side, each starting level with the tip of the last.
/// </summary>
internal sealed class ArrowRows
{
    private const int Width = 200, LeastHeight = 92, MostHeight = 190, Padding = 14, RowGap = 17, AllRows = 60;

    // Arrows dwarf a sum that is so many times shorter, and lie along a line if their path is so many times longer than wide.
    private const double Dwarfing = 4, Flatness = 7;

    private readonly Complex[][] paths;
    private readonly double rowGap;

    private ArrowRows(Complex[][] paths)
    {
        this.paths = paths;
        Complex[] lengthwise = [.. paths.Select(LengthAndWidth)];
        bool isFlat = lengthwise.Max(size => size.Real) > Flatness * lengthwise.Max(size => size.Imaginary);
        rowGap = isFlat ? Math.Min(RowGap, (double)AllRows / Arrows) : 0;
        Scale = paths.Min(LargestScale);
        double tallest = paths.Max(path => Bounds(path).Size.Imaginary);
        Height = Math.Max(LeastHeight, (int)tallest + (2 * Padding));
    }

    /// <summary>The pixels to a unit.</summary>
    public double Scale { get; }

    public int Height { get; }

    /// <summary>Whether the arrows are side by side. Those that enclose some area stay head to tail.</summary>
    public bool AreParted => rowGap > 0;

    private int Arrows => paths[0].Length - 1;

    /// <summary>The strip for the arrows' paths from 0, one for each shift; or null if they can be read as they are.</summary>
    public static ArrowRows? IfNeeded(Complex[][] paths)
    {
        double reach = paths.Max(path => path.Max(z => z.Magnitude)), longestSum = paths.Max(path => path[^1].Magnitude);
        if (reach == 0)
        {
            return null;
        }

        var rows = new ArrowRows(paths);
        bool hideEachOther = rows.AreParted && rows.Arrows > 2;
        return hideEachOther || reach > Dwarfing * longestSum ? rows : null;
    }

    /// <summary>Draws the arrows of one shift, and in a last row their sum, around a point of the page.</summary>
    /// <returns>The place of the sum's tail.</returns>
    public Complex Draw(Drawing drawing, int shift, Complex centre)
    {
        Func<int, int, Complex> place = Places(paths[shift]);
        Complex middle = Bounds(paths[shift]).Middle;
        Complex At(int point, int row) => centre + Complex.Conjugate(place(point, row) - middle);
        drawing.Dotted(At(0, 0), At(0, Arrows));
        for (int i = 0; i < Arrows; i++)
        {
            drawing.Dotted(At(i + 1, i), At(i + 1, i + 1));
            drawing.Arrow(At(i, i), At(i + 1, i), Drawing.ColourOf(i));
        }

        drawing.Arrow(At(0, Arrows), At(Arrows, Arrows), Drawing.Ink);
        return At(0, Arrows);
    }

    // The direction of the longest arrow, or its opposite if that points to the left.
    private static Complex Along(Complex[] path)
    {
        Complex longest = path.Zip(path[1..], (tail, tip) => tip - tail).MaxBy(arrow => arrow.Magnitude);
        return Complex.FromPolarCoordinates(longest.Real < 0 ? -1 : 1, longest.Phase);
    }

    private static Complex LengthAndWidth(Complex[] path)
    {
        Complex along = Along(path);
        return Box.Around([.. path.Select(z => z / along)]).Size;
    }

    private Complex NextRow(Complex[] path) => -Complex.ImaginaryOne * rowGap * Along(path);

    // Where a point of a path stands in a row, in pixels.
    private Func<int, int, Complex> Places(Complex[] path)
    {
        Complex nextRow = NextRow(path);
        return (point, row) => (Scale * path[point]) + (row * nextRow);
    }

    // Around both ends of each arrow, and of the sum.
    private Box Bounds(Complex[] path)
    {
        Func<int, int, Complex> place = Places(path);
        IEnumerable<Complex> ends = Enumerable.Range(0, Arrows).SelectMany(i => (Complex[])[place(i, i), place(i + 1, i)]);
        return Box.Around([.. ends, place(0, Arrows), place(Arrows, Arrows)]);
    }

    private double LargestScale(Complex[] path)
    {
        Complex size = Box.Around(path).Size, rows = Arrows * NextRow(path);
        double across = (Width - Math.Abs(rows.Real)) / size.Real;
        double down = (MostHeight - (2 * Padding) - Math.Abs(rows.Imaginary)) / size.Imaginary;
        return Math.Min(across, down);
    }
}
