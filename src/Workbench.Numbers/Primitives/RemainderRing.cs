namespace Workbench.Numbers.Primitives;

/// <summary>The public face of <see cref="DenseRing"/>.</summary>
internal sealed class RemainderRing(ulong order) : CyclotomicRing(order)
{
    private readonly DenseRing ring = new(order);

    private bool WorthThreads => ring.Degree > 1000;

    public override Cyclotomic ToCyclotomic(RingElement value) =>
        Cyclotomic.Create(SparseRing.Of(Order), Own(value).ToRootSum(Order));

    public override RingElement Combine(RingElement[] values, ulong[] exponents)
    {
        RequireExponents(values, exponents);
        return ring.Combine(Remainders(values), exponents).ToElement(Order);
    }

    public override RingElement Scale(RingElement value, BigInteger factor) => DenseRing.Scale(Own(value), factor).ToElement(Order);

    public override RingElement Multiply(RingElement a, RingElement b) => ring.Multiply(Own(a), Own(b)).ToElement(Order);

    public override RingElement[] Transform(RingElement[] samples)
    {
        RequireLength(samples);
        ulong p = (ulong)samples.Length;
        ulong[] Exponents(ulong r) => [.. samples.Select((_, m) => Modular.Negate(r * (ulong)m % p, p) * (Order / p))];
        return Cores.Map(samples.Length, WorthThreads, r => Combine(samples, Exponents((ulong)r)));
    }

    public override bool IsZero(RingElement value) => Own(value).Length == 0;

    public override bool HaveEqualMagnitudes(RingElement[] values)
    {
        // Linear time settles most cases: different images prove a difference, and a rotation proves equality.
        Polynomial[] z = Remainders(values);
        if (z.Select(ring.ImageOfSquaredMagnitude).Distinct().Count() > 1)
        {
            return false;
        }

        if (values.Skip(1).All(value => RootIndex(value, values[0]) is not null))
        {
            return true;
        }

        Polynomial[] squares = Cores.Map(z.Length, WorthThreads, i => ring.Multiply(z[i], ring.Conjugate(z[i])));
        return squares.All(squares[0].SameAs);
    }

    public override ulong? RootIndex(RingElement a, RingElement b) => IsZero(b) ? null : ring.RootIndex(Own(a), Own(b));

    private protected override RingElement From(RootSum sum) => ring.From(sum).ToElement(Order);

    private Polynomial Own(RingElement value) =>
        value.Storage is null || (value.Order == Order && value.Storage is long[] or BigInteger[]) ? new(value) : throw Foreign();

    private Polynomial[] Remainders(RingElement[] values) => Array.ConvertAll(values, Own);
}
