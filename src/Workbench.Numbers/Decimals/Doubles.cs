namespace Workbench.Numbers;

/// <summary>Correctly rounded doubles. Intervals decide all but zeros and exact ties, and the zero test decides those.</summary>
internal static class Doubles
{
    private const int MantissaBits = 53, LeastExponent = -1074;

    public static Complex Nearest(Cyclotomic value) => Enclosure.Refine<Complex>(value, 96, (re, im) =>
        Nearest(value, re, imaginary: false) is { } x && Nearest(value, im, imaginary: true) is { } y ? new Complex(x, y) : null);

    // Null if the interval is too wide to tell.
    private static double? Nearest(Cyclotomic value, Interval part, bool imaginary)
    {
        (double low, double high) = (Round(part.Low, part.Bits), Round(part.High, part.Bits));
        if (low == high)
        {
            return low + 0.0; // The sum turns −0 into 0.
        }

        if (part.Sign is null)
        {
            return Rounding.IsTwice(value, imaginary, 0) ? 0 : null;
        }

        bool tie = Math.BitIncrement(low) == high && Rounding.IsTwice(value, imaginary, Exactly(low) + Exactly(high));
        return !tie ? null : long.IsEvenInteger(BitConverter.DoubleToInt64Bits(low)) ? low : high;
    }

    // For rounding, infinity stands where the next double would be.
    private static Cyclotomic Exactly(double x) => double.IsFinite(x) ? Cyclotomic.FromDouble(x) : Math.Sign(x) * (BigInteger.One << 1024);

    // The double nearest to scaled/2^bits, with ties to even.
    private static double Round(BigInteger scaled, int bits)
    {
        BigInteger size = BigInteger.Abs(scaled);
        int dropped = (int)Math.Max(0, Math.Max(size.GetBitLength() - MantissaBits, (long)bits + LeastExponent));
        BigInteger mantissa = size >> dropped;
        int excess = (2 * (size - (mantissa << dropped))).CompareTo(BigInteger.One << dropped);
        mantissa += excess > 0 || (excess == 0 && !mantissa.IsEven) ? 1 : 0;
        return scaled.Sign * Math.ScaleB((long)mantissa, dropped - bits);
    }
}
