namespace Workbench.Research;

/// <summary>An upright rectangle of the plane, by its middle and its two sides.</summary>
internal readonly record struct Box(Complex Middle, Complex Size)
{
    public static Box Around(Complex[] points)
    {
        var low = new Complex(points.Min(z => z.Real), points.Min(z => z.Imaginary));
        var high = new Complex(points.Max(z => z.Real), points.Max(z => z.Imaginary));
        return new((low + high) / 2, high - low);
    }
}
