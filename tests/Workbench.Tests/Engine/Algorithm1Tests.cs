namespace Workbench.Tests;

public class Algorithm1Tests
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

    [Fact]
    public void APassReadsThreeDecimationsOfEachStageAndThenTheWindow()
    {
        Signal tones = Constructions.UnitTones(A, 67, 68, 70);
        List<ulong> reads = [];
        RunTrace trace = SparseFft.Attempt(A, Signal.FromFunction(A.N, n =>
        {
            reads.Add(n);
            return tones.Sample(n);
        }));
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
        RunTrace stage = SparseFft.Attempt(A, Constructions.UnitTones(A, 1, 2, 3), new() { CustomStrategy = new Algorithm1 { StageBudget = 2 } });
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
}
