namespace Workbench.Tests;

public class ZeroTestTests
{
    [Fact]
    public void TheZeroTestAgreesWithThePowerBasisOnOverlappingCosets() => Gen.SelectMany(Gen.OneOfConst(12, 30, 45, 105, 210, 315, 1155, 2310), m =>
        Gen.Select(Gen.Select(Gen.Int[0, m - 1], Gen.OneOfConst(Primes.Divisors((ulong)m)), Gen.Int[-2, 2]).Array[1, 8], Generators.Terms(m, 1), (cosets, extra) => (m, cosets, extra))).ForAll(600, x =>
    {
        // The terms go in unshortened, so that the zero test itself must find the cosets.
        Term<BigInteger>[] terms =
        [
            .. from c in x.cosets from a in Enumerable.Range(0, (int)c.Item2) select new Term<BigInteger>((ulong)((c.Item1 + (a * x.m / (int)c.Item2)) % x.m), c.Item3),
            .. x.extra.Select(t => new Term<BigInteger>((ulong)t.Exponent, t.Coefficient)),
        ];
        var sum = new RootSum(Terms.Collect(terms, (ulong)x.m));
        bool zero = x.extra.All(t => t.Coefficient.IsZero);
        Assert.Equal(zero, SparseRing.Of((ulong)x.m).IsZero(sum));
        Assert.Equal(zero, new DenseRing((ulong)x.m).From(sum).Length == 0);
    });
}
