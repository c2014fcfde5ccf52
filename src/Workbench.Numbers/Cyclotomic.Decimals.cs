namespace Workbench.Numbers;

// Order and decimals, certified by interval arithmetic.
public sealed partial class Cyclotomic
{
    /// <summary>The sign of a real value: −1, 0 or 1.</summary>
    /// <exception cref="InvalidOperationException">The value is not real.</exception>
    public int Sign => IsZero ? 0
        : IsReal ? Shadow.Sign(this)
        : throw new InvalidOperationException("Only real values have a sign and an order.");

    /// <summary>Exact comparison of real values.</summary>
    public static bool operator <(Cyclotomic left, Cyclotomic right) => Compare(left, right) < 0;

    /// <summary>Exact comparison of real values.</summary>
    public static bool operator >(Cyclotomic left, Cyclotomic right) => Compare(left, right) > 0;

    /// <summary>Exact comparison of real values.</summary>
    public static bool operator <=(Cyclotomic left, Cyclotomic right) => Compare(left, right) <= 0;

    /// <summary>Exact comparison of real values.</summary>
    public static bool operator >=(Cyclotomic left, Cyclotomic right) => Compare(left, right) >= 0;

    /// <summary>The sign of <paramref name="left"/> − <paramref name="right"/>, for real values.</summary>
    /// <exception cref="InvalidOperationException">A value is not real.</exception>
    public static int Compare(Cyclotomic left, Cyclotomic right) =>
        left.IsReal ? (left - right).Sign : throw new InvalidOperationException("Only real values have a sign and an order.");

    /// <summary>Both parts, correctly rounded to a number of decimal places, with ties to even.</summary>
    public (string Real, string Imaginary) ToDecimal(int places)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(places);
        if (places > Limits.Digits)
        {
            throw new LimitExceededException($"{places} decimal places are past the limit of {Limits.Digits}. Ask for fewer.");
        }

        (BigInteger re, BigInteger im) = Rounding.Round(this, places);
        return (Rounding.Format(re, places), Rounding.Format(im, places));
    }

    /// <summary>
    /// A short decimal such as <c>0.5 - 1.25i</c> or <c>(1 + 2i)e-400</c>, correctly rounded to
    /// <paramref name="digits"/> significant digits of the larger part.
    /// </summary>
    public string Approximate(int digits = 6)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(digits);
        return IsZero ? "0" : Rounding.Significant(this, digits);
    }

    /// <summary>Both parts as correctly rounded doubles, with ties to even, however much the terms cancel.</summary>
    public Complex ToComplex() => IsZero ? Complex.Zero : Doubles.Nearest(this);
}
