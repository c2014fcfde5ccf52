namespace Workbench.Tests;

public class TwoToneCensusTests
{
    [Theory]
    [InlineData(5, 7, 31, 63)]
    [InlineData(5, 21, 31, 63)]
    [InlineData(3, 31, 31, 63)]
    [InlineData(5, 11, 31, 63)]
    [InlineData(3, 35, 5, 12)]
    public void TheCensusMatchesAnExhaustiveExactSearch(int p, int m, int middle, int last)
    {
        var plan = new Plan(2, [p, .. Primes.Divisors((ulong)m).Select(q => (int)q)], new Shifts(middle, last));
        (HashSet<(int, ulong)> phantoms, int impersonations) = ([], 0);

        // Any passing triple of two tones has steps that are roots of order 2M·|b| at most, and one step fixes the
        // ratio of the coefficients. So trying every such step at each later shift, on the engine, misses nothing.
        ulong order = 2 * (ulong)m * (ulong)Math.Abs(plan.Shifts.Bezout.A * plan.Shifts.Bezout.B * (plan.Shifts.Bezout.B - plan.Shifts.Bezout.A) / 2);
        foreach (int d in Enumerable.Range(1, m - 1))
        {
            Cyclotomic x = Bins.Pattern(plan, (ulong)(d * p)).Skip(1).First(root => root != 1);
            foreach (Cyclotomic step in Enumerable.Range(1, (int)order - 1).Select(e => Cyclotomic.E(order, e)).Where(step => step != x))
            {
                Cyclotomic[] coefficients = [x - step, step - 1];
                Cyclotomic[] z = [.. Bins.Pattern(plan, (ulong)(d * p)).Select(root => coefficients[0] + (coefficients[1] * root))];
                if (z.All(value => value.MagnitudeSquared == z[0].MagnitudeSquared)
                    && SparseFft.Stage(plan, Signal.FromTones(plan.N, [new(0, coefficients[0]), new((ulong)(d * p), coefficients[1])]), p).Labels is [var g] && g != 0 && g != (ulong)(d * p))
                {
                    phantoms.Add((d, g));
                    impersonations += z.SequenceEqual(Bins.Pattern(plan, g).Select(root => root * z[0])) ? 1 : 0;
                }
            }
        }

        var census = new TwoToneCensus(plan, p);
        Assert.Equal(phantoms.Select(x => (ulong)(x.Item1 * p)).Distinct().Order(), census.Partners);
        Assert.Equal((phantoms.Count, impersonations), ((int)census.PhantomLabels, (int)census.Impersonations));
        Assert.Equal(census.Pairs, census.Witnesses().Count());
    }

    [Fact]
    public void TheCensusOfThePapersPlansIsAsStated()
    {
        Assert.Equal(0, (int)Tool.Run("search two-tone --primes 11,13,17,19 --stage 11 --json").Json["pairs"]!);
        JsonNode b = Tool.Run("search two-tone --primes 23,29,31,37 --stage 23 --json").Json;
        Assert.Equal((30, 30 * 29, 30 * 33261), ((int)b["pairs"]!, (int)b["impersonations"]!, (int)b["phantomLabels"]!));
    }
}
