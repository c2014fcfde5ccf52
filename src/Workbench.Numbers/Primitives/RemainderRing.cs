namespace Workbench.Numbers.Primitives;

/// <summary>The public face of <see cref="DenseRing"/>.</summary>
internal sealed class RemainderRing(ulong order) : CyclotomicRing(order)
{
    private readonly DenseRing ring = new(order);

    private bool WorthThreads => ring.Degree > 1000;

    public override Cyclotomic ToCyclotomic(RingElement value) =>
        Cyclotomic.Create(SparseRing.Of(Order), new Polynomial(value).ToRootSum(Order));

    public override RingElement Combine(RingElement[] values, ulong[] exponents) => ring.Combine(Remainders(values), exponents).ToElement();

    public override RingElement Scale(RingElement value, BigInteger factor) => DenseRing.Scale(new(value), factor).ToElement();

    public override RingElement Multiply(RingElement a, RingElement b) => ring.Multiply(new(a), new(b)).ToElement();

    public override RingElement[] Transform(RingElement[] samples)
    {
        ulong p = (ulong)samples.Length;
        ulong[] Exponents(ulong r) => [.. samples.Select((_, m) => Modular.Negate(r * (ulong)m % p, p) * (Order / p))];
        return Cores.Map(samples.Length, WorthThreads, r => Combine(samples, Exponents((ulong)r)));
    }

    public override bool IsZero(RingElement value) => new Polynomial(value).Length == 0;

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

    public override ulong? RootIndex(RingElement a, RingElement b) => IsZero(b) ? null : ring.RootIndex(new(a), new(b));

    private protected override RingElement From(RootSum sum) => ring.From(sum).ToElement();

    private static Polynomial[] Remainders(RingElement[] values) => Array.ConvertAll(values, value => new Polynomial(value));
}
