using System.Runtime.CompilerServices;

namespace Workbench.Numbers.Primitives;

/// <summary>Division-free products modulo an odd q below 2^63, with R = 2^64 (Montgomery 1985).</summary>
public readonly struct Montgomery
{
    /// <summary>Prepares for the modulus q.</summary>
    public Montgomery(ulong q)
    {
        Q = q % 2 == 1 && q <= long.MaxValue ? q : throw new ArgumentException("the modulus must be odd and below 2^63");
        WordInverse = q;
        for (int i = 0; i < 5; i++)
        {
            WordInverse *= 2 - (q * WordInverse); // Newton's step doubles the correct low bits of 1/q mod R.
        }
    }

    /// <summary>The modulus.</summary>
    public ulong Q { get; }

    // 1/q mod R.
    private ulong WordInverse { get; }

    /// <summary>aR mod q: the factor to pass to <see cref="Multiply"/> for a plain product with a.</summary>
    public ulong Scale(ulong a) => (ulong)(new UInt128(a, 0) % Q);

    /// <summary>ab/R mod q.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(ulong a, ulong b)
    {
        ulong high = Math.BigMul(a, b, out ulong low);
        return Subtract(high, Math.BigMul(low * WordInverse, Q, out _));
    }

    /// <summary>a + b mod q, for reduced operands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Add(ulong a, ulong b) => Subtract(a + b, Q);

    /// <summary>a − b mod q, for reduced operands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Subtract(ulong a, ulong b) => a - b + (Q & (ulong)((long)(a - b) >> 63));
}
