namespace Workbench.Numbers;

/// <summary>Intervals that are proved to hold a cyclotomic number's real and imaginary parts.</summary>
internal static class Enclosure
{
    private static Tuple<BigInteger, int> knownPi = new(3, 0);

    /// <summary>Doubles the precision until <paramref name="decide"/> gives an answer.</summary>
    public static T Refine<T>(Cyclotomic value, int bits, Func<Interval, Interval, T?> decide)
        where T : struct
    {
        bits += (int)Math.Max(value.Numerator.Weight.GetBitLength(), value.Order <= 4 ? value.Denominator.GetBitLength() : 0);
        for (; bits <= Limits.PrecisionBits || value.Order is 1 or 4; bits *= 2)
        {
            if (Of(value, bits) is var (re, im) && decide(re, im) is { } answer)
            {
                return answer;
            }
        }

        throw Limits.TooMuchPrecision();
    }

    /// <summary>Whether the larger part is known to <paramref name="bits"/> significant bits.</summary>
    public static bool IsSharp(Interval re, Interval im, int bits) =>
        (re.Width + im.Width + 1) << bits < BigInteger.Max(re.Reach, im.Reach);

    /// <summary>π·2^bits, within 2, by Machin's formula.</summary>
    public static BigInteger Pi(int bits)
    {
        (BigInteger pi, int known) = knownPi;
        if (known < bits + 32)
        {
            // Each series term is truncated by under 2 units, and 32 guard bits absorb them all.
            known = Math.Max(bits + 32, 512);
            pi = (16 * ArcCotangent(5, known)) - (4 * ArcCotangent(239, known));
            knownPi = new(pi, known);
        }

        return pi >> (known - bits);
    }

    // Null while the divisor's interval still holds zero.
    private static (Interval Re, Interval Im)? Of(Cyclotomic value, int bits)
    {
        (Interval re, Interval im) = Of(value.Numerator, value.Order, bits);
        if (value.IsQuotient)
        {
            (Interval c, Interval d) = Of(value.Divisor, value.Order, bits);
            Interval norm = (c * c) + (d * d);
            if (norm.Sign is null)
            {
                return null;
            }

            (re, im) = (((re * c) + (im * d)) / norm, ((im * c) - (re * d)) / norm);
        }

        return value.Denominator.IsOne ? (re, im) : (re / value.Denominator, im / value.Denominator);
    }

    public static (Interval Re, Interval Im) Of(RootSum sum, ulong order, int bits)
    {
        if (order is 1 or 4)
        {
            return OfGaussian(sum, bits);
        }

        (BigInteger re, BigInteger im) = RootTable.For(order, bits).Evaluate(sum, bits);
        BigInteger error = sum.Weight + 2;
        return (new(re - error, re + error, bits), new(im - error, im + error, bits));
    }

    // A sum of 1, i, −1 and −i has no error.
    private static (Interval Re, Interval Im) OfGaussian(RootSum sum, int bits)
    {
        var byExponent = new BigInteger[4];
        for (int i = 0; i < sum.Count; i++)
        {
            byExponent[sum.Exponent(i)] = sum.Coefficient(i);
        }

        return (Interval.Exactly(byExponent[0] - byExponent[2], bits), Interval.Exactly(byExponent[1] - byExponent[3], bits));
    }

    private static BigInteger ArcCotangent(int x, int bits)
    {
        BigInteger sum = 0, power = (BigInteger.One << bits) / x;
        for (int n = 1; !power.IsZero; n += 2, power /= -x * x)
        {
            sum += power / n;
        }

        return sum;
    }
}
