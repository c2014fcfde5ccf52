namespace Workbench.Tests;

public class CertifiedRealTests
{
    [Fact]
    public void CertifiedFunctionsMatchPari() => Assert.Equal(
        ["10.740496953482563820373993", "0.606530659712633423603800", "2.498091544796508851659834"],
        ((Real[])[Real.Log(46189), Real.Exp(Reals.Ratio(-1, 2)), Real.Argument(Cyclotomic.Parse("-4+3i"))]).Select(x => x.ToFixed(24)));
}
