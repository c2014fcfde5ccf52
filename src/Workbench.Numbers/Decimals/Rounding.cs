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
                : high - low == 1 && IsTie(value, imaginary, Cyclotomic.Fraction(low + high, BigInteger.Pow(10, places))) ? (low.IsEven ? low : high)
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

    public static string Significant(Cyclotomic value, int digits)
    {
        int exponent = Enclosure.Refine<int>(value, 64, (re, im) => Enclosure.IsSharp(re, im, 40) ? DecimalExponent(re, im) : null);
        bool scientific = exponent < -4 || exponent >= digits;
        int places = scientific ? digits - 1 : digits - 1 - exponent;
        (BigInteger x, BigInteger y) = Round(scientific ? value * ((Cyclotomic)10).Pow(-exponent) : value, places);
        string Trimmed(BigInteger n) => places == 0 ? Format(n, 0) : Format(n, places).TrimEnd('0').TrimEnd('.');
        string text = y.IsZero ? Trimmed(x) : x.IsZero ? Trimmed(y) + "i" : $"{Trimmed(x)} {(y.Sign < 0 ? '-' : '+')} {Trimmed(BigInteger.Abs(y))}i";
        string power = "e" + exponent.ToString(CultureInfo.InvariantCulture);
        return !scientific ? text : y.IsZero ? text + power : x.IsZero ? text.Insert(text.Length - 1, power) : $"({text}){power}";
    }

    // Whether twice the part equals the nonzero rational given. That needs i in the field if the part is imaginary.
    private static bool IsTie(Cyclotomic value, bool imaginary, Cyclotomic twice) => imaginary
        ? value.Order % 4 == 0 && value - value.Conjugate() == twice * Cyclotomic.I
        : value + value.Conjugate() == twice;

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
