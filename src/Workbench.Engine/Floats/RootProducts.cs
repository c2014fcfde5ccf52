using System.Runtime.CompilerServices;

namespace Workbench.Engine;

/// <summary>All N powers of a root in doubles, each as one product from two tables of about √N powers.</summary>
internal sealed class RootProducts
{
    private readonly int bits;
    private readonly Complex[] low;
    private readonly Complex[] high;

    public RootProducts(ulong n, Func<ulong, Complex> power)
    {
        bits = ((int)ulong.Log2(n) + 1) / 2;
        low = [.. Enumerable.Range(0, 1 << bits).Select(e => power((ulong)e))];
        high = [.. Enumerable.Range(0, (int)((n - 1) >> bits) + 1).Select(e => power((ulong)e << bits))];
    }

    /// <summary>The power for an exponent below N.</summary>
    public Complex this[ulong e]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => high[e >> bits] * low[(int)e & (low.Length - 1)];
    }
}
