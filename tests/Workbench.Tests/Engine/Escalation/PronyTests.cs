namespace Workbench.Tests;

public class PronyTests
{
    [Fact]
    public void PronyFindsTheTonesOfEveryBin() => Generators.Signals(new Plan(7, [3, 11, 13])).ForAll(40, signal => Assert.Equal(
        Enumerable.Range(0, 3).Select(r => signal.Tones!.Select(t => t.Frequency).Where(f => f % 3 == (ulong)r)),
        Prony.Resolve(new Plan(7, [3, 11, 13]), signal, 3, [0, 1, 2])));

    [Fact]
    public void AToneThatManyFieldsHideIsCounted()
    {
        var plan = new Plan(3, [3, 11, 13]);
        var signal = Signal.FromTones(plan.N, [new(1, HiddenNumbers.In(20, plan.N)), new(4, 1), new(10, 2)]);
        Assert.Equal([1, 4, 10], Prony.Resolve(plan, signal, 3, [1])[0]);
    }

    [Fact]
    public void MoreThanKTonesInABinIsCannotTell()
    {
        var four = Signal.FromTones(429, [new(1, 1), new(4, 1), new(10, 2), new(22, 5)]);
        var samples = Signal.FromFunction(429, four.Sample);
        Assert.Throws<LimitExceededException>(() => Prony.Resolve(new Plan(3, [3, 11, 13]), samples, 3, [1]));
    }
}
