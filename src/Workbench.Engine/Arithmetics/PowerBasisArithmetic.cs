namespace Workbench.Engine;

/// <summary>Exact arithmetic on canonical remainders mod Φ_M. It shares no zero test with the sparse arithmetic.</summary>
internal sealed class PowerBasisArithmetic(ulong n, DenseRing ring) : IArithmetic<Polynomial>
{
    private readonly ulong step = (ulong)ring.Order / n;

    public ulong N => n;

    public bool AvoidsProducts => true;

    public Polynomial Combine(Polynomial[] values, ulong[] exponents) => ring.Combine(values, Array.ConvertAll(exponents, e => e * step));

    public Polynomial Scale(Polynomial value, BigInteger factor) => DenseRing.Scale(value, factor);

    public Polynomial Multiply(Polynomial a, Polynomial b) => ring.Multiply(a, b);

    public Polynomial[] Transform(Polynomial[] samples)
    {
        ulong p = (ulong)samples.Length;
        return Cores.Map(samples.Length, ring.Degree > 1000, r =>
            Combine(samples, [.. samples.Select((_, m) => Modular.Negate((ulong)r * (ulong)m % p, p) * (n / p))]));
    }

    public bool IsZero(Polynomial value) => value.Length == 0;

    public BinOutcome? PreScreen(Polynomial[] observations, int[] shifts)
    {
        // Linear time settles most bins: different images prove a difference, and a rotation proves equality.
        if (observations.Select(ring.ImageOfSquaredMagnitude).Distinct().Count() > 1)
        {
            return BinOutcome.UnequalMagnitudes;
        }

        if (!IsZero(observations[0]) && observations.Skip(1).All(z => ring.RootIndex(z, observations[0]) is not null))
        {
            return null;
        }

        Polynomial[] squares = Cores.Map(observations.Length, ring.Degree > 1000, i => ring.Multiply(observations[i], ring.Conjugate(observations[i])));
        return squares.All(squares[0].SameAs) ? null : BinOutcome.UnequalMagnitudes;
    }

    public ulong? RootIndex(Polynomial a, Polynomial b) => ring.RootIndex(a, b) is { } h && h % step == 0 ? h / step : null;

    public Cyclotomic Export(Polynomial value) => Cyclotomic.Create(SparseRing.Of((ulong)ring.Order), value.ToRootSum((ulong)ring.Order));
}
