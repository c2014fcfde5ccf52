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

    // At a large prime the index is sought among the exponents, unless the sum is long enough to hold a coset.
    [Fact]
    public void ALargePrimeIsSearchedInFullOnlyForALongSum()
    {
        const int p = 4099;
        SparseRing ring = SparseRing.Of(p);
        RootSum allOthers = Generators.Collected(p, Enumerable.Range(0, p).Where(e => e != 5).Select(e => (e, BigInteger.MinusOne)));
        Assert.Equal(5UL, ring.RootIndex(allOthers, RootSum.One));
        Assert.Null(ring.RootIndex(RootSum.Constant(ring.Field.Power(5)), RootSum.One));
    }

    // Cosets hide a rotation from the terms, and a stray term spoils it.
    [Fact]
    public void TheRootIndexIsTheOneThatTryingEveryRootFinds() => Gen.SelectMany(
        Gen.OneOfConst(4, 9, 12, 15, 30, 45, 56),
        m => Gen.Select(Gen.Const(m), Generators.Terms(m, 4), Gen.Int[0, m - 1], Generators.Cosets(m), Generators.Terms(m, 1))).ForAll(200, x =>
    {
        (int m, var terms, int turn, var cosets, var stray) = x;
        var plain = new DenseRing((ulong)m);
        RootSum b = Generators.Collected(m, terms);
        if (plain.From(b).Length == 0)
        {
            return;
        }

        var turned = terms.Select(t => ((t.Exponent + turn) % m, t.Coefficient)).Concat(stray).ToArray();
        foreach (RootSum a in new[] { Generators.Collected(m, turned), Generators.Collected(m, [.. turned, .. cosets]) })
        {
            ulong? expected = Enumerable.Range(0, m).Select(h => (ulong?)h)
                .FirstOrDefault(h => plain.Combine([plain.From(b)], [h!.Value]).SameAs(plain.From(a)));
            Assert.Equal(expected, SparseRing.Of((ulong)m).RootIndex(a, b));
        }
    });

    // A number and its conjugate have one magnitude, though neither is a rotation of the other.
    [Theory]
    [InlineData(3)]
    [InlineData(50)]
    public void MagnitudesAreDecidedForShortAndLongSums(int count)
    {
        SparseRing ring = SparseRing.Of(1009);
        RootSum a = Generators.Collected(1009, Enumerable.Range(1, count).Select(i => (i * i % 1009, (BigInteger)i)));
        Assert.True(ring.HaveEqualMagnitudes(a, ring.Rotate(a, 5)));
        Assert.True(ring.HaveEqualMagnitudes(a, ring.Conjugate(a)));
        Assert.True(ring.HaveEqualMagnitudes(a, ring.Rotate(ring.Conjugate(a), 5)));
        Assert.False(ring.HaveEqualMagnitudes(a, ring.Scale(a, 2)));
        Assert.False(ring.HaveEqualMagnitudes(a, default));
        Assert.True(ring.HaveEqualMagnitudes(default, default));

        // Equal mod q, and not equal.
        Assert.False(ring.HaveEqualMagnitudes(a, ring.Scale(a, ring.Field.Q + 1)));
    }
}
