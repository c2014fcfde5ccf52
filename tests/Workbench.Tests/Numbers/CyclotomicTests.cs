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

    // The long decimals are PARI/GP's.
    [Theory]
    [InlineData("sqrt(2)", 40, "1.4142135623730950488016887242096980785697", "0.0000000000000000000000000000000000000000")]
    [InlineData("E(7)", 30, "0.623489801858733530525004884004", "0.781831482468029808708444526674")]
    [InlineData("(sqrt(2)-1)^60*10^23", 10, "1.0800873502", "0.0000000000")]
    [InlineData("1/8+3i/8", 2, "0.12", "0.38")]
    [InlineData("E(3)", 0, "0", "1")]
    [InlineData("E(12)*5", 0, "4", "2")]
    [InlineData("1/8+(sqrt(2)-1)^200", 2, "0.13", "0.00")]
    [InlineData("-1e-9-i/3", 3, "0.000", "-0.333")]
    [InlineData("1/(1-E(46189))", 3, "0.500", "7351.208")]
    public void DecimalsAreCorrectlyRoundedWithTiesToEven(string text, int places, string re, string im) => Assert.Equal((re, im), Cyclotomic.Parse(text).ToDecimal(places));

    [Theory]
    [InlineData("1e-400*(1+2i)", "(1 + 2i)e-400")]
    [InlineData("-1234.5678", "-1234.57")]
    [InlineData("10^9/3", "3.33333e8")]
    [InlineData("i/4", "0.25i")]
    [InlineData("-i/4e9", "-2.5e-10i")]
    public void ApproximationsKeepTheirSignificantDigits(string text, string expected) => Assert.Equal(expected, Cyclotomic.Parse(text).Approximate());

    [Fact]
    public void DoublesAgreeWithPlainSummation() => Gen.SelectMany(Generators.Orders, m => Generators.Terms(m, 6).Select(terms => (m, terms))).ForAll(200, x =>
    {
        Complex plain = x.terms.Aggregate(Complex.Zero, (sum, t) => sum + Complex.FromPolarCoordinates((double)t.Coefficient, Math.Tau * t.Exponent / x.m));
        Assert.True((plain - Generators.Sum(x.m, x.terms).ToComplex()).Magnitude <= 1e-12 * x.terms.Sum(t => Math.Abs((double)t.Coefficient)));
    });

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

    [Theory]
    [InlineData("-2^2", "-4")]
    [InlineData("2^-1^2*3", "3/2")]
    [InlineData("2^3^2", "512")]
    [InlineData("1.5e-1j", "3/20*E(4)")]
    [InlineData("(1.+2.j)", "1+2*E(4)")]
    [InlineData("−ζ**2", "-E(7)^2")]
    [InlineData("12\\\n34*E(\\\r\n7);", "1234*E(7)")]
    [InlineData("sqrt(-4/9)", "2/3*E(4)")]
    [InlineData("sqrt(2^101*9)/2^50/sqrt(2)", "3")]
    [InlineData("2^sqrt(9)", "8")]
    [InlineData("((1+i)/sqrt(2))^(10^30+1)", "E(8)")]
    public void ExpressionsAreReadAsPeopleWriteThem(string text, string printed) => Assert.Equal(printed, Cyclotomic.Parse(text, 7).ToString());

    [Theory]
    [InlineData("1+", 3, "ends")]
    [InlineData("2 3", 3, "operator")]
    [InlineData("1/(1+E(3)+E(3)^2)", 2, "exact zero")]
    [InlineData("0^-1", 3, "exact zero")]
    [InlineData("2^(1/2)", 3, "integer")]
    [InlineData("E(0)", 1, "positive")]
    [InlineData("1+sqrt(i)", 3, "rational")]
    [InlineData("z", 1, "no N")]
    [InlineData("sin(1)", 1, "unknown name")]
    [InlineData("0,5", 2, "point")]
    public void ABadExpressionNamesItsPositionAndCause(string text, int position, string cause)
    {
        ExpressionException fault = Assert.Throws<ExpressionException>(() => Cyclotomic.Parse(text));
        Assert.Equal(position, fault.Position);
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }
}
