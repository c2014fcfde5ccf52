namespace Workbench.Tests;

public class ShiftsTests
{
    [Fact]
    public void TheBezoutPairIsTheLeastAndThenHasTheLargestB()
    {
        foreach ((int first, int second) in from a in Enumerable.Range(1, 20) from b in Enumerable.Range(1, 20) where BigInteger.GreatestCommonDivisor(a, b) == 1 select (a, b))
        {
            (long, long) plain = (from a in Enumerable.Range(-20, 41) from b in Enumerable.Range(-20, 41) where (a * first) + (b * second) == 1 orderby Math.Abs(a) + Math.Abs(b), -b select (a, b)).First();
            Assert.Equal(plain, new Shifts(first, first + second).Bezout);
        }
    }
}
