using Rationals;

namespace Workbench.Tests;

public class CyclotomicTests
{
    private const ulong LargestPrime = 18446744073709551557;

    public static TheoryData<string> Identities => [.. File.ReadLines(Tool.PathOf("tests", "cases", "identities.tsv"))];

    [Theory]
    [MemberData(nameof(Identities))]
    public void EachIdentityGetsItsAnswer(string line)
    {
        string[] cells = line.Split('\t');
        Outcome outcome = Tool.Run("equal", cells[0], cells[1]);
        Assert.Equal((cells[2] == "equal" ? 0 : 1, cells[2]), (outcome.Code, outcome.Out.Trim()));
        Assert.True(cells[2] != "equal" || Cyclotomic.Parse(cells[0]).GetHashCode() == Cyclotomic.Parse(cells[1]).GetHashCode());
    }

    [Fact]
    public void RealValuesAreOrderedExactly()
    {
        Cyclotomic root = Cyclotomic.Sqrt(2), tiny = (root - 1).Pow(400);
        Assert.True(root + tiny > root && root - tiny < root && root <= Cyclotomic.Sqrt(8) / 2);
        Assert.Equal(-1, (1 - root).Pow(401).Sign);
        Assert.Throws<InvalidOperationException>(() => Cyclotomic.I < Cyclotomic.I + 1);
    }

    [Theory]
    [InlineData("(E(46189)^5-E(46189)^6)^12/(1-E(46189))^12", 46189UL, 60UL)]
    [InlineData("-E(46189)^7", 46189UL, null)]
    [InlineData("-E(46189)^7", 92378UL, 46203UL)]
    [InlineData("(3+4i)/5", 4UL, null)]
    [InlineData("(1+i)/sqrt(2)", 24UL, 3UL)]
    [InlineData("E(9)", 3UL, null)]
    [InlineData("0", 5UL, null)]
    public void TheRootIndexIsDecided(string text, ulong n, ulong? expected) => Assert.Equal(expected, Cyclotomic.Parse(text).RootIndex(n));

    [Theory]
    [InlineData("(E(7)+2)*(2+E(101)+E(3))/((3+E(7))*(2+E(101)+E(3)))", 101, "(E(7)^3+2)/(3+E(7)^3)")]
    [InlineData("(E(5)+2)*(3+E(25))/((3+E(5))*(3+E(25))*E(9)^3)", 7, "(E(5)^2+2)/(3+E(5)^2)/E(3)")]
    [InlineData("(E(7)+2)*(1+E(16)+E(9))/((3+E(7))*(1+E(16)+E(9)))", 6, "(E(7)^6+2)/(3+E(7)^6)")]
    public void AGaloisMapNeedsAUnitOnlyOfTheLeastOrder(string text, int unit, string image)
    {
        Assert.Equal(Cyclotomic.Parse(image), Cyclotomic.Parse(text).Galois(unit));
        Assert.Throws<ArgumentException>(() => Cyclotomic.Parse(text).Galois(35));
    }

    [Fact]
    public void GenericCodeCanParseAndComputeWithIt()
    {
        static T SumOfSquares<T>(params string[] texts)
            where T : ISpanParsable<T>, IAdditiveIdentity<T, T>, IMultiplicativeIdentity<T, T>, IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T> =>
            texts.Aggregate(T.AdditiveIdentity, (sum, text) => sum + (T.Parse(text, null) * T.Parse(text.AsSpan(), null) * T.MultiplicativeIdentity));

        Assert.Equal(1, SumOfSquares<Cyclotomic>("cos(pi/7)", "sin(pi/7)"));
        Assert.False(Cyclotomic.TryParse("1/0", null, out _));
        Assert.Equal(2, Cyclotomic.Parse("2", null));
    }

    [Fact]
    public void OrdersReachTheEdgeOfAWord()
    {
        Cyclotomic root = Cyclotomic.E(LargestPrime);
        Assert.Equal(1, root.Pow(LargestPrime - 1) * root);
        Assert.Equal(LargestPrime - 2, root.Pow(-2).RootIndex(LargestPrime));
        Assert.NotEqual(root, Cyclotomic.E(LargestPrime - 24));
        Assert.Throws<LimitExceededException>(() => root * Cyclotomic.E(3));
    }

    [Fact]
    public void RationalsCrossTheEdgeInLowestTerms()
    {
        Assert.Equal("-2/3", ((Cyclotomic)new Rational(4, -6)).ToString());
        Assert.Throws<DivideByZeroException>(() => (Cyclotomic)default(Rational));
        Rational half = Cyclotomic.Parse("(3+3*E(7))/(6+6*E(7))").AsRational()!.Value;
        Assert.Equal((1, 2), ((int)half.Numerator, (int)half.Denominator));
        Assert.Null(Cyclotomic.Parse("1/(1+E(7))").AsRational());
    }

    // The product of 1 − ζ^j over 0 < j < n is n, since it is (x^n − 1)/(x − 1) at 1.
    [Theory]
    [InlineData(2)]
    [InlineData(60)]
    [InlineData(2431)]
    public void ALongProductIsRightAsAListAndAsAnExpression(int n)
    {
        Assert.Equal(n, Cyclotomic.Product(Enumerable.Range(1, n - 1).Select(j => 1 - Cyclotomic.E((ulong)n, j))));
        Assert.Equal(n, Cyclotomic.Parse("2/pi*" + string.Join('*', Enumerable.Range(1, n - 1).Select(j => $"(1-E({n})^{j})")) + "/2*pi"));
    }
}
