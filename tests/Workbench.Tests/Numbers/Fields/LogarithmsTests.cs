namespace Workbench.Tests;

public class LogarithmsTests
{
    private const ulong Order = 8 * 27 * 25 * 7;

    private static readonly PrimeField Field = new(Order, 0);

    [Theory]
    [InlineData(1UL)]
    [InlineData(4 * 27UL)]
    [InlineData(25 * 7UL)]
    public void EveryPowerGivesItsExponentBack(ulong n)
    {
        var logarithms = new Logarithms(Field, n);
        for (ulong f = 0; f < n; f++)
        {
            Assert.Equal(f, logarithms.Of(BigInteger.ModPow(Field.Root, Order / n * f, Field.Q), 7, _ => []));
        }
    }

    [Fact]
    public void ALargePrimesPartMustBeAmongTheGuesses()
    {
        var logarithms = new Logarithms(Field, Order);
        BigInteger root = BigInteger.ModPow(Field.Root, 1234, Field.Q);
        Assert.Equal(1234UL, logarithms.Of(root, largestSearched: 3, p => p == 5 ? [1, 1234 + 25] : [0, 1234 + 7]));
        Assert.Null(logarithms.Of(root, largestSearched: 3, _ => [1234 + 7, 1234 + 5]));
    }
}
