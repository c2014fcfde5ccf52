using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Workbench.Numbers.Primitives;

/// <summary>Division-free products modulo an odd q below 2^63, with R = 2^64 (Montgomery 1985).</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Montgomery : IResidues<ulong>
{
    /// <summary>Prepares for the modulus q.</summary>
    public Montgomery(ulong q)
    {
        Q = q % 2 == 1 && q <= long.MaxValue ? q : throw new ArgumentException("the modulus must be odd and below 2^63");
        One = unchecked(0 - q) % q;
        WordInverse = q;
        for (int i = 0; i < 5; i++)
        {
            WordInverse *= 2 - (q * WordInverse); // Newton's step doubles the correct low bits of 1/q mod R.
        }
    }

    /// <summary>The modulus.</summary>
    public ulong Q { get; }

    ulong IResidues<ulong>.One => One;

    /// <summary>R mod q, which is 1 scaled.</summary>
    internal ulong One { get; }

    // 1/q mod R.
    private ulong WordInverse { get; }

    /// <summary>aR mod q: the factor to pass to <see cref="Multiply"/> for a plain product with a.</summary>
    public ulong Scale(ulong a) => Q > 0 ? (ulong)(new UInt128(a, 0) % Q) : throw Unreduced();

    /// <summary>ab/R mod q.</summary>
    /// <exception cref="ArgumentException">Neither operand is below q.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(ulong a, ulong b) => a < Q || b < Q ? Times(a, b) : throw Unreduced();

    /// <summary>a + b mod q.</summary>
    /// <exception cref="ArgumentException">An operand is not below q.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Add(ulong a, ulong b) => a < Q && b < Q ? Plus(a, b) : throw Unreduced();

    /// <summary>a − b mod q.</summary>
    /// <exception cref="ArgumentException">An operand is not below q.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Subtract(ulong a, ulong b) => a < Q && b < Q ? Minus(a, b) : throw Unreduced();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    ulong IResidues<ulong>.Minus(ulong a, ulong b) => Minus(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    ulong IResidues<ulong>.Times(ulong a, ulong b) => Times(a, b);

    ulong IResidues<ulong>.Inverse(ulong a) => Inverse(a);

    // The product, the sum and the difference again, unguarded, for our own inner loops.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong Times(ulong a, ulong b)
    {
        ulong high = Math.BigMul(a, b, out ulong low);
        return Minus(high, Math.BigMul(low * WordInverse, Q, out _));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong Plus(ulong a, ulong b) => Minus(a + b, Q);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong Minus(ulong a, ulong b) => a - b + (Q & (ulong)((long)(a - b) >> 63));

    /// <summary>A power of a scaled residue, by repeated squaring.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal ulong Power(ulong a, ulong exponent)
    {
        ulong power = One;
        for (ulong square = a; exponent != 0; exponent >>= 1, square = Times(square, square))
        {
            power = exponent % 2 == 0 ? power : Times(power, square);
        }

        return power;
    }

    /// <summary>For a prime q: the inverse of a scaled residue that is not zero, by Fermat's theorem.</summary>
    internal ulong Inverse(ulong a) => Power(a, Q - 2);

    internal static ArgumentException Unreduced() => new("an operand is not below the modulus, or there is no modulus");
}
