namespace Workbench.Tests;

public class AlgorithmTests
{
    private static readonly Plan A = new(8, [11, 13, 17, 19]);

    public static TheoryData<Strategy, Screen> Variants => new()
    {
        { Strategy.Paper, Screen.Paper }, { Strategy.Paper, Screen.Consecutive }, { Strategy.Peel, Screen.Paper }, { Strategy.Peel, Screen.Consecutive },
    };

    [Fact]
    public void EachBinIsTheSumOfItsClass() => Generators.Signals(A).ForAll(40, signal =>
    {
        foreach (int p in A.Primes)
        {
            IEnumerable<IEnumerable<Cyclotomic>> expected = signal.Tones!.GroupBy(t => t.Frequency % (ulong)p).OrderBy(bin => bin.Key)
                .Select(bin => A.Shifts.All.Select(s => Cyclotomic.Sum(bin.Select(t => t.Coefficient * A.Omega((BigInteger)s * t.Frequency)))));
            Assert.Equal(expected, SparseFft.Stage(A, signal, p).Bins.Select(bin => bin.Observations));
        }
    });

    [Theory]
    [MemberData(nameof(Variants))]
    public void EverySmallSignalComesBackExactly(Strategy strategy, Screen screen)
    {
        // The alphabet has masked collisions at this length.
        var plan = new Plan(3, [3, 5]);
        foreach (ulong[] support in Enumerable.Range(0, 4).SelectMany(size => Combinations.Subsets([.. Enumerable.Range(0, 15).Select(f => (ulong)f)], size)))
        {
            foreach (int[] word in Combinations.Product(support.Select(_ => (int[])[1, -1, 2])))
            {
                Tone[] tones = [.. support.Zip(word, (f, c) => new Tone(f, c))];
                Assert.Equal(tones, SparseFft.Run(plan, Signal.FromTones(15, tones), new() { Strategy = strategy, Screen = screen }).Spectrum);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void SamplesAloneGiveTheSpectrumInBothExactArithmetics(Strategy strategy, Screen screen) =>
        Gen.SelectMany(Gen.OneOfConst(new Plan(4, [5, 7]), new Plan(5, [7, 3, 5]), new Plan(3, [2, 3, 5]), new Plan(4, [5, 11], new Shifts(5, 13))), plan => Generators.Signals(plan).Select(signal => (plan, signal))).ForAll(60, x =>
        {
            Signal samples = Signal.FromSamples(Enumerable.Range(0, (int)x.plan.N).Select(n => x.signal.Sample((ulong)n)));
            RunTrace sparse = SparseFft.Run(x.plan, samples, new() { Strategy = strategy, Screen = screen });
            RunTrace dense = SparseFft.Run(x.plan, samples, sparse.Options with { Arithmetic = Arithmetic.PowerBasis });
            Assert.Equal(x.signal.Tones, sparse.Spectrum);
            Assert.Equal(x.signal.Tones, dense.Spectrum);
            Assert.Equal(sparse.Stages.Select(s => s.Bins), dense.Stages.Select(s => s.Bins));
            Assert.Equal((sparse.Verifier, sparse.Reason, sparse.SamplesRead), (dense.Verifier, dense.Reason, dense.SamplesRead));
        });

    [Theory]
    [MemberData(nameof(Variants))]
    public void EveryWitnessComesBackExactly(Strategy strategy, Screen screen)
    {
        foreach (Witness witness in Catalogue.Ids.Select(Catalogue.Get).Where(w => w.Plan.K <= 20))
        {
            Assert.Equal(witness.Tones, SparseFft.Run(witness.Plan, witness.Signal, new() { Strategy = strategy, Screen = screen }).Spectrum);
        }
    }

    [Theory]
    [InlineData(1UL)]
    [InlineData(16UL)]
    [InlineData(17UL)]
    [InlineData(45UL)]
    [InlineData(72UL)]
    public void AnyOtherLengthGoesStraightToTheDenseRoute(ulong n) => Generators.Signals(Plan.ForLength(4, n)).ForAll(20, signal =>
    {
        RunTrace trace = SparseFft.Run(Plan.ForLength(4, n), signal);
        Assert.Equal((FallbackReason.NotEngineered, 0), (trace.Reason, trace.SamplesRead));
        Assert.Equal(signal.Tones, trace.Spectrum);
    });

    [Fact]
    public void APassReadsThreeDecimationsOfEachStageAndThenTheWindow()
    {
        ExactSource source = Constructions.UnitTones(A, 67, 68, 70).Exact();
        List<ulong> reads = [];
        RunTrace trace = new Session<RootSum>(A, new(), new SparseArithmetic(A.N, source.Ring), n =>
        {
            reads.Add(n);
            return source.Read(n);
        }, source.Gain).Attempt();
        IEnumerable<int> stages = from p in A.Primes from s in (int[])[0, 31, 63] from m in Enumerable.Range(0, p) select s + (m * 46189 / p);
        Assert.Equal(stages.Concat(Enumerable.Range(0, 8 + 3)).Select(n => (ulong)n), reads);
        Assert.Equal((true, (3 * 60) + 11), (trace.IsSparse, trace.SamplesRead));
    }

    [Fact]
    public void BothBudgetGuardsSendARunToTheDenseRoute()
    {
        var plan = new Plan(2, [5, 7]);
        Signal three = Constructions.UnitTones(plan, 1, 2, 3);
        RunTrace chain = SparseFft.Run(plan, Signal.FromSamples(Enumerable.Range(0, 35).Select(n => three.Sample((ulong)n))));
        Assert.Equal((FallbackReason.Budget, null, 2), (chain.Reason, chain.Verifier, chain.Stages.Count));
        Assert.Equal(three.Tones, chain.Spectrum);
        RunTrace stage = SparseFft.Attempt(A, Constructions.UnitTones(A, 1, 2, 3), new() { StageBudget = 2 });
        Assert.Equal((FallbackReason.Budget, 1), (stage.Reason, stage.Stages.Count));
    }

    [Fact]
    public void TenStagesWorkWithGaussianCoefficients()
    {
        var plan = new Plan(50, [.. Primes.From(50).Take(10)]);
        Tone[] tones = [.. Enumerable.Range(1, 50).Select(i => new Tone(plan.N - 60 + (ulong)i, i + (3 * Cyclotomic.I) + plan.Omega(i)))];
        Assert.Equal(tones, SparseFft.Attempt(plan, Signal.FromTones(plan.N, tones)).Spectrum);
        Witness phantom = Phantoms.Construct(plan, 53, [0, 53, plan.N - 53], 53 * 1_000_000_007UL, TripleKind.Other).Witness!;
        Assert.Equal([53 * 1_000_000_007UL], SparseFft.Attempt(plan, phantom.Signal).Stages[0].Labels);
    }

    [Fact]
    public void PeelingAddsAViewWhenFourTonesBlockEveryStage()
    {
        // The tones pair off one way mod 11 and 13, and the other way mod 17 and 19; so does the view 143.
        Signal blocked = Constructions.UnitTones(A, 0, 143, 323, 466);
        RunTrace trace = SparseFft.Attempt(A, blocked, new() { Strategy = Strategy.Peel });
        Assert.Equal([143, 187], trace.AddedViews);
        Assert.Equal(blocked.Tones, trace.Spectrum);
    }

    [Fact]
    public void PeelingEndsAndNeverPassesAWrongSpectrumOnSeveralPhantoms() => Gen.ULong[0, 30].ArrayUnique[8].ForAll(60, j =>
    {
        var plan = new Plan(6, [7, 31]);
        IReadOnlyList<Tone> Forged(ulong[] places, ulong residue) =>
            Phantoms.Construct(plan, 7, [.. places[..3].Select(x => (7 * x) + residue)], (7 * places[3]) + residue).Witness?.Tones ?? [];
        Signal signal = Signal.FromTones(plan.N, [.. Forged(j[..4], 0), .. Forged(j[4..], 3)]);
        Assert.Equal(signal.Tones, SparseFft.Run(plan, signal, new() { Strategy = Strategy.Peel }).Spectrum);
    });

    [Fact]
    public void PronyFindsTheTonesOfEveryBin() => Generators.Signals(new Plan(7, [3, 11, 13])).ForAll(40, signal => Assert.Equal(
        Enumerable.Range(0, 3).Select(r => signal.Tones!.Select(t => t.Frequency).Where(f => f % 3 == (ulong)r)),
        Prony.Resolve(new Plan(7, [3, 11, 13]), signal, 3, [0, 1, 2])));

    [Fact]
    public void TheBezoutPairIsTheLeastAndThenHasTheLargestB()
    {
        foreach ((int first, int second) in from a in Enumerable.Range(1, 20) from b in Enumerable.Range(1, 20) where BigInteger.GreatestCommonDivisor(a, b) == 1 select (a, b))
        {
            (long, long) plain = (from a in Enumerable.Range(-20, 41) from b in Enumerable.Range(-20, 41) where (a * first) + (b * second) == 1 orderby Math.Abs(a) + Math.Abs(b), -b select (a, b)).First();
            Assert.Equal(plain, new Shifts(first, first + second).Bezout);
        }
    }

    [Fact]
    public void TheSurvivalChanceCountsTheSupportsThatComplete()
    {
        var plan = new Plan(3, [5, 7]);
        ulong[][] supports = [.. Combinations.Subsets([.. Enumerable.Range(0, 35).Select(f => (ulong)f)], 3)];
        Assert.Equal(Cyclotomic.Fraction(supports.Count(s => SparseFft.Attempt(plan, Constructions.UnitTones(plan, s)).IsSparse), supports.Length), plan.Survival);
    }

    [Fact]
    public void TheDenseRouteReportsProgressAndCanBeInterrupted()
    {
        Witness witness = Catalogue.Get("two-tone");
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => SparseFft.Complete(SparseFft.Attempt(witness.Plan, witness.Signal), witness.Signal, new CancelPartWay(source), source.Token));
    }

    private sealed class CancelPartWay(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value)
        {
            if (value > 0.1)
            {
                source.Cancel();
            }
        }
    }
}
