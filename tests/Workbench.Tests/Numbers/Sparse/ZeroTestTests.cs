namespace Workbench.Tests;

public class ZeroTestTests
{
    // The zero test is called directly too, since the ring settles most nonzero sums before it.
    [Fact]
    public void TheZeroTestAgreesWithThePowerBasisOnOverlappingCosets() => Gen.SelectMany(
        Gen.OneOfConst(12, 30, 45, 105, 210, 315, 1155, 2310),
        m => Gen.Select(Gen.Const(m), Generators.Cosets(m), Generators.Terms(m, 2))).ForAll(600, x =>
    {
        (int m, var cosets, var strays) = x;
        SparseRing ring = SparseRing.Of((ulong)m);
        RootSum sum = Generators.Collected(m, [.. cosets, .. strays]);
        bool zero = new DenseRing((ulong)m).From(sum).Length == 0;
        Assert.Equal(zero, ZeroTest.Vanishes(sum.Wide, ring.Order, ring.PrimeDivisors));
        Assert.Equal(zero, ring.IsZero(sum));

        // The cosets add up to zero, and one term never does.
        if (strays.Length < 2)
        {
            Assert.Equal(strays.All(stray => stray.Coefficient.IsZero), zero);
        }
    });
}
