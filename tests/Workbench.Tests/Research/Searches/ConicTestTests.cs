namespace Workbench.Tests;

/// <summary>The conic tests must be able to fail: they may never exclude a system with a solution.</summary>
public class ConicTestTests
{
    public static TheoryData<int> EachTest => [.. Enumerable.Range(0, ConicTest.All.Count)];

    [Theory]
    [MemberData(nameof(EachTest))]
    public void APlantedSolutionIsNeverExcludedAndARandomSystemIs(int place)
    {
        ConicTest test = ConicTest.All[place];
        int[] bins = [.. test.Bins.Select(bin => bin.Sum(tone => 1 << (tone - 1)))];
        var random = new SplitMix(7);
        var q = (ulong)PlantedSurvivor.Field.Q;
        BigInteger[] Draw() => [.. bins.Select(_ => (BigInteger)random.Below(q))];
        ulong[][] Plant(BigInteger[] ratios) => PlantedSurvivor.Columns(ConicTest.Tones, bins, ratios, random);
        Func<ulong[][], ulong[][], bool> excludes = OnAnyColumns(test, q);
        for (int trial = 0; trial < 10; trial++)
        {
            BigInteger[] ratios = Draw();
            Assert.False(excludes(Plant(ratios), Plant(ratios)));
            Assert.True(excludes(Plant(ratios), Plant(Draw())));
        }
    }

    // Wrong inputs would exclude everything too. In a small field the eliminant vanishes now and then, and must do so at
    // the same supports as when it is given each tone's true triple and its true conjugate.
    [Theory]
    [InlineData("5,11,13", 31, 63)]
    [InlineData("3,5,7,11", 1, 3)]
    [InlineData("5,7,11", 4, 7)]
    public void TheLanesAreGivenTheTonesOwnTriples(string primes, int middle, int last)
    {
        var plan = new Plan(5, TextValues.List(primes, TextValues.Prime), new Shifts(middle, last));
        var field = new PrimeField(plan.N, 0);
        var lanes = new ConicLanes(plan, field);
        var plain = ConicTest.All.ToDictionary(test => test, test => OnAnyColumns(test, (ulong)field.Q));
        ulong[] TripleOf(ulong f) => [.. plan.Shifts.All.Select(shift => (ulong)field.Power(f * (ulong)shift % plan.N))];
        bool PlainlyExcludes(ConicFit fit, ulong[] support)
        {
            ulong[] tones = [.. support.Index().OrderBy(tone => fit.Numbers[tone.Index]).Select(tone => tone.Item)];
            return plain[fit.Test]([.. tones.Select(TripleOf)], [.. tones.Select(f => TripleOf(plan.N - f).Reverse().ToArray())]);
        }

        var supports = new SurvivorSupports(plan, ConicTest.Tones);
        HashSet<bool> answers = [];
        foreach ((SupportPattern pattern, _, int placings) in supports.Between(0, supports.Count))
        {
            (int first, int count) = (placings / 3, Math.Min(placings - (placings / 3), 100));
            bool[] excluded = lanes.Excludes(pattern, first, count);
            ConicFit? fit = ConicTest.FirstFit(pattern.Bins);
            for (int i = 0; i < count; i++)
            {
                ulong[] support = pattern.Frequencies(pattern.ResiduesAt(first + i));
                Assert.Equal(fit is not null && PlainlyExcludes(fit, support), excluded[i]);
                answers.UnionWith(fit is null || support.Distinct().Count() < support.Length ? [] : [excluded[i]]);
            }
        }

        Assert.Equal([false, true], answers.Order());
    }

    private static Func<ulong[][], ulong[][], bool> OnAnyColumns(ConicTest test, ulong q)
    {
        LaneTerm[] inputs = [.. Enumerable.Range(0, 6 * ConicTest.Tones).Select(_ => new LaneTerm())];
        Triple[] triples = [.. inputs.Chunk(3).Select(z => new Triple(new(z[0]), new(z[1]), new(z[2])))];
        var program = new LaneProgram(q, inputs, test.Eliminant(triples[..ConicTest.Tones], triples[ConicTest.Tones..]));
        return (v, w) =>
        {
            var isNonzero = new bool[1];
            program.Test([.. v.Concat(w).SelectMany(column => column)], isNonzero);
            return isNonzero[0];
        };
    }
}
