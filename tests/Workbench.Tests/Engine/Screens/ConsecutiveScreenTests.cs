namespace Workbench.Tests;

public class ConsecutiveScreenTests
{
    private static readonly RunOptions Consecutive = new() { Screen = Screen.Consecutive };

    // Stage 3 of N = 15 reads the samples 5j + s, so a signal of period 5 shows its first three samples in bin 0.
    [Theory]
    [InlineData("z^3", "z^6", BinOutcome.Emitted, 3UL)]
    [InlineData("z^3", "2*z^6", BinOutcome.UnequalMagnitudes, null)]
    [InlineData("z^3", "z^9", BinOutcome.NotARoot, null)]
    [InlineData("z^3", "1", BinOutcome.NotARoot, null)]
    [InlineData("(3+4i)/5", "((3+4i)/5)^2", BinOutcome.NotARoot, null)]
    [InlineData("z", "z^2", BinOutcome.WrongClass, null)]
    public void EveryStepMustBeTheSameRoot(string second, string third, BinOutcome outcome, ulong? label)
    {
        Cyclotomic[] period = [1, Cyclotomic.Read(second, 15, null), Cyclotomic.Read(third, 15, null), 0, 0];
        var signal = Signal.FromFunction(15, n => period[n % 5]);
        BinTrace bin = SparseFft.Stage(new Plan(2, [3, 5]), signal, 3, Consecutive).Bins.Single();
        Assert.Equal((outcome, label), (bin.Outcome, bin.Label));
    }

    // The two tones sum to 2 at even shifts and to 2ω³ at odd ones, so the first step alone looks like the tone 3.
    [Fact]
    public void TwoTonesAreCaughtAtTheLastStep()
    {
        Witness pair = Constructions.LastStepOnly();
        Assert.Equal(BinOutcome.NotARoot, SparseFft.Stage(pair.Plan, pair.Signal, 3, Consecutive).Bins.Single().Outcome);
    }
}
