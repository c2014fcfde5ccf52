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

        throw new LimitExceededException(
            $"the decimals need more than the limit of {Limits.PrecisionBits} bits of precision. Scale the value toward 1, or test equality, which needs none.");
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

        return (re / value.Denominator, im / value.Denominator);
    }

    private static (Interval Re, Interval Im) Of(RootSum sum, ulong order, int bits)
    {
        Interval re = Interval.Exactly(0, bits), im = re;
        for (int i = 0; i < sum.Count; i++)
        {
            (Interval cos, Interval sin) = Root(sum.Exponent(i), order, bits);
            (re, im) = (re + (cos * sum.Coefficient(i)), im + (sin * sum.Coefficient(i)));
        }

        return (re, im);
    }

    // exp(iθ) is the Taylor series at θ/2^s, squared s times. The series is off by under 2^12 units and a
    // squaring at most quadruples the error, so 2s + 32 guard bits leave under 2 units of the result.
    private static (Interval Cos, Interval Sin) Root(ulong exponent, ulong order, int bits)
    {
        (BigInteger quarter, BigInteger rest) = BigInteger.DivRem(4 * (BigInteger)exponent, order);
        if (rest.IsZero)
        {
            int q = (int)quarter;
            return (Interval.Exactly(q % 2 == 0 ? 1 - q : 0, bits), Interval.Exactly(q % 2 == 0 ? 0 : 2 - q, bits));
        }

        int halvings = 4 + ((int)Math.Sqrt(bits) / 2);
        int guard = (2 * halvings) + 32, work = bits + guard;
        BigInteger theta = (2 * Pi(work) * exponent / order) >> halvings;
        BigInteger term = BigInteger.One << work, cos = term, sin = 0;
        for (int n = 1; !term.IsZero; n++)
        {
            term = ((term * theta) >> work) / n;
            BigInteger signed = (n & 2) == 0 ? term : -term;
            (cos, sin) = n % 2 == 0 ? (cos + signed, sin) : (cos, sin + signed);
        }

        for (int i = 0; i < halvings; i++)
        {
            (cos, sin) = (((cos + sin) * (cos - sin)) >> work, (cos * sin) >> (work - 1));
        }

        (cos, sin) = (cos >> guard, sin >> guard);
        return (new(cos - 2, cos + 2, bits), new(sin - 2, sin + 2, bits));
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
