namespace Workbench.Tests;

/// <summary>An argument that does not fit is refused, where it once gave nonsense.</summary>
public class GuardTests
{
    private static readonly Plan Small = new(3, [5, 7]);
    private static readonly Signal Lone = Signal.FromTones(35, [new(1, 1)]), Other = Signal.FromTones(15, [new(1, 1)]);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ARingRefusesWhatDoesNotFitIt(bool inPowerBasis)
    {
        CyclotomicRing Ring(ulong order, bool dense) => dense ? CyclotomicRing.PowerBasis(order) : CyclotomicRing.Sparse(order);
        CyclotomicRing ring = Ring(15, inPowerBasis);
        RingElement one = ring.From(1);
        AllRefuse(
            () => ring.Transform([one, one]),
            () => ring.Transform([.. Enumerable.Repeat(one, 15)]),
            () => ring.Transform([]),
            () => ring.Combine([one, one], [0]),
            () => ring.Combine([one], [15]),
            () => ring.Multiply(one, Ring(7, inPowerBasis).From(Cyclotomic.E(7))),
            () => ring.IsZero(Ring(15, !inPowerBasis).From(1)),
            () => ring.From(Cyclotomic.E(7)));
        Assert.True(ring.IsZero(default));
    }

    [Fact]
    public void ModularArithmeticIsRightOrRefuses()
    {
        ulong[] unreduced = [Modular.Add(100, 9, 7), Modular.Subtract(4, 100, 7), Modular.Negate(8, 7), Modular.Combine(5, 3, 13, 5)];
        Assert.Equal([4, 2, 6, 8], unreduced);
        var field = new PrimeField(5, 100);
        Assert.Equal(1, field.Reduce(-3 * field.Inverse(-3)));
        Assert.Throws<DivideByZeroException>(() => field.Inverse(field.Q));
        AllRefuse(
            () => Modular.Add(1, 1, 0),
            () => Modular.Multiply(1, 1, 0),
            () => Modular.Power(1, 1, 0),
            () => Modular.Reduce(1, 0),
            () => Modular.Inverse(2, 4),
            () => Modular.Combine(0, 1UL << 40, 1, (1UL << 40) + 1),
            () => new Montgomery(7).Add(7, 1),
            () => new Montgomery(7).Multiply(ulong.MaxValue, ulong.MaxValue),
            () => default(Montgomery).Scale(1),
            () => Primes.Totient(0),
            () => Cores.Map(-1, false, i => i));
    }

    [Fact]
    public void TheEngineRefusesWhatDoesNotFitIt() => AllRefuse(
        () => SparseFft.Complete(SparseFft.Attempt(Small, Signal.FromTones(35, [new(0, 1), new(5, 2)])), Other),
        () => SparseFft.Complete(SparseFft.Attempt(Small, Lone), Other),
        () => Prony.ResolveFailures(SparseFft.Attempt(Small, Lone), Other),
        () => Prony.Resolve(Small, Lone, 5, [6]),
        () => SparseFft.Verify(Small, Lone, [new(36, 1)]),
        () => SparseFft.Attempt(Small, Lone, new() { Strategy = (Strategy)9 }),
        () => SparseFft.Attempt(Small, Lone, new() { Noise = double.NaN }),
        () => Signal.FromSamples([]),
        () => Signal.FromTones(0, []),
        () => Signal.FromFunction(5, _ => 1, _ => 1, double.NaN),
        () => new ExactArithmetic(0),
        () => new ExactArithmetic(6).Transform([1, 2, 3, 4]),
        () => new ExactArithmetic(6).Combine([1, 2], [0]),
        () => ((IArithmetic<Cyclotomic>)new ExactArithmetic(6)).ProductIndex([1, 2], [1, 1]),
        () => new FloatArithmetic(6, double.NaN),
        () => new FloatArithmetic(6, 0).Combine([1], [0, 1]),
        () => new FloatArithmetic(6, 0).ToCyclotomic(Complex.NaN),
        () => Judging(bin => bin.Turn(0, 3)),
        () => Judging(bin => bin.AsToneAt(35)),
        () => Judging(bin => bin.Reject((BinOutcome)99)));

    private static void AllRefuse(params Func<object?>[] calls) => Assert.All(calls, call => Assert.ThrowsAny<ArgumentException>(call));

    private static RunTrace Judging(Func<Bin, object?> misuse) => SparseFft.Attempt(Small, Lone, new() { CustomScreen = new Misuse(misuse) });

    private sealed class Misuse(Func<Bin, object?> call) : IScreen
    {
        public IReadOnlyList<int> Shifts(Plan plan) => [0, 1];

        public BinTrace Judge(Bin bin) => call(bin) as BinTrace ?? bin.Reject();
    }
}
