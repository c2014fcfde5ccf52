using System.Globalization;

namespace Workbench.Research;

/// <summary>How far a bin's reading lies outside the circle that its first reading sets, as a share of the radius.</summary>
public sealed class Gap
{
    private const double Smallest = 1e-300, Largest = 1e300;

    private readonly string text;

    private Gap(double share, string text) => (Share, this.text) = (share, text);

    /// <summary>The gap of a reading that is exactly on the circle.</summary>
    public static Gap None { get; } = new(0, "0");

    /// <summary>Whether the gap is exactly zero.</summary>
    public bool IsZero => Share == 0;

    /// <summary>|z|/|z_0| − 1, rounded and kept between 1e-300 and 1e300 in size. It is zero only if the gap is.</summary>
    public double Share { get; }

    /// <summary>The gap of a reading, from the exact difference of the squares, so that no gap is too small to show.</summary>
    public static Gap Of(Cyclotomic reading, Cyclotomic first)
    {
        Cyclotomic square = first.MagnitudeSquared, excess = reading.MagnitudeSquared - square;
        if (excess.IsZero || square.IsZero)
        {
            return excess.IsZero ? None : new(Largest, "∞");
        }

        Cyclotomic ratio = excess / square;
        double q = ratio.ToComplex().Real, share = q / (Math.Sqrt(1 + q) + 1);
        return Math.Abs(share) switch
        {
            < Smallest => new((ratio / 2).Approximate(2) is var tiny && tiny.StartsWith('-') ? -Smallest : Smallest, tiny),
            < 1e-3 or (>= 100 and < Largest) => new(share, share.ToString("+0.0e0;-0.0e0", CultureInfo.InvariantCulture)),
            < 100 => new(share, share.ToString(Math.Abs(share) < 0.1 ? "+0.0%;-0.0%" : "+0%;-0%", CultureInfo.InvariantCulture)),
            _ => new(Largest, "over 1e150"),
        };
    }

    /// <summary>Such as <c>0</c>, <c>+42%</c> or <c>-3.1e-30</c>.</summary>
    public override string ToString() => text;
}
