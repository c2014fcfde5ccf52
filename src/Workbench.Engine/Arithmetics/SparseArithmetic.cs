namespace Workbench.Engine;

/// <summary>Exact arithmetic on short sums of roots of unity, in a ring whose order is a multiple of N.</summary>
internal sealed class SparseArithmetic(ulong n, SparseRing ring) : IArithmetic<RootSum>
{
    private readonly ulong step = ring.Order / n;

    public ulong N => n;

    public RootSum Combine(RootSum[] values, ulong[] exponents) =>
        ring.Combine(values, step == 1 ? exponents : Array.ConvertAll(exponents, e => e * step));

    public RootSum Scale(RootSum value, BigInteger factor) => ring.Scale(value, factor);

    public RootSum Multiply(RootSum a, RootSum b) => ring.Multiply(a, b);

    public RootSum[] Transform(RootSum[] samples) => ring.Transform(samples);

    public bool IsZero(RootSum value) => ring.IsZero(value);

    public BinOutcome? PreScreen(RootSum[] observations, int[] shifts)
    {
        for (int i = 1; i < observations.Length; i++)
        {
            if (!ring.HaveEqualMagnitudes(observations[i], observations[0]))
            {
                return BinOutcome.UnequalMagnitudes;
            }
        }

        return null;
    }

    public ulong? RootIndex(RootSum a, RootSum b) => ring.RootIndex(a, b) is { } h && h % step == 0 ? h / step : null;

    public Cyclotomic Export(RootSum value) => Cyclotomic.Create(ring, value);
}
