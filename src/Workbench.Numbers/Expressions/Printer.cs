using System.Globalization;
using System.Text;

namespace Workbench.Numbers;

/// <summary>Writes a value with integers, E(n) and operators alone, each root in its lowest terms.</summary>
internal static class Printer
{
    public static string Print(Cyclotomic value) => value.IsQuotient
        ? $"({Print(value.Numerator, value.Denominator, value.Ring)})/({Print(value.Divisor, 1, value.Ring)})"
        : Print(value.Numerator, value.Denominator, value.Ring);

    private static string Print(RootSum sum, BigInteger denominator, SparseRing ring)
    {
        var text = new StringBuilder(24 * sum.Count);
        (BigInteger gcd, string below) = (0, "");
        for (int i = 0; i < sum.Count; i++)
        {
            BigInteger coefficient = sum.Coefficient(i);
            (ulong power, ulong order) = InLowestTerms(sum.Exponent(i), ring);
            if (order == 4 && power == 3)
            {
                (power, coefficient) = (1, -coefficient);
            }

            // A long denominator is mostly the same from term to term, and is written out once.
            if (BigInteger.GreatestCommonDivisor(coefficient, denominator) is var common && common != gcd)
            {
                (gcd, below) = (common, common == denominator ? "" : "/" + (denominator / common).ToString(CultureInfo.InvariantCulture));
            }

            text.Append(coefficient.Sign < 0 ? "-" : i > 0 ? "+" : "");
            AppendTerm(text, BigInteger.Abs(gcd.IsOne ? coefficient : coefficient / gcd), below, power, order);
        }

        return sum.Count == 0 ? "0" : text.ToString();
    }

    private static (ulong Power, ulong Order) InLowestTerms(ulong power, SparseRing ring)
    {
        ulong order = ring.Order;
        foreach (ulong p in power == 0 ? [] : ring.PrimeDivisors)
        {
            while (power % p == 0 && order % p == 0)
            {
                (power, order) = (power / p, order / p);
            }
        }

        return (power, order);
    }

    private static void AppendTerm(StringBuilder text, BigInteger size, string below, ulong power, ulong order)
    {
        if (power == 0 || !size.IsOne || below != "")
        {
            _ = size <= ulong.MaxValue ? text.Append((ulong)size) : text.Append(size.ToString(CultureInfo.InvariantCulture));
            text.Append(below).Append(power == 0 ? "" : "*");
        }

        if (power > 0)
        {
            text.Append("E(").Append(order).Append(')');
        }

        if (power > 1)
        {
            text.Append('^').Append(power);
        }
    }
}
