using System.Runtime.CompilerServices;

namespace Workbench.Numbers;

/// <summary>Polynomials over a prime field, as their coefficients from the constant term up.</summary>
internal readonly struct FieldPolynomials<TField, T>(TField field)
    where TField : struct, IResidues<T>
    where T : struct, INumberBase<T>
{
    /// <summary>The polynomial without its leading zeros.</summary>
    public static Span<T> Trimmed(Span<T> a) => a.TrimEnd(T.Zero);

    /// <summary>
    /// Long division in place, by a divisor with a nonzero lead. It scales where it would have to divide, so the
    /// remainder comes out times a power of that lead which depends on the lengths alone. If the lead is 1 the
    /// remainder is the true one, and the quotient is left above it.
    /// </summary>
    /// <returns>The start of <paramref name="a"/>, which holds the remainder.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<T> Divide(Span<T> a, ReadOnlySpan<T> divisor)
    {
        int degree = divisor.Length - 1;
        for (int top = a.Length - 1; top >= degree; top--)
        {
            if (divisor[degree] != field.One)
            {
                field.Scale(a[..top], divisor[degree]);
            }

            field.SubtractMultiple(a[(top - degree)..], divisor[..degree], a[top]);
        }

        return a[..Math.Min(degree, a.Length)];
    }

    /// <summary>A greatest common divisor, by Euclid's algorithm. Both polynomials are used up.</summary>
    public Span<T> Gcd(Span<T> a, Span<T> b)
    {
        a = Trimmed(a);
        b = Trimmed(b);
        while (!b.IsEmpty)
        {
            Span<T> remainder = Trimmed(Divide(a, b));
            a = b;
            b = remainder;
        }

        return a;
    }

    /// <summary>a − factor·x^shift·b, without leading zeros.</summary>
    public T[] MinusMultiple(T[] a, T[] b, T factor, int shift = 0)
    {
        var difference = new T[Math.Max(a.Length, b.Length + shift)];
        a.CopyTo(difference, 0);
        field.SubtractMultiple<TField, T>(difference.AsSpan(shift), b, factor);
        return [.. Trimmed(difference)];
    }

    /// <summary>A power of a polynomial, modulo one whose lead is 1.</summary>
    public T[] Power(T[] a, BigInteger exponent, T[] modulus)
    {
        if (exponent.IsZero)
        {
            return [field.One];
        }

        T[] half = Power(a, exponent / 2, modulus);
        T[] square = Multiply(half, half);
        T[] power = exponent.IsEven ? square : Multiply(a, square);
        return [.. Trimmed(Divide(power, modulus))];
    }

    private T[] Multiply(T[] a, T[] b)
    {
        var product = new T[a.Length + b.Length];
        for (int i = 0; i < a.Length; i++)
        {
            field.SubtractMultiple<TField, T>(product.AsSpan(i), b, field.Minus(T.Zero, a[i]));
        }

        return product;
    }
}
