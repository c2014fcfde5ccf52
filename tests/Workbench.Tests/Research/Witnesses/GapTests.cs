namespace Workbench.Tests;

public class GapTests
{
    [Theory]
    [InlineData("5*E(7)", "3+4*i", "0")]
    [InlineData("3", "2*i", "+50%")]
    [InlineData("0", "1", "-100%")]
    [InlineData("(1-3e-30)*E(5)", "1", "-3.0e-30")]
    [InlineData("1+2e-400", "1", "2e-400")]
    [InlineData("1", "0", "∞")]
    public void NoGapIsTooSmallToShow(string reading, string first, string expected)
    {
        Gap gap = Gap.Of(Cyclotomic.Parse(reading), Cyclotomic.Parse(first));
        Assert.Equal((expected, expected == "0"), (gap.ToString(), gap.IsZero));
    }
}
