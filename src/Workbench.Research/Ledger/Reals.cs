using System.Globalization;

namespace Workbench.Research;

/// <summary>The further functions of certified reals that the paper's figures need.</summary>
internal static class Reals
{
    private static readonly Real LogOfTwo = Real.Log(2);

    public static Real Ratio(BigInteger numerator, BigInteger denominator) => (Real)numerator / denominator;

    public static Real Parse(string text) => Real.Of(Cyclotomic.Parse(text));

    public static Real Log2(Real x) => Real.Log(x) / LogOfTwo;

    public static Real Pow(this Real x, int n) => Enumerable.Repeat(x, n).Aggregate((Real)1, (product, factor) => product * factor);

    /// <summary>The least integer above a number that is not one.</summary>
    public static BigInteger Ceiling(this Real x) => (x + Ratio(1, 2)).Rounded(0);

    /// <summary>Whether a ratio is within a given percentage of 1.</summary>
    public static bool IsNearOne(this Real ratio, int percent) => ratio > Ratio(100 - percent, 100) && ratio < Ratio(100 + percent, 100);

    /// <summary>The value as a multiple of 10^exponent.</summary>
    public static string ToScientific(this Real x, int exponent, int places)
    {
        Real scaled = exponent < 0 ? x * BigInteger.Pow(10, -exponent) : x / BigInteger.Pow(10, exponent);
        return scaled.ToFixed(places) + "e" + exponent.ToString(CultureInfo.InvariantCulture);
    }
}
