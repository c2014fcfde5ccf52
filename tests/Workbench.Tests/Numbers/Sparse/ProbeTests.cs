namespace Workbench.Tests;

public class ProbeTests
{
    [Fact]
    public void AProbeSeesTheValueAndNotHowItIsWritten() => Gen.SelectMany(
        Gen.OneOfConst(9, 15, 60, 77, 105, 180),
        m => Gen.Select(Gen.Const(m), Generators.Terms(m, 2 * m), Generators.Cosets(m), Gen.ULong[0, (ulong)m - 1])).ForAll(200, x =>
    {
        const ulong unit = 13;
        (int m, var terms, var cosets, ulong exponent) = x;
        SparseRing ring = SparseRing.Of((ulong)m);
        RootSum sum = Generators.Collected(m, terms), rewritten = Generators.Collected(m, [.. terms, .. cosets]);
        BigInteger? At(RootSum value, ulong map = 1) => Probe.At(value, ring.Order, ring.PrimeDivisors, exponent, map);
        Assert.Equal(At(sum), At(rewritten));
        Assert.Equal(At(sum), At(ring.Galois(sum, unit), unit));
    });

    // With no odd prime, the probe is the coefficient itself, and ζ^(e + M/2) = −ζ^e.
    [Fact]
    public void AProbeAtTheOppositeRootHasTheOppositeSign()
    {
        RootSum sum = Generators.Collected(8, [(1, 5)]);
        Assert.Equal(5, Probe.At(sum, 8, [2], 1));
        Assert.Equal(-5, Probe.At(sum, 8, [2], 5));
    }

    [Theory]
    [InlineData(2UL * 3 * 5 * 7 * 11 * 13 * 17, 1)]
    [InlineData(3UL * 5 * 7 * 11 * 13 * 17 * 19, null)]
    public void AProbeAnswersForUpToSixOddPrimes(ulong order, int? expected) =>
        Assert.Equal(expected, (int?)Probe.At(RootSum.One, order, Primes.Divisors(order), 0));
}
