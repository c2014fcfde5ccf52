namespace Workbench.Numbers;

/// <summary>
/// The real number π·Re(x) + π²·Im(x), which stands for a nonzero x in its sign and its hash. As π is transcendental, it
/// is never zero and never a binary fraction. So intervals alone decide each of its bits, with no tie to break.
/// </summary>
/// <remarks>It is held as a ratio of integer intervals, so the precision that it needs follows the cancellation in x, and not its size.</remarks>
internal static class Shadow
{
    // A hash takes the bits down to 2^−40, but at least the first 96 and at most 1024. Shadows below 2^−65536 share one.
    private const int FractionBits = 40, FewestBits = 96, MostBits = 1024, LeastExponent = -(1 << 16);

    /// <summary>The sign of a real x, which is that of its shadow.</summary>
    public static int Sign(Cyclotomic x)
    {
        for (int bits = 64; bits <= Limits.PrecisionBits; bits *= 2)
        {
            if (Ratio(x, bits).Above.Sign is { } sign)
            {
                return sign;
            }
        }

        throw Limits.TooMuchPrecision();
    }

    public static int Hash(Cyclotomic x)
    {
        for (int bits = 192; ; bits *= 2)
        {
            (Interval above, Interval below) = Ratio(x, bits);
            if (below.Sign is null)
            {
                continue;
            }

            BigInteger least = above.Sign is null ? 0 : BigInteger.Min(BigInteger.Abs(above.Low), BigInteger.Abs(above.High));
            (long Exponent, BigInteger Bits) leading = LeadingBits(above.Reach, below.Low);
            if (leading == LeadingBits(least, below.High))
            {
                return leading.Bits.IsZero ? 1 : Mixed(leading.Bits + ((BigInteger)leading.Exponent << MostBits)) * above.Sign!.Value;
            }
        }
    }

    // A remainder is the same in every process, as the hash of a BigInteger is not.
    private static int Mixed(BigInteger n) => (int)(n % 2_147_483_629);

    private static (long Exponent, BigInteger Bits) LeadingBits(BigInteger above, BigInteger below)
    {
        BigInteger Scaled(long twos) => twos >= 0 ? (above << (int)twos) / below : above / (below << (int)-twos);

        long exponent = above.GetBitLength() - below.GetBitLength();
        exponent -= Scaled(-exponent).IsZero ? 1 : 0;
        return above.IsZero || exponent < LeastExponent
            ? (0, 0)
            : (exponent, Scaled(Math.Clamp(exponent + FractionBits, FewestBits, MostBits) - exponent));
    }

    // For x = (a + bi)/(c + di), the parts are (ac + bd) and (bc − ad), over c² + d².
    private static (Interval Above, Interval Below) Ratio(Cyclotomic x, int bits)
    {
        (Interval Re, Interval Im) Whole(RootSum sum)
        {
            (Interval re, Interval im) = Enclosure.Of(sum, x.Order, bits);
            return (re with { Bits = 0 }, im with { Bits = 0 });
        }

        BigInteger one = BigInteger.One << bits, nearPi = Enclosure.Pi(bits);
        var pi = new Interval(nearPi - 2, nearPi + 2, 0);
        (Interval a, Interval b) = Whole(x.Numerator);
        Interval below = Interval.Exactly(one, 0);
        if (x.IsQuotient)
        {
            (Interval c, Interval d) = Whole(x.Divisor);
            (a, b, below) = ((a * c) + (b * d), (b * c) - (a * d), (c * c) + (d * d));
        }

        return (((a * one) + (b * pi)) * pi, below * (x.Denominator << (2 * bits)));
    }
}
