namespace Workbench.Numbers.Primitives;

/// <summary>The public face of <see cref="SparseRing"/>.</summary>
internal sealed class SumRing(ulong order) : CyclotomicRing(order)
{
    private readonly SparseRing ring = SparseRing.Of(order);

    public override Cyclotomic ToCyclotomic(RingElement value) => Cyclotomic.Create(ring, new RootSum(value));

    public override RingElement Combine(RingElement[] values, ulong[] exponents) => ring.Combine(Sums(values), exponents).ToElement();

    public override RingElement Scale(RingElement value, BigInteger factor) => ring.Scale(new(value), factor).ToElement();

    public override RingElement Multiply(RingElement a, RingElement b) => ring.Multiply(new(a), new(b)).ToElement();

    public override RingElement[] Transform(RingElement[] samples)
    {
        RootSum[] bins = ring.Transform(Sums(samples));
        var elements = new RingElement[bins.Length];
        for (int r = 0; r < bins.Length; r++)
        {
            elements[r] = bins[r].ToElement();
        }

        return elements;
    }

    public override bool IsZero(RingElement value) => ring.IsZero(new(value));

    public override bool HaveEqualMagnitudes(RingElement[] values)
    {
        for (int i = 1; i < values.Length; i++)
        {
            if (!ring.HaveEqualMagnitudes(new(values[i]), new(values[0])))
            {
                return false;
            }
        }

        return true;
    }

    public override ulong? RootIndex(RingElement a, RingElement b) => IsZero(b) ? null : ring.RootIndex(new(a), new(b));

    private protected override RingElement From(RootSum sum) => sum.ToElement();

    private static RootSum[] Sums(RingElement[] values)
    {
        var sums = new RootSum[values.Length];
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = new(values[i]);
        }

        return sums;
    }
}
