namespace Workbench.Tests;

public class RoundingTests
{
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
    [InlineData("99999999999", "1e11")]
    [InlineData("999999.7", "1e6")]
    [InlineData("-0.00009999999i", "-0.0001i")]
    [InlineData("i/4", "0.25i")]
    [InlineData("-i/4e9", "-2.5e-10i")]
    public void ApproximationsKeepTheirSignificantDigits(string text, string expected) => Assert.Equal(expected, Cyclotomic.Parse(text).Approximate());

    // The runtime's parser rounds a decimal correctly.
    [Theory]
    [InlineData("0.1")]
    [InlineData("9007199254740993")]
    [InlineData("9007199254740995")]
    [InlineData("9007199254740993.0000000000000000000000000000000000000001")]
    [InlineData("2.4703282292062328e-324")]
    [InlineData("2.4703282292062327e-324")]
    [InlineData("-1.7976931348623158e308")]
    [InlineData("1.7976931348623159e308")]
    public void EachPartIsTheNearestDouble(string text)
    {
        double expected = double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
        Assert.Equal(expected, Cyclotomic.Parse($"{text}+1e30*(E(7)-E(7)^6)").ToComplex().Real);
        Assert.Equal(new Complex(0, expected), Cyclotomic.Parse($"{text}*i").ToComplex());
        Assert.True(!double.IsFinite(expected) || Cyclotomic.FromDouble(expected).ToComplex() == expected);
    }

    [Fact]
    public void DoublesAgreeWithPlainSummation() => Gen.SelectMany(Generators.Orders, m => Generators.Terms(m, 6).Select(terms => (m, terms))).ForAll(200, x =>
    {
        Complex plain = x.terms.Aggregate(Complex.Zero, (sum, t) => sum + Complex.FromPolarCoordinates((double)t.Coefficient, Math.Tau * t.Exponent / x.m));
        Assert.True((plain - Generators.Sum(x.m, x.terms).ToComplex()).Magnitude <= 1e-12 * x.terms.Sum(t => Math.Abs((double)t.Coefficient)));
    });
}
