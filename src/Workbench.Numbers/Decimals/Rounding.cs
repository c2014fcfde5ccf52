using System.Globalization;

namespace Workbench.Numbers;

/// <summary>Correctly rounded decimals. Intervals decide all but exact ties, and the zero test decides those.</summary>
internal static class Rounding
{
    /// <summary>The integers nearest to both parts times 10^places, with ties to even.</summary>
    public static (BigInteger Re, BigInteger Im) Round(Cyclotomic value, int places)
    {
        BigInteger? Nearest(Interval part, bool imaginary)
        {
            (BigInteger low, BigInteger high) = part.Nearest(places);
            return low == high ? low
                : high - low == 1 && IsTwice(value, imaginary, Cyclotomic.Fraction(low + high, BigInteger.Pow(10, places))) ? (low.IsEven ? low : high)
                : null;
        }

        return Enclosure.Refine<(BigInteger, BigInteger)>(
            value, 32 + (places * 10 / 3), (re, im) => Nearest(re, false) is { } x && Nearest(im, true) is { } y ? (x, y) : null);
    }

    /// <summary>Writes scaled/10^places.</summary>
    public static string Format(BigInteger scaled, int places)
    {
        string digits = BigInteger.Abs(scaled).ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        return (scaled.Sign < 0 ? "-" : "") + (places == 0 ? digits : digits.Insert(digits.Length - places, "."));
    }

    /// <summary>A nonzero value to a number of significant digits of its larger part.</summary>
    public static string Significant(Cyclotomic value, int digits)
    {
        int sharpness = 40 + (digits * 10 / 3);
        int exponent = Enclosure.Refine<int>(
            value, 24 + sharpness, (re, im) => Enclosure.IsSharp(re, im, sharpness) ? DecimalExponent(re, im) : null);
        (BigInteger x, BigInteger y) = LeadingDigits(value, exponent, digits);

        // Rounding 9.99… up carries into the next power of ten.
        if (BigInteger.Max(BigInteger.Abs(x), BigInteger.Abs(y)) >= BigInteger.Pow(10, digits))
        {
            (x, y) = LeadingDigits(value, ++exponent, digits);
        }

        bool scientific = exponent < -4 || exponent >= digits;
        int places = scientific ? digits - 1 : digits - 1 - exponent;
        string power = scientific ? "e" + exponent.ToString(CultureInfo.InvariantCulture) : "";
        string Trimmed(BigInteger n) => places == 0 ? Format(n, 0) : Format(n, places).TrimEnd('0').TrimEnd('.');
        if (x.IsZero || y.IsZero)
        {
            return y.IsZero ? Trimmed(x) + power : Trimmed(y) + power + "i";
        }

        string both = $"{Trimmed(x)} {(y.Sign < 0 ? '-' : '+')} {Trimmed(BigInteger.Abs(y))}i";
        return scientific ? $"({both}){power}" : both;
    }

    private static (BigInteger Re, BigInteger Im) LeadingDigits(Cyclotomic value, int exponent, int digits) =>
        exponent < digits && exponent >= -4
            ? Round(value, digits - 1 - exponent)
            : Round(value * ((Cyclotomic)10).Pow(-exponent), digits - 1);

    /// <summary>Whether twice one part of a value is exactly a given rational.</summary>
    public static bool IsTwice(Cyclotomic value, bool imaginary, Cyclotomic twice)
    {
        if (!imaginary)
        {
            return value + value.Conjugate() == twice;
        }

        // A nonzero rational imaginary part needs i in the field.
        return twice.IsZero ? value.IsReal : value.Order % 4 == 0 && value - value.Conjugate() == twice * Cyclotomic.I;
    }

    // ⌊log10⌋ of the larger part's upper bound, in integers so that every system agrees.
    private static int DecimalExponent(Interval re, Interval im)
    {
        BigInteger reach = BigInteger.Max(re.Reach, im.Reach), one = BigInteger.One << re.Bits;
        int exponent = (int)((reach.GetBitLength() - re.Bits) * 30103 / 100000) + 2;
        while (exponent >= 0 ? reach < one * BigInteger.Pow(10, exponent) : reach * BigInteger.Pow(10, -exponent) < one)
        {
            exponent--;
        }

        return exponent;
    }
}
