using System.Runtime.CompilerServices;

namespace Workbench.Numbers;

/// <summary>Division-free products modulo an odd q below 2^63, with R = 2^64 (Montgomery 1985).</summary>
internal readonly struct Montgomery
{
    public Montgomery(ulong q)
    {
        Q = q;
        WordInverse = q;
        for (int i = 0; i < 5; i++)
        {
            WordInverse *= 2 - (q * WordInverse); // Newton's step doubles the correct low bits of 1/q mod R.
        }
    }

    public ulong Q { get; }

    /// <summary>1/q mod R.</summary>
    public ulong WordInverse { get; }

    /// <summary>aR mod q: the factor to pass to <see cref="Multiply"/> for a plain product with a.</summary>
    public ulong Scale(ulong a) => (ulong)(new UInt128(a, 0) % Q);

    /// <summary>ab/R mod q.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(ulong a, ulong b)
    {
        ulong high = Math.BigMul(a, b, out ulong low);
        return Subtract(high, Math.BigMul(low * WordInverse, Q, out _));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Add(ulong a, ulong b) => Subtract(a + b, Q);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Subtract(ulong a, ulong b) => a - b + (Q & (ulong)((long)(a - b) >> 63));
}
