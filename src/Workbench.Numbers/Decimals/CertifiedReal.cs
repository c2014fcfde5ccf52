namespace Workbench.Numbers;

/// <summary>
/// A real number, such as a logarithm or an angle, that is proved to lie in an interval about 2^−190 wide. Its digits
/// and comparisons are certified; where the interval cannot decide them, they throw <see cref="LimitExceededException"/>.
/// </summary>
public sealed class CertifiedReal
{
    private const int Bits = 192;

    private static readonly CertifiedReal LogOfTwo = 2 * OddSeries(Ratio(1, 3), 1);

    private CertifiedReal(Interval value) => Value = value;

    /// <summary>π.</summary>
    public static CertifiedReal Pi { get; } = new(new Interval(Enclosure.Pi(Bits) - 2, Enclosure.Pi(Bits) + 2, Bits));

    private Interval Value { get; }

    /// <summary>Converts an integer.</summary>
    public static implicit operator CertifiedReal(long n) => new(Interval.Exactly(n, Bits));

    /// <summary>Converts an integer.</summary>
    public static implicit operator CertifiedReal(BigInteger n) => new(Interval.Exactly(n, Bits));

    /// <summary>The sum.</summary>
    public static CertifiedReal operator +(CertifiedReal a, CertifiedReal b) => new(a.Value + b.Value);

    /// <summary>The difference.</summary>
    public static CertifiedReal operator -(CertifiedReal a, CertifiedReal b) => new(a.Value - b.Value);

    /// <summary>The negative.</summary>
    public static CertifiedReal operator -(CertifiedReal a) => new(-a.Value);

    /// <summary>The product.</summary>
    public static CertifiedReal operator *(CertifiedReal a, CertifiedReal b) => new(a.Value * b.Value);

    /// <summary>The quotient.</summary>
    public static CertifiedReal operator /(CertifiedReal a, CertifiedReal b) => new(a.Value / b.Value);

    /// <summary>Certified comparison.</summary>
    public static bool operator <(CertifiedReal a, CertifiedReal b) => ((b - a).Value.Sign ?? throw Undecided()) > 0;

    /// <summary>Certified comparison.</summary>
    public static bool operator >(CertifiedReal a, CertifiedReal b) => b < a;

    private static CertifiedReal Ratio(BigInteger numerator, BigInteger denominator) => (CertifiedReal)numerator / denominator;

    /// <summary>The real part.</summary>
    public static CertifiedReal Of(Cyclotomic z) => new(Enclosure.Refine<Interval>(
        z, 2 * Bits, (re, _) => new Interval(re.Low >> (re.Bits - Bits), -(-re.High >> (re.Bits - Bits)), Bits)));

    /// <summary>|z|.</summary>
    public static CertifiedReal Magnitude(Cyclotomic z) => Of(z.MagnitudeSquared).Sqrt();

    /// <summary>The principal argument of a number off the negative real axis.</summary>
    public static CertifiedReal Argument(Cyclotomic z)
    {
        // Halving the angle three times brings its tangent below 0.42.
        CertifiedReal tangent = Of(z.Imaginary) / (Magnitude(z) + Of(z));
        for (int i = 0; i < 2; i++)
        {
            tangent /= 1 + (1 + (tangent * tangent)).Sqrt();
        }

        return 8 * OddSeries(tangent, -1);
    }

    /// <summary>The lesser of two numbers, which may be equal.</summary>
    public static CertifiedReal Min(CertifiedReal a, CertifiedReal b) =>
        new(new Interval(BigInteger.Min(a.Value.Low, b.Value.Low), BigInteger.Min(a.Value.High, b.Value.High), Bits));

    /// <summary>The natural logarithm of a positive number.</summary>
    public static CertifiedReal Log(CertifiedReal x)
    {
        if (x.Value.Sign != 1)
        {
            throw new ArgumentException("only a number known to be positive has a logarithm");
        }

        int twos = (int)x.Value.High.GetBitLength() - Bits - 1;
        CertifiedReal y = twos >= 0 ? x / (BigInteger.One << twos) : x * (BigInteger.One << -twos);
        return (twos * LogOfTwo) + (2 * OddSeries((y - 1) / (y + 1), 1));
    }

    /// <summary>e^x.</summary>
    public static CertifiedReal Exp(CertifiedReal x)
    {
        if (x.Value.Reach > BigInteger.One << Bits)
        {
            CertifiedReal root = Exp(x / 2);
            return root * root;
        }

        // For |x| ≤ 1, sixty terms leave less than one unit.
        (CertifiedReal sum, CertifiedReal term) = (1, 1);
        for (int n = 1; n <= 60; n++)
        {
            term = term * x / n;
            sum += term;
        }

        return sum + new CertifiedReal(new Interval(-1, 1, Bits));
    }

    /// <summary>The square root of a number that is at least zero.</summary>
    public CertifiedReal Sqrt() => new(Value.Sqrt());

    /// <summary>The integer nearest to this times 10^places.</summary>
    public BigInteger Rounded(int places) => Value.Nearest(places) is var (low, high) && low == high ? low : throw Undecided();

    /// <summary>The correctly rounded decimal.</summary>
    public string ToFixed(int places) => Rounding.Format(Rounded(places), places);

    private static LimitExceededException Undecided() => new($"{Bits} bits do not decide a comparison of real numbers.");

    // artanh (sign 1) or arctan (sign −1) for |x| ≤ 1/2, where the tail is below twice the first power left out.
    private static CertifiedReal OddSeries(CertifiedReal x, int sign)
    {
        if (x.Value.Reach > BigInteger.One << (Bits - 1))
        {
            throw Undecided();
        }

        (Interval sum, Interval power, Interval ratio) = (Interval.Exactly(0, Bits), x.Value, (x * x * sign).Value);
        for (int n = 1; power.Reach > 16; n += 2, power *= ratio)
        {
            sum += power / n;
        }

        return new(sum + new Interval(-32, 32, Bits));
    }
}
