namespace Workbench.Tests;

public class LeastCollisionTests
{
    public static TheoryData<string> Cases => [.. File.ReadLines(Tool.PathOf("tests", "cases", "least.tsv")).Skip(1)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void TheReferenceCasesAgree(string line)
    {
        string[] cells = line.Split('\t');
        Outcome found = Tool.Run($"search least --primes {cells[0]} --stage {cells[1]} --shifts {cells[2]} --json").Succeeds();
        Assert.Equal((cells[3], cells[3]), ($"{found.Json["least"]}", $"{found.Json["witness"]!["tones"]!.AsArray().Count}"));
        Tool.Pipe(found.Out, "check -").Succeeds("holds");
    }

    [Fact]
    public void ItIsWhatAPlainSearchOfAllSubsetsGives() =>
        Gen.Select(Gen.OneOfConst<int[]>([5, 3, 7], [7, 3, 5], [3, 2, 7], [3, 2, 5], [3, 11], [5, 3]), Gen.Int[1, 60].ArrayUnique[1, 5]).ForAll(60, x =>
        {
            (Plan plan, int[] shifts) = (new Plan(1, x.Item1), [0, .. x.Item2.Order()]);
            if (shifts.Aggregate(plan.N, (gcd, s) => Modular.Gcd(gcd, (ulong)s)) == 1)
            {
                Assert.Equal(PlainLeast((int)plan.N / x.Item1[0], shifts), LeastCollision.Search(plan, x.Item1[0], shifts).Least);
            }
        });

    // Mod 127, the first prime that is tried, most ratios coincide by chance.
    [Fact]
    public void AFalseAlarmModQChangesNothing()
    {
        var search = new DependenceSearch(21, [0, 1, 2, 10, 18], default, primesAbove: 64);
        Assert.NotNull(search.Run(4, long.MaxValue, null).Orbits);
        Assert.Equal(5, search.Run(5, long.MaxValue, null).Found!.Count(tone => !tone.Coefficient.IsZero));
    }

    [Theory]
    [InlineData("--primes 11,13,17,19 --stage 11 --shifts 0,1,3,7,12 --budget 100000", 4, 5)]
    [InlineData("--primes 53,59,61,67,71,73 --stage 53 --shifts 0,31,63,127", 3, 4)]
    public void PastItsBudgetItGivesABracket(string options, int atLeast, int atMost)
    {
        Outcome outcome = Tool.Run($"search least {options} --json");
        Assert.Equal((3, null, atLeast, atMost), (outcome.Code, outcome.Json["least"], (int)outcome.Json["atLeast"]!, (int)outcome.Json["atMost"]!));
    }

    private static int? PlainLeast(int m, int[] shifts)
    {
        int[] rows = [.. shifts.Select(s => s % m).Distinct()], others = [.. Enumerable.Range(1, m - 1)];
        var field = new PrimeField((ulong)m, 1L << 50);
        bool Dependent(int[] set)
        {
            List<BigInteger[]> left = [.. set.Append(0).Select(j => rows.Select(s => field.Power((ulong)(j * s))).ToArray())];
            while (left is [var first, ..] && Array.FindIndex(first, c => !c.IsZero) is var pivot and >= 0)
            {
                left = [.. left.Skip(1).Select(row => row.Zip(first, (a, b) => field.Reduce((a * first[pivot]) - (b * row[pivot]))).ToArray())];
            }

            return left.Count > 0;
        }

        return Enumerable.Range(1, Math.Min(rows.Length, m - 1)).Select(size => (int?)size).FirstOrDefault(size => Combinations.Subsets(others, size!.Value).Any(Dependent));
    }
}
