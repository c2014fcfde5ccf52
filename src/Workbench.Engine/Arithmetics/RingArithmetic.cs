namespace Workbench.Engine;

/// <summary>
/// Exact arithmetic in one ring Z[ζ_M], for M a multiple of N. The screen and the verifier are homogeneous, so they
/// decide the same on a signal whose denominators have been cleared, and never divide.
/// </summary>
internal sealed class RingArithmetic(ulong n, ulong order, bool inPowerBasis) : IArithmetic<RingElement>
{
    private readonly CyclotomicRing ring = inPowerBasis ? CyclotomicRing.PowerBasis(order) : CyclotomicRing.Sparse(order);
    private readonly ulong step = order / n;

    public ulong N => n;

    public string Name => NameOf(inPowerBasis);

    public bool IsExact => true;

    public static string NameOf(bool inPowerBasis) => inPowerBasis ? "power-basis" : "exact";

    // The signal's own values were cleared for this ring, so only a strategy can bring one that does not fit.
    public RingElement From(Cyclotomic value)
    {
        try
        {
            return ring.From(value);
        }
        catch (ArgumentException misfit)
        {
            throw new ArgumentException(
                "the strategy brings a coefficient that the one whose traits it passes on never would; give it a new "
                + nameof(StrategyTraits),
                misfit);
        }
    }

    public Cyclotomic ToCyclotomic(RingElement value) => ring.ToCyclotomic(value);

    public RingElement Combine(RingElement[] values, ulong[] exponents) =>
        ring.Combine(values, step == 1 ? exponents : Array.ConvertAll(exponents, e => e * step));

    public RingElement Multiply(RingElement a, RingElement b) => ring.Multiply(a, b);

    public bool IsZero(RingElement value) => ring.IsZero(value);

    public bool HaveEqualMagnitudes(RingElement[] values) => ring.HaveEqualMagnitudes(values);

    public ulong? RootIndex(RingElement a, RingElement b) => ring.RootIndex(a, b) is { } h && h % step == 0 ? h / step : null;

    public RingElement Scale(RingElement value, BigInteger factor) => ring.Scale(value, factor);

    public RingElement[] Transform(RingElement[] samples) => ring.Transform(samples);

    // In the power basis a product costs more than two root indices.
    public ulong? ProductIndex(RingElement[] values, long[] powers) =>
        (inPowerBasis ? PlainOperations.FromSteps(this, values, powers) : null) ?? PlainOperations.ProductIndex(this, values, powers);
}
