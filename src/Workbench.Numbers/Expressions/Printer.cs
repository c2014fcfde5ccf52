using System.Globalization;
using System.Text;

namespace Workbench.Numbers;

/// <summary>Writes a value with integers, E(n) and operators alone, each root in its lowest terms.</summary>
internal static class Printer
{
    public static string Print(Cyclotomic value) => value.IsQuotient
        ? $"({Print(value.Numerator, value.Denominator, value.Order)})/({Print(value.Divisor, 1, value.Order)})"
        : Print(value.Numerator, value.Denominator, value.Order);

    public static string Rational(BigInteger numerator, BigInteger denominator)
    {
        BigInteger gcd = BigInteger.GreatestCommonDivisor(numerator, denominator);
        string top = (numerator / gcd).ToString(CultureInfo.InvariantCulture);
        return gcd == denominator ? top : top + "/" + (denominator / gcd).ToString(CultureInfo.InvariantCulture);
    }

    private static string Print(RootSum sum, BigInteger denominator, ulong order)
    {
        var text = new StringBuilder();
        for (int i = 0; i < sum.Count; i++)
        {
            BigInteger coefficient = sum.Coefficient(i);
            ulong gcd = Modular.Gcd(sum.Exponent(i), order);
            (ulong power, ulong rootOrder) = (sum.Exponent(i) / gcd, order / gcd);
            if (rootOrder == 4 && power == 3)
            {
                (power, coefficient) = (1, -coefficient);
            }

            string size = Rational(BigInteger.Abs(coefficient), denominator);
            text.Append(coefficient.Sign < 0 ? "-" : i > 0 ? "+" : "");
            text.Append(power == 0 ? size : size == "1" ? "" : size + "*");
            text.Append(power == 0 ? "" : power == 1 ? $"E({rootOrder})" : $"E({rootOrder})^{power}");
        }

        return sum.Count == 0 ? "0" : text.ToString();
    }
}
