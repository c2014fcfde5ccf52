namespace Workbench.Tests;

public class FloatFftTests
{
    // Direct sums, each kind of first and later pass, and the chirp.
    public static TheoryData<int> Lengths => [1, 2, 7, 63, 64, 97, 125, 143, 343, 401 * 7, 401 * 8, 409, 625, 1024, 2 * 409, 2310, 2401, 6561, 46189, 100_003];

    [Theory]
    [MemberData(nameof(Lengths))]
    public void ItAgreesWithTheExactTransformToTheLastPlaces(int n)
    {
        // The DFT of a few impulses is a short exact sum at every frequency, and all its entries are of one size.
        (int At, int Size)[] impulses = [(0, 3), (n / 3, -2), (n - 1, 5), (n / 2, 1)];
        var data = new Complex[n];
        Array.ForEach(impulses, impulse => data[impulse.At] += impulse.Size);
        FloatFft.Transform(data, _ => { });
        for (int f = 0; f < n; f += 1 + (n / 300))
        {
            Cyclotomic exact = Cyclotomic.Sum(impulses.Select(impulse => impulse.Size * Cyclotomic.E((ulong)n, -(long)f * impulse.At)));
            Assert.InRange((data[f] - exact.ToComplex()).Magnitude, 0, 11 * 3e-15);
        }
    }

    [Theory]
    [MemberData(nameof(Lengths))]
    public void AToneLeavesEveryOtherEntryBelowTheRoundingFloor(int n)
    {
        int f = 2 * n / 3;
        Complex[] data = [.. Enumerable.Range(0, n).Select(t => Complex.Conjugate(FloatFft.Root((ulong)((long)f * t % n), (ulong)n)))];
        FloatFft.Transform(data, _ => { });
        data[f] -= n;
        Assert.InRange(data.Max(z => z.Magnitude) / n, 0, 2e-15);
    }
}
