namespace Workbench.Tests;

public class LaneResiduesTests
{
    [Theory]
    [InlineData(97L)]
    [InlineData((1L << 40) + 15)]
    [InlineData((1L << 50) - 1)]
    public void AProductIsThatOfPlainIntegersAndStaysBelowTheModulus(long q)
    {
        var lanes = new LaneResidues((ulong)q);
        var random = new SplitMix((ulong)q);
        IEnumerable<long> drawn = Enumerable.Range(0, 20).Select(_ => (long)random.Below((ulong)q));
        long[] sizes = [0, 1, q / 2, q - 1, .. drawn];
        long[] residues = [.. sizes, .. sizes.Select(size => -size)];
        foreach (long a in residues)
        {
            foreach (long b in residues)
            {
                double product = lanes.Multiply(new Vector<double>(a), new Vector<double>(b))[0];
                Assert.True(double.IsInteger(product) && Math.Abs(product) < q);
                Assert.Equal(0, (((BigInteger)a * b) - (long)product) % q);
            }
        }
    }
}
