namespace Workbench.Tests;

public class BinTests
{
    private static readonly RunOptions Floats = new() { Arithmetic = Arithmetic.FloatingPoint, Tolerance = 1e-6 };

    // The tones 0 and 3 of size 10, whose bin is 20 at the shift 0 and 20·cos 36° in size at the shift 1.
    private static readonly Signal Pair = Signal.FromTones(15, [new(0, 10), new(3, 10)]);

    [Fact]
    public void AnExactRunAllowsNothing()
    {
        Bin bin = BinIn(new RunOptions());
        Assert.True(bin.IsZero(0, degree: 2));
        Assert.False(bin.IsZero(Cyclotomic.Parse("1e-300"), degree: 2));
    }

    // Each of 2·degree factors may be off by the tolerance, as a share of the largest reading.
    [Theory]
    [InlineData(0, 2e-6)]
    [InlineData(1, 2e-6 * 20)]
    [InlineData(3, 6e-6 * 8000)]
    public void FloatsAllowTheToleranceOfEachFactor(int degree, double allowed) => AssertAllows(BinIn(Floats), degree, allowed);

    // A bin of 3 samples holds √3 times their noise, and is scaled by N/p = 5. Four times that is allowed to a reading.
    [Fact]
    public void NoiseAddsToThat() =>
        AssertAllows(BinIn(Floats with { Noise = 0.01 }), degree: 1, allowed: 2 * 4 * 0.01 * Math.Sqrt(3) * 5);

    [Fact]
    public void ItRefusesWhatIsNoValueDegreeOrPlace()
    {
        Bin bin = BinIn(new RunOptions());
        Assert.Throws<ArgumentNullException>(() => bin.IsZero(null!, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => bin.IsZero(1, -1));
        Assert.Throws<ArgumentException>(() => bin.Turn(-1, 0));
        Assert.Contains("from 0 to 2,", Assert.Throws<ArgumentException>(() => bin.Turn(0, 3)).Message, StringComparison.Ordinal);
    }

    private static void AssertAllows(Bin bin, int degree, double allowed)
    {
        Assert.True(bin.IsZero(Cyclotomic.FromDouble(0.99 * allowed), degree));
        Assert.False(bin.IsZero(Cyclotomic.FromDouble(1.01 * allowed), degree));
    }

    private static Bin BinIn(RunOptions options) => SparseFft.Open(new Plan(2, [3, 5]), Pair, options).Read(3).BinOf(0)!;
}
