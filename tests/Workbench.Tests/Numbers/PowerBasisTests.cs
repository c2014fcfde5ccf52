namespace Workbench.Tests;

/// <summary>The sparse form and the power basis against each other, and against schoolbook long division.</summary>
public class PowerBasisTests
{
    [Fact]
    public void ThePowerBasisIsTheRemainderOfLongDivision() => Gen.SelectMany(Generators.Orders, m => Generators.Terms(m, 12).Select(terms => (m, terms))).ForAll(300, x =>
    {
        var plain = new BigInteger[x.m];
        Array.ForEach(x.terms, t => plain[t.Exponent] += t.Coefficient);
        Assert.Equal(Divide(plain, Phi(x.m)).Remainder, PowerBasis.From(Generators.Sum(x.m, x.terms), (ulong)x.m).Coefficients.Select(c => c.Numerator));
    });

    [Fact]
    public void ProductsAndQuotientsAgree() => Gen.SelectMany(Generators.Orders, m => Gen.Select(Generators.Numbers(m), Generators.Numbers(m), (a, b) => (m: (ulong)m, a, b))).ForAll(200, x =>
    {
        (PowerBasis a, PowerBasis b) = (PowerBasis.From(x.a, x.m), PowerBasis.From(x.b, x.m));
        Assert.Equal(PowerBasis.From(x.a * x.b, x.m), a * b);
        Assert.Equal(PowerBasis.From(x.a.Conjugate(), x.m), a.Conjugate());
        Assert.Equal(x.a == x.b, a == b);
        Assert.True(x.b.IsZero || x.a / x.b == (a / b).ToCyclotomic());
    });

    [Fact]
    public void AnInverseIsExactWhereAffordableAndRefusedWhereNot()
    {
        PowerBasis value = PowerBasis.From(2 + Cyclotomic.E(1001) - Cyclotomic.E(1001, 17));
        Assert.Equal(PowerBasis.From(1, 1001), value * value.Inverse());
        Assert.Contains("formal", Assert.Throws<LimitExceededException>(() => PowerBasis.From(1 / (2 + Cyclotomic.E(46189)))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AValueIsExpandedInAnyFieldThatHoldsItAndInNoOther()
    {
        Assert.Equal([0, 0, 0, -1], PowerBasis.From(Cyclotomic.E(10), 5).Coefficients.Select(c => (int)c.Numerator));
        Assert.Equal(3UL, PowerBasis.From(Cyclotomic.Parse("(E(3)+E(15))/(1+E(15)^11)")).Order);
        Assert.Throws<ArgumentException>(() => PowerBasis.From(Cyclotomic.I, 15));
    }

    [Fact]
    public void AValueComesBackFromABasisLongerThanTheLimitOnTerms()
    {
        Cyclotomic value = Cyclotomic.E(765049, 700_001) + Cyclotomic.E(4 * 765049, 2_900_001);
        Assert.Equal(value, PowerBasis.From(value).ToCyclotomic());
    }

    private static BigInteger[] Phi(int m) => Enumerable.Range(1, m - 1).Where(d => m % d == 0)
        .Aggregate((BigInteger[])[-1, .. new BigInteger[m - 1], 1], (rest, d) => Divide(rest, Phi(d)).Quotient);

    private static (BigInteger[] Quotient, BigInteger[] Remainder) Divide(BigInteger[] a, BigInteger[] monic)
    {
        int degree = monic.Length - 1;
        a = [.. a];
        for (int i = a.Length - 1; i >= degree; i--)
        {
            for (int j = 0; j < degree; j++)
            {
                a[i - degree + j] -= a[i] * monic[j];
            }
        }

        return (a[degree..], a[..degree]);
    }
}
