namespace Workbench.Numbers;

/// <summary>
/// Fixed-point values of the powers of one root of unity ζ. Only ζ itself needs a Taylor series. An exponent is read
/// in base 128, and the table holds ζ^(d·128^level) for each digit d, made by products when first needed.
/// </summary>
/// <remarks>
/// ζ is off by under 3 units, and each product adds the errors of its factors and under 2 units more. So however ζ^e
/// is multiplied together, it is off by under 6e units. With log2(M) + 8 guard bits, that and the truncations of a
/// sum come to less than one unit of the result for each unit of the coefficients.
/// </remarks>
internal sealed class RootTable
{
    private const int DigitBits = 7, Base = 1 << DigitBits;
    private const int LargestCachedPrecision = 512;

    private static readonly RootTable?[] Recent = new RootTable?[61];

    private readonly ulong order;
    private readonly int precision;
    private readonly int work;
    private readonly Point?[][] levels;

    private RootTable(ulong order, int precision)
    {
        (this.order, this.precision) = (order, precision);
        int orderBits = (int)ulong.Log2(order) + 1;
        work = precision + orderBits + 8;
        levels = new Point?[(orderBits + DigitBits - 1) / DigitBits][];
        for (int level = 0; level < levels.Length; level++)
        {
            levels[level] = new Point?[Base];
            levels[level][0] = new Point(BigInteger.One << work, 0);
        }

        levels[0][1] = TaylorRoot(order, work);
    }

    /// <summary>A table with at least the given precision. Threads may share it, as they would fill it alike.</summary>
    public static RootTable For(ulong order, int bits)
    {
        int precision = (bits + 63) / 64 * 64;
        if (precision > LargestCachedPrecision)
        {
            return new(order, precision);
        }

        ref RootTable? slot = ref Recent[((order % 1009) + (ulong)precision) % (ulong)Recent.Length];
        return slot is { } known && known.order == order && known.precision == precision ? known : slot = new(order, precision);
    }

    /// <summary>The sum times 2^bits. Each part is off by less than the sum's weight plus 2.</summary>
    public (BigInteger Re, BigInteger Im) Evaluate(RootSum sum, int bits)
    {
        int next = 0;
        Point total = sum.Count == 0 ? new(0, 0) : Evaluate(sum, levels.Length - 1, ref next);
        return (total.Re >> (work - bits), total.Im >> (work - bits));
    }

    // exp(iθ) is the Taylor series at θ/2^s, squared s times. The series is off by under 2^12 units and a
    // squaring at most quadruples the error, so 2s + 32 guard bits leave under 2 units in each part.
    private static Point TaylorRoot(ulong order, int bits)
    {
        int halvings = 4 + ((int)Math.Sqrt(bits) / 2);
        int guard = (2 * halvings) + 32, work = bits + guard;
        BigInteger theta = (2 * Enclosure.Pi(work) / order) >> halvings;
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

        return new(cos >> guard, sin >> guard);
    }

    // Sums the run of terms that share their digits above this level, using only the digits from this level down.
    private Point Evaluate(RootSum sum, int level, ref int next)
    {
        ulong Prefix(int term) => sum.Exponent(term) >> (DigitBits * level);
        ulong above = Prefix(next) / Base;
        (BigInteger re, BigInteger im) = (0, 0);
        while (next < sum.Count && Prefix(next) / Base == above)
        {
            int digit = (int)(Prefix(next) % Base);
            Point part = level == 0 ? Power(0, digit).Times(sum.Coefficient(next++)) : Evaluate(sum, level - 1, ref next);
            part = level == 0 || digit == 0 ? part : Multiply(part, Power(level, digit));
            (re, im) = (re + part.Re, im + part.Im);
        }

        return new(re, im);
    }

    private Point Power(int level, int digit) => levels[level][digit] ??= digit == 1
        ? Multiply(Power(level - 1, Base / 2), Power(level - 1, Base / 2))
        : Multiply(Power(level, digit / 2), Power(level, digit - (digit / 2)));

    // Gauss's three products in place of four.
    private Point Multiply(Point a, Point b)
    {
        BigInteger shared = b.Re * (a.Re + a.Im);
        return new((shared - (a.Im * (b.Re + b.Im))) >> work, (shared + (a.Re * (b.Im - b.Re))) >> work);
    }

    private sealed record Point(BigInteger Re, BigInteger Im)
    {
        public Point Times(BigInteger factor) => factor.IsOne ? this : new(Re * factor, Im * factor);
    }
}
