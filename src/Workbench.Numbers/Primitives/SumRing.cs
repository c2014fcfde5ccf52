namespace Workbench.Numbers.Primitives;

/// <summary>The public face of <see cref="SparseRing"/>.</summary>
internal sealed class SumRing(ulong order) : CyclotomicRing(order)
{
    private readonly SparseRing ring = SparseRing.Of(order);

    public override Cyclotomic ToCyclotomic(RingElement value) => Cyclotomic.Create(ring, Own(value));

    public override RingElement Combine(RingElement[] values, ulong[] exponents)
    {
        RequireExponents(values, exponents);
        return ring.Combine(Sums(values), exponents).ToElement(Order);
    }

    public override RingElement Scale(RingElement value, BigInteger factor) => ring.Scale(Own(value), factor).ToElement(Order);

    public override RingElement Multiply(RingElement a, RingElement b) => ring.Multiply(Own(a), Own(b)).ToElement(Order);

    public override RingElement[] Transform(RingElement[] samples)
    {
        RequireLength(samples);
        RootSum[] bins = ring.Transform(Sums(samples));
        var elements = new RingElement[bins.Length];
        for (int r = 0; r < bins.Length; r++)
        {
            elements[r] = bins[r].ToElement(Order);
        }

        return elements;
    }

    public override bool IsZero(RingElement value) => ring.IsZero(Own(value));

    public override bool HaveEqualMagnitudes(RingElement[] values)
    {
        ArgumentNullException.ThrowIfNull(values);
        for (int i = 1; i < values.Length; i++)
        {
            if (!ring.HaveEqualMagnitudes(Own(values[i]), Own(values[0])))
            {
                return false;
            }
        }

        return true;
    }

    public override ulong? RootIndex(RingElement a, RingElement b) => IsZero(b) ? null : ring.RootIndex(Own(a), Own(b));

    private protected override RingElement From(RootSum sum) => sum.ToElement(Order);

    private RootSum Own(RingElement value) =>
        value.Storage is null || (value.Order == Order && value.Storage is Term<long>[] or Term<BigInteger>[]) ? new(value) : throw Foreign();

    private RootSum[] Sums(RingElement[] values)
    {
        var sums = new RootSum[values.Length];
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = Own(values[i]);
        }

        return sums;
    }
}
