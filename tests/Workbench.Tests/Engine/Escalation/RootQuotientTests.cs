namespace Workbench.Tests;

public class RootQuotientTests
{
    private static readonly Gen<Cyclotomic> Values = Generators.Orders.SelectMany(Generators.Numbers);

    [Fact]
    public void TheQuotientTimesTheDivisorIsTheValue() =>
        Gen.Select(Values, Gen.OneOfConst(2, 3, 5, 7), Gen.Int[1, 6]).ForAll(200, drawn =>
        {
            (Cyclotomic value, int p, int turn) = drawn;
            int d = 1 + (turn % (p - 1));
            Cyclotomic divisor = 1 - Cyclotomic.E((ulong)p, d);
            Assert.Equal(value, RootQuotient.Of(value, (ulong)p, (ulong)d) * divisor);
            Cyclotomic formal = value / (3 + Cyclotomic.E(1009));
            Assert.Equal(formal, RootQuotient.Of(formal, (ulong)p, (ulong)d) * divisor);
        });

    // With 1 + E(3) written as −E(3)^2, the terms of one orbit no longer add up to zero.
    [Theory]
    [InlineData(3UL, 3_486_784_401UL)]
    [InlineData(1_000_003UL, 3 * 1_000_003UL)]
    public void AShortQuotientComesOutShort(ulong p, ulong order)
    {
        Cyclotomic quotient = 1 + (Cyclotomic.E(3) * Cyclotomic.E(p)) + (5 * Cyclotomic.E(order));
        Cyclotomic found = RootQuotient.Of(quotient * (1 - Cyclotomic.E(p)), p, 1);
        Assert.Equal(quotient, found);
        Assert.InRange(found.ToTerms().Numerator.Count, 1, 3);
        Assert.Single(found.ToTerms().Divisor);
    }
}
