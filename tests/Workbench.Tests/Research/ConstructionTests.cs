namespace Workbench.Tests;

public class ConstructionTests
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

    [Fact]
    public void ThreeOrMoreTonesOfFullRankEmitAnyLabelWithEveryCoefficientNonzero() =>
        Gen.Select(Gen.ULong[0, 12].ArrayUnique[3, 7], Gen.ULong[0, 12], Gen.OneOfConst(Shifts.Paper, new Shifts(1, 2), new Shifts(3, 8))).ForAll(120, x =>
        {
            var plan = new Plan(7, [11, 13], x.Item3);
            Witness witness = Phantoms.Construct(plan, 11, [.. x.Item1.Select(j => (11 * j) + 2)], (11 * x.Item2) + 2).Witness!;
            Assert.Equal(x.Item1.Length, witness.Tones.Count);
            Assert.Equal([(11 * x.Item2) + 2], SparseFft.Attempt(plan, witness.Signal).Stages[0].Labels);
        });

    [Theory]
    [InlineData("--primes 23,29,31,37 --stage 23 --tones 0,24679,49358,74037 --label 23", "phantom")]
    [InlineData("--primes 11,13,17,19 --stage 11 --tones 16,27,38 --label 82", "impersonation")]
    [InlineData("--primes 11,13,17,19 --stage 11 --tones 16,27,38 --label 16", "masked")]
    [InlineData("--primes 5,7 --stage 5 --tones 0,5 --label 0", "masked")]
    public void AConstructedWitnessIsAcceptedByCheck(string arguments, string kind) =>
        Tool.Pipe(Tool.Run("search construct " + arguments).Succeeds($"\"{kind}\"").Out, "check -").Succeeds();

    [Theory]
    [InlineData("--primes 11,13,17,19 --stage 11 --tones 0,11 --label 22", "turn both tones alike")]
    [InlineData("--primes 11,13,17,19 --stage 11 --tones 16,27,38 --label 83", "class check")]
    [InlineData("--primes 11,13,17,19 --stage 11 --tones 16,27,38 --label 16 --triple impersonation", "zero coefficient")]
    [InlineData("--primes 23,29,31,37 --stage 23 --tones 0,24679 --label 0", "zero coefficient")]
    [InlineData("--primes 23,29,31,37 --stage 23 --tones 0,24679 --label 23 --triple impersonation", "rank 2")]
    public void AnImpossibleConstructionGivesItsReason(string arguments, string reason) => Tool.Run("search construct " + arguments).Refuses(1, reason);

    [Theory]
    [InlineData("11,13,17,19", 6, "at least 4")]
    [InlineData("23,29,31,37", 5, "at least 4")]
    [InlineData("7,31", 4, "fewest possible")]
    [InlineData("11,13", 6, "fewest possible")]
    public void ASurvivorReachesTheVerifier(string primes, int tones, string bound)
    {
        string file = Tool.Run($"search survivor --primes {primes} --k 8 --label 100").Succeeds(bound).Out;
        Assert.Equal(tones, JsonNode.Parse(file)!["tones"]!.AsArray().Count);
        JsonNode run = Tool.Pipe(file, "run - --json --no-fallback").Json;
        Assert.Contains(100, run["candidates"]!.AsArray().Select(g => (int)g!));
        Assert.Equal("verifier-failed", (string)run["reason"]!);
    }

    [Fact]
    public void TooFewTonesAreNoOnlyWhereThatIsProved()
    {
        Tool.Run("search survivor --primes 11,13,17,19 --k 4").Refuses(1, "No survivor has");
        Tool.Run("search survivor --primes 11,13,17,19 --k 5").Refuses(3, "none is excluded");
    }

    [Fact]
    public void TheRecommendedShiftsSilenceThePapersPhantom()
    {
        JsonNode ranking = Tool.Run("search shifts --primes 23,29,31,37 --max-shift 63 --json").Succeeds().Json;
        Assert.Equal((0, 90), ((int)ranking["recommended"]!["pairs"]!, (int)ranking["paper"]!["pairs"]!));
        string shifts = string.Join(',', ranking["recommended"]!["shifts"]!.AsArray());
        Assert.Equal("unequal-magnitudes", (string)Tool.Run($"run --json --no-fallback --shifts {shifts}", Tool.Case("paper-two-tone")).Json["stages"]![0]!["bins"]![0]!["outcome"]!);
    }
}
