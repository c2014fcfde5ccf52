using System.Globalization;

namespace Workbench.Research;

/// <summary>A real number known to lie in a narrow interval. Its digits and comparisons are certified, or it throws.</summary>
internal readonly struct Real(Interval value)
{
    private const int Bits = 192;

    private static readonly Real LogOfTwo = 2 * OddSeries(Ratio(1, 3), 1);

    public static Real Pi { get; } = new(new Interval(Enclosure.Pi(Bits) - 2, Enclosure.Pi(Bits) + 2, Bits));

    private Interval Value => value;

    public static implicit operator Real(long n) => new(Interval.Exactly(n, Bits));

    public static implicit operator Real(BigInteger n) => new(Interval.Exactly(n, Bits));

    public static Real operator +(Real a, Real b) => new(a.Value + b.Value);

    public static Real operator -(Real a, Real b) => new(a.Value - b.Value);

    public static Real operator -(Real a) => new(-a.Value);

    public static Real operator *(Real a, Real b) => new(a.Value * b.Value);

    public static Real operator /(Real a, Real b) => new(a.Value / b.Value);

    public static bool operator <(Real a, Real b) => ((b - a).Value.Sign ?? throw Undecided()) > 0;

    public static bool operator >(Real a, Real b) => b < a;

    public static Real Ratio(BigInteger numerator, BigInteger denominator) => (Real)numerator / denominator;

    public static Real Parse(string text) => Of(Cyclotomic.Parse(text));

    /// <summary>The real part.</summary>
    public static Real Of(Cyclotomic z) => new(Enclosure.Refine<Interval>(
        z, 2 * Bits, (re, _) => new Interval(re.Low >> (re.Bits - Bits), -(-re.High >> (re.Bits - Bits)), Bits)));

    public static Real Magnitude(Cyclotomic z) => Of(z.MagnitudeSquared).Sqrt();

    /// <summary>The principal argument of a number off the axes.</summary>
    public static Real Argument(Cyclotomic z)
    {
        // Halving the angle three times brings its tangent below 0.42.
        Real tangent = Of(z.Imaginary) / (Magnitude(z) + Of(z));
        for (int i = 0; i < 2; i++)
        {
            tangent /= 1 + (1 + (tangent * tangent)).Sqrt();
        }

        return 8 * OddSeries(tangent, -1);
    }

    public static Real Min(Real a, Real b) => new(new Interval(BigInteger.Min(a.Value.Low, b.Value.Low), BigInteger.Min(a.Value.High, b.Value.High), Bits));

    /// <summary>The natural logarithm of a number at least 1.</summary>
    public static Real Log(Real x)
    {
        int twos = Math.Max(0, (int)x.Value.High.GetBitLength() - Bits - 1);
        Real y = x / (BigInteger.One << twos);
        return (twos * LogOfTwo) + (2 * OddSeries((y - 1) / (y + 1), 1));
    }

    public static Real Log2(Real x) => Log(x) / LogOfTwo;

    /// <summary>e^x for |x| ≤ 1, where sixty terms leave less than one unit.</summary>
    public static Real Exp(Real x)
    {
        (Real sum, Real term) = (1, 1);
        for (int n = 1; n <= 60; n++)
        {
            term = term * x / n;
            sum += term;
        }

        return sum + new Real(new Interval(-1, 1, Bits));
    }

    public Real Sqrt() => new(value.Sqrt());

    public Real Pow(int n) => n == 0 ? 1 : this * Pow(n - 1);

    /// <summary>The integer nearest to this times 10^places.</summary>
    public BigInteger Rounded(int places) => value.Nearest(places) is var (low, high) && low == high ? low : throw Undecided();

    /// <summary>The least integer above a number that is not one.</summary>
    public BigInteger Ceiling() => (this + Ratio(1, 2)).Rounded(0);

    public string ToFixed(int places) => Rounding.Format(Rounded(places), places);

    /// <summary>The value as a multiple of 10^exponent.</summary>
    public string ToScientific(int exponent, int places) =>
        Rounding.Format(Rounded(places - exponent), places) + "e" + exponent.ToString(CultureInfo.InvariantCulture);

    private static LimitExceededException Undecided() => new($"{Bits} bits do not decide a comparison of real numbers.");

    // artanh (sign 1) or arctan (sign −1) for |x| ≤ 1/2, where the tail is below twice the first power left out.
    private static Real OddSeries(Real x, int sign)
    {
        (Interval sum, Interval power, Interval ratio) = (Interval.Exactly(0, Bits), x.Value, (x * x * sign).Value);
        for (int n = 1; power.Reach > 16; n += 2, power *= ratio)
        {
            sum += power / n;
        }

        return new(sum + new Interval(-32, 32, Bits));
    }
}
