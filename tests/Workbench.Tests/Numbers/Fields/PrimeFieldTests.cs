namespace Workbench.Tests;

public class PrimeFieldTests
{
    // The primes are SymPy's: the least above the bound, and above 64, that is 1 mod the order.
    [Theory]
    [InlineData(1UL, 0, 67)]
    [InlineData(2UL, 0, 67)]
    [InlineData(12UL, 0, 73)]
    [InlineData(12UL, 73, 97)]
    [InlineData(15UL, 150, 151)]
    [InlineData(15UL, 151, 181)]
    [InlineData(8UL, 72, 73)]
    public void TheFieldIsTheLeastWithARootOfTheOrder(ulong order, int above, int q)
    {
        var field = new PrimeField(order, above);
        Assert.Equal(q, field.Q);
        Assert.Equal((int)order, Enumerable.Range(1, q).First(e => BigInteger.ModPow(field.Root, e, q).IsOne));
    }

    [Fact]
    public void ThereIsNoRootOfOrderZero() => Assert.Throws<ArgumentOutOfRangeException>(() => new PrimeField(0, 100));

    [Fact]
    public void ItRefusesNullAndAPrimeTooLongToProve()
    {
        Assert.Throws<ArgumentNullException>(() => SmallField.Prime.Image(null!));
        Assert.Throws<ArgumentNullException>("samples", () => SmallField.Prime.Frequencies(null!, 1, default));
        Assert.Throws<ArgumentOutOfRangeException>(() => new PrimeField(2, (BigInteger.One << 80) + 1));
    }

    // Primes on either side of the change from machine words.
    [Theory]
    [InlineData(40)]
    [InlineData(60)]
    [InlineData(61)]
    [InlineData(70)]
    public void AnImageIsThePlainSumOfPowers(int bits)
    {
        var field = new PrimeField(46189, BigInteger.One << bits);
        Generators.Terms(46189, 20).ForAll(30, terms =>
        {
            BigInteger sum = terms.Aggregate(BigInteger.Zero, (s, t) => s + (t.Coefficient * BigInteger.ModPow(field.Root, 2 * t.Exponent, field.Q)));
            BigInteger expected = sum % field.Q < 0 ? (sum % field.Q) + field.Q : sum % field.Q;
            Assert.Equal(expected, field.Image(Generators.Collected(46189, terms), unit: 2));
        });
    }

    [Fact]
    public void AQuotientHasAnImageUnlessItsDenominatorVanishes()
    {
        var field = new PrimeField(15, 150);
        Cyclotomic zeta = Cyclotomic.E(15);
        BigInteger? image = field.Image((1 + zeta) / (7 * (2 + zeta)));
        Assert.Equal(1 + field.Root, image * 7 * (2 + field.Root) % 151);
        Assert.Equal(field.Root, field.Image(zeta));
        Assert.Null(field.Image(zeta / 151));
        Assert.Throws<ArgumentException>(() => field.Image(Cyclotomic.E(7)));
    }
}
