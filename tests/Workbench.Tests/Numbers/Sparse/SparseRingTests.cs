namespace Workbench.Tests;

public class SparseRingTests
{
    [Theory]
    [InlineData(3UL * 5 * 1024 * 81)]
    [InlineData(15UL * 1_000_000_007 * 998_244_353)]
    [InlineData(ulong.MaxValue)]
    public void ThePrimeFieldNamesARotationThatTheTermsDoNotShow(ulong order)
    {
        SparseRing ring = SparseRing.Of(order);
        RootSum b = ring.Subtract(ring.Scale(ring.Root(7), 3), ring.Root(1));
        RootSum coset = ring.Combine([RootSum.One, RootSum.One, RootSum.One], [0, order / 3, order / 3 * 2]);
        Assert.Equal(order - 11, ring.RootIndex(ring.Subtract(ring.Rotate(b, order - 11), coset), b));
        Assert.Null(ring.RootIndex(ring.Conjugate(b), b));
    }

    [Fact]
    public void AValueThatVanishesInTheFirstPrimeFieldIsStillRead()
    {
        SparseRing ring = SparseRing.Of(15);
        RootSum b = ring.Scale(ring.Subtract(ring.Root(1), ring.Scale(ring.Root(2), 2)), ring.Field.Q);
        RootSum coset = ring.Combine([RootSum.One, RootSum.One, RootSum.One], [0, 5, 10]);
        Assert.Equal(7UL, ring.RootIndex(ring.Subtract(ring.Rotate(b, 7), coset), b));

        // Congruent to a rotation mod q, and not one.
        Assert.Null(ring.RootIndex(ring.Subtract(ring.Root(3), RootSum.Constant(ring.Field.Q)), RootSum.One));
    }
}
