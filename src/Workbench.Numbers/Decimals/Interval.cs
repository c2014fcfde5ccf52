namespace Workbench.Numbers;

/// <summary>
/// The real interval [Low, High]/2^Bits. Every operation rounds outward, so the true value never leaves it.
/// Operands must have the same <see cref="Bits"/>.
/// </summary>
internal readonly record struct Interval(BigInteger Low, BigInteger High, int Bits)
{
    /// <summary>The sign of every point, or null if the interval holds zero.</summary>
    public int? Sign => Low.Sign > 0 ? 1 : High.Sign < 0 ? -1 : null;

    public BigInteger Width => High - Low;

    /// <summary>The largest absolute value, in units of 2^−Bits.</summary>
    public BigInteger Reach => BigInteger.Max(BigInteger.Abs(Low), BigInteger.Abs(High));

    public static Interval operator +(Interval a, Interval b) => new(a.Low + b.Low, a.High + b.High, a.Bits);

    public static Interval operator -(Interval a) => new(-a.High, -a.Low, a.Bits);

    public static Interval operator -(Interval a, Interval b) => a + -b;

    public static Interval operator *(Interval a, BigInteger c) =>
        c.Sign >= 0 ? new(a.Low * c, a.High * c, a.Bits) : new(a.High * c, a.Low * c, a.Bits);

    /// <summary>Division by a positive integer.</summary>
    public static Interval operator /(Interval a, BigInteger c) => new(FloorDivide(a.Low, c), -FloorDivide(-a.High, c), a.Bits);

    public static Interval operator *(Interval a, Interval b) => Hull(a * b.Low, a * b.High).Shift(a.Bits);

    public static Interval operator /(Interval a, Interval b)
    {
        Interval scaled = a * (BigInteger.One << a.Bits);
        return b.Sign switch
        {
            1 => Hull(scaled / b.Low, scaled / b.High),
            -1 => -a / -b,
            _ => throw new DivideByZeroException("The divisor's interval holds zero."),
        };
    }

    public static Interval Exactly(BigInteger n, int bits) => new(n << bits, n << bits, bits);

    public static BigInteger FloorDivide(BigInteger a, BigInteger positive) => (a.Sign < 0 ? a - positive + 1 : a) / positive;

    /// <summary>The square root of a value known to be at least zero.</summary>
    public Interval Sqrt() => new(SquareRoot.Floor(BigInteger.Max(Low, 0) << Bits), SquareRoot.Floor(High << Bits) + 1, Bits);

    /// <summary>The integers nearest to each end times 10^places, with halves rounded outward.</summary>
    public (BigInteger Low, BigInteger High) Nearest(int places)
    {
        Interval scaled = places >= 0 ? this * BigInteger.Pow(10, places) : this / BigInteger.Pow(10, -places);
        BigInteger half = BigInteger.One << (Bits - 1);
        return (-((half - scaled.Low) >> Bits), (scaled.High + half) >> Bits);
    }

    private static Interval Hull(Interval a, Interval b) => new(BigInteger.Min(a.Low, b.Low), BigInteger.Max(a.High, b.High), a.Bits);

    private Interval Shift(int bits) => new(Low >> bits, -(-High >> bits), Bits);
}
