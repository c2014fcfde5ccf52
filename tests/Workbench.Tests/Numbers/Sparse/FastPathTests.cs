namespace Workbench.Tests;

/// <summary>Each quick way to sort, multiply, shorten or transform, against the plain way.</summary>
public class FastPathTests
{
    [Fact]
    public void TheBucketSortIsTheStableSort() => Gen.Select(Gen.Int[0, 63], Gen.ULong.Array[0, 3000], Gen.Bool).ForAll(60, x =>
    {
        (int shift, ulong[] draws, bool clustered) = x;
        Term<long>[] terms = [.. draws.Select((e, i) => new Term<long>(clustered && i % 7 > 0 ? e % 5 : e >> shift, i))];
        Term<long>[] expected = [.. terms.OrderBy(term => term.Exponent)];
        TermSort.Sort<long>(terms);
        Assert.Equal(expected, terms);
    });

    [Fact]
    public void AProductByTransformIsTheSchoolbookProduct() =>
        Gen.Select(Polynomials(), Polynomials(), Gen.Int[1, 200], Gen.Bool).ForAll(300, x =>
        {
            (BigInteger[] a, BigInteger[] b, int period) = (x.Item1, x.Item4 ? x.Item1 : x.Item2, x.Item3);
            var expected = new BigInteger[period];
            for (int i = 0; i < a.Length * b.Length; i++)
            {
                expected[((i / b.Length) + (i % b.Length)) % period] += a[i / b.Length] * b[i % b.Length];
            }

            Polynomial product = Convolution.Multiply(Polynomial.Of(a), Polynomial.Of(b), period);
            Assert.Equal(expected, Enumerable.Range(0, period).Select(i => product[i]));
        });

    [Theory]
    [InlineData(17)]
    [InlineData(18)]
    [InlineData(42)]
    [InlineData(43)]
    [InlineData(400)]
    public void TheLargestSumsFitTheTransformPrimes(int bits)
    {
        const int length = 4095;
        BigInteger c = -(BigInteger.One << bits) + 1;
        Polynomial a = Polynomial.Of([.. Enumerable.Repeat(c, length)]), b = Polynomial.Of([.. Enumerable.Repeat(-c, length)]);
        Polynomial product = Convolution.Multiply(a, b, int.MaxValue);
        Assert.All(Enumerable.Range(0, (2 * length) - 1), i => Assert.Equal(-c * c * (length - Math.Abs(length - 1 - i)), product[i]));
    }

    [Fact]
    public void ShorteningKeepsADenseValueAndTheProbeSeesOnlyTheValue() =>
        Gen.SelectMany(Gen.OneOfConst(9, 15, 60, 77, 105, 180, 225), m => Generators.Terms(m, 3 * m).Select(terms => (m, terms))).ForAll(150, x =>
        {
            (SparseRing ring, RootSum sum) = (SparseRing.Of((ulong)x.m), Generators.Collected(x.m, x.terms));
            var plain = new DenseRing((ulong)x.m);
            foreach (RootSum shorter in new[] { ring.Shorten(sum), ring.Reduce(sum), ring.InBasis(sum) })
            {
                Assert.Equal(plain.From(sum).Wide, plain.From(shorter).Wide);
                Assert.Equal(Probe.At(sum, ring.Order, ring.PrimeDivisors, 1), Probe.At(shorter, ring.Order, ring.PrimeDivisors, 1));
            }
        });

    // Tones put lines in the fibres, which are recognised. Stray terms break the lines, and must not be lost.
    [Fact]
    public void AStageTransformIsThePlainSumWithOrWithoutLines() => Gen.SelectMany(
        Gen.OneOfConst((3, 15), (13, 156), (17, 51), (31, 62), (37, 37 * 41), (41, 41 * 41)),
        s => Gen.Select(Gen.Const(s), Generators.Terms(s.Item2, 12), Gen.Int[0, 2], Generators.Terms(s.Item2, 3))).ForAll(200, x =>
    {
        ((int p, int m), var tones, int shift, var strays) = x;
        SparseRing ring = SparseRing.Of((ulong)m);
        RootSum Sample(int j) => Generators.Collected(m, [
            .. tones.Select(tone => (tone.Exponent * (shift + (j * (m / p))) % m, tone.Coefficient)),
            .. strays.Where(stray => stray.Exponent * 7 % p == j)]);
        RootSum[] samples = [.. Enumerable.Range(0, p).Select(Sample)];
        RootSum[] bins = ring.Transform(samples);
        for (int r = 0; r < p; r++)
        {
            RootSum expected = ring.Combine(samples, [.. Enumerable.Range(0, p).Select(j => (ulong)((p - (j * r % p)) % p * (m / p)))]);
            Assert.True(ring.IsZero(ring.Subtract(expected, bins[r])));
        }
    });

    // Coefficients of one size, on either side of each change of layout.
    private static Gen<BigInteger[]> Polynomials() => Gen.SelectMany(
        Gen.OneOfConst(1, 20, 23, 40, 47, 48, 49, 63, 64, 80, 81, 700),
        bits => Gen.Byte.Array[90].Select(bytes => new BigInteger(bytes) >> (719 - bits)).Array[1, 90]);
}
