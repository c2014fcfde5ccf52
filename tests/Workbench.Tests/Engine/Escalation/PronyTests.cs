namespace Workbench.Tests;

public class PronyTests
{
    [Fact]
    public void PronyFindsTheTonesOfEveryBin() => Generators.Signals(new Plan(7, [3, 11, 13])).ForAll(40, signal => Assert.Equal(
        Enumerable.Range(0, 3).Select(r => signal.Tones!.Select(t => t.Frequency).Where(f => f % 3 == (ulong)r)),
        Prony.Resolve(new Plan(7, [3, 11, 13]), signal, 3, [0, 1, 2])));
}
