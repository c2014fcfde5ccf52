namespace Workbench.Tests;

public class IArithmeticTests
{
    [Theory]
    [InlineData(Strategy.Paper)]
    [InlineData(Strategy.Peel)]
    public void TheRequiredMembersAloneGiveTheSameTrace(Strategy strategy) => Generators.Signals(new Plan(4, [5, 7])).ForAll(40, signal =>
    {
        var plan = new Plan(4, [5, 7]);
        RunTrace ours = SparseFft.Run(plan, signal, new() { Strategy = strategy });
        RunTrace plain = SparseFft.Run(plan, signal, ours.Options.WithArithmetic(new Plain(35)));
        Assert.Equal(signal.Tones, plain.Spectrum);
        Assert.Equal(ours.Stages.Select(stage => stage.Bins), plain.Stages.Select(stage => stage.Bins));
        Assert.Equal((ours.Verifier, ours.Reason, ours.SamplesRead), (plain.Verifier, plain.Reason, plain.SamplesRead));
    });

    [Fact]
    public void ARunIsCalledExactOnlyIfItsArithmeticSaysSo()
    {
        Signal signal = Constructions.UnitTones(Plans.A, 67);
        RunTrace silent = SparseFft.Attempt(Plans.A, signal, new RunOptions().WithArithmetic(new Plain(Plans.A.N)));
        Assert.Equal((true, false), (silent.IsSparse, silent.IsExact));
        Assert.Contains("Plain does not say that it is exact", new TraceReport(silent, signal).Notes()[0], StringComparison.Ordinal);
        Assert.True(SparseFft.Attempt(Plans.A, signal, new RunOptions().WithArithmetic(new ExactArithmetic(Plans.A.N))).IsExact);
        Assert.Throws<ArgumentException>(() => SparseFft.Attempt(Plans.A, signal, new RunOptions().WithArithmetic(new Plain(35))));
    }

    [Theory]
    [InlineData(true, 1e-9)]
    [InlineData(false, 1)]
    [InlineData(false, -1)]
    [InlineData(false, double.NaN)]
    public void AFloatToleranceMustBeSmallAndIsNeverExact(bool exact, double tolerance) => Assert.Throws<ArgumentException>(
        () => new RunOptions().WithArithmetic(new Plain(35) { IsExact = exact, FloatTolerance = tolerance }));

    private sealed class Plain(ulong n) : IArithmetic<Cyclotomic>
    {
        public bool IsExact { get; init; }

        public double? FloatTolerance { get; init; }

        public ulong N => n;

        public Cyclotomic From(Cyclotomic value) => value;

        public Cyclotomic ToCyclotomic(Cyclotomic value) => value;

        public Cyclotomic Combine(Cyclotomic[] values, ulong[] exponents) => Cyclotomic.Sum(values.Zip(exponents, (x, e) => x * Cyclotomic.E(n, e)));

        public Cyclotomic Multiply(Cyclotomic a, Cyclotomic b) => a * b;

        public bool IsZero(Cyclotomic value) => value.IsZero;

        public bool HaveEqualMagnitudes(Cyclotomic[] values) => values.All(z => z.MagnitudeSquared == values[0].MagnitudeSquared);

        public ulong? RootIndex(Cyclotomic a, Cyclotomic b) => b.IsZero ? null : (a / b).RootIndex(n);
    }
}
