namespace Workbench.Tests;

public class ParserTests
{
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

    // Each left side is as SymPy, Sage or PARI/GP prints the right side.
    [Theory]
    [InlineData("exp(2*I*pi/7)", "E(7)")]
    [InlineData("e^(-4/7*I*pi)", "E(7)^5")]
    [InlineData("exp(Pi*I/3 + Pi*I/5)", "E(15)^4")]
    [InlineData("cos(2*pi/7) + I*sin(2*pi/7)", "E(7)")]
    [InlineData("tan(pi/8)", "sqrt(2)-1")]
    [InlineData("(-1)**(3/7)", "E(14)^3")]
    [InlineData("(-8)**(-1/3)", "E(6)^5/2")]
    [InlineData("(-I)^(1/2)", "E(8)^7")]
    [InlineData("2**(3/2)", "2*E(8)-2*E(8)^3")]
    [InlineData("-zeta7^2 + zeta7", "E(7)-E(7)^2")]
    [InlineData("ζ₇²+ζ₁₂⁻¹·√3", "E(7)^2+E(12)^11*sqrt(3)")]
    [InlineData("Mod(x^2 + 1/2, x^4 - x^2 + 1)", "E(6)+1/2")]
    [InlineData("Mod(t, polcyclo(9, t))", "E(9)")]
    [InlineData("1.5 E-5 - 2.0 E3*I", "3/200000-2000*E(4)")]
    [InlineData("conjugate(1+I)*Abs(3+4*I)", "5-5*E(4)")]
    [InlineData("sqrt(5/8 - sqrt(5)/8)", "(E(10)-E(10)^9)/(2*E(4))")]
    [InlineData("sqrt(sqrt(sqrt(2) + 2) + 2)/2", "(E(32)+E(32)^31)/2")]
    [InlineData("sqrt(3*(1-E(7))^2)", "sqrt(3)*(1-E(7))")]
    [InlineData("sqrt(-5-12*I)", "2-3*E(4)")]
    public void OtherSystemsOutputIsRead(string text, string value) => Assert.Equal(Cyclotomic.Parse(value), Cyclotomic.Parse(text));

    [Fact]
    public void TheRootOfASquareIsThePrincipalOne() => Gen.SelectMany(Gen.OneOfConst(5, 7, 8, 9, 12, 20), Generators.Numbers).ForAll(30, x =>
    {
        Complex z = x.ToComplex();
        Assert.Equal(z.Real > 0 || (z.Real == 0 && z.Imaginary >= 0) ? x : -x, Cyclotomic.Sqrt(x * x));
    });

    [Theory]
    [InlineData("3/4i", "-3/4*E(4)", "/(4i)")]
    [InlineData("3i^2", "-9", "(3i)^2")]
    [InlineData("3/(4i)+3*i^2+3i/4", "-3", null)]
    public void ASuffixKeepsItsMeaningAndWarnsWhereItMaySurprise(string text, string value, string? warning)
    {
        Outcome outcome = Tool.Run("eval", text).Succeeds(value + "\n");
        Assert.True(warning is null ? outcome.Error == "" : outcome.Error.Contains(warning, StringComparison.Ordinal), outcome.Error);
    }

    [Theory]
    [InlineData("1+", 3, "ends")]
    [InlineData("2 3", 3, "operator")]
    [InlineData("1/(1+E(3)+E(3)^2)", 2, "exact zero")]
    [InlineData("0^-1", 3, "exact zero")]
    [InlineData("2^(1/3)", 3, "no cyclotomic")]
    [InlineData("2^i", 3, "rational")]
    [InlineData("E(0)", 1, "positive")]
    [InlineData("1+sqrt(1+sqrt(2))", 3, "no cyclotomic")]
    [InlineData("z", 1, "no N")]
    [InlineData("sin(1)", 1, "multiple of pi")]
    [InlineData("exp(pi/7)", 1, "I*pi")]
    [InlineData("cos(pi/7+1)", 5, "pi")]
    [InlineData("2*pi", 1, "not cyclotomic")]
    [InlineData("tan(pi/2)", 1, "exact zero")]
    [InlineData("Mod(x, x^2 + x - 1)", 1, "cyclotomic polynomial")]
    [InlineData("log(2)", 1, "unknown name")]
    [InlineData("0,5", 2, "point")]
    public void ABadExpressionNamesItsPositionAndCause(string text, int position, string cause)
    {
        ExpressionException fault = Assert.Throws<ExpressionException>(() => Cyclotomic.Parse(text));
        Assert.Equal(position, fault.Position);
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("(-1+√3i)/2", "√3*i")]
    [InlineData("√2im", "√2*i")]
    [InlineData("3/4im", "/4*i")]
    public void ASuffixUnderAnOperatorDrawsAWarningWhoseRemedyDrawsNone(string text, string remedy)
    {
        List<string> warnings = [];
        Cyclotomic.Read(text, null, warnings.Add);
        Assert.Contains($"write {remedy} ", Assert.Single(warnings), StringComparison.Ordinal);
        Assert.Equal(Cyclotomic.E(3), Cyclotomic.Read("(-1+√3*i)/2", null, Assert.Fail));
    }

    [Theory]
    [InlineData("1 + 2im", "1+2i")]
    [InlineData("1.5f0 - 2.0f-1im", "1.5-0.2i")]
    [InlineData("2*im + im(3i)", "3+2i")]
    public void JuliasNumbersAreRead(string julia, string plain) => Assert.Equal(Cyclotomic.Parse(plain), Cyclotomic.Parse(julia));
}
