namespace Workbench.Tests;

public class PatternScreenTests
{
    [Theory]
    [InlineData("0,2")]
    [InlineData("0,6,10,15")]
    [InlineData("0,33,77,21000")]
    [InlineData("0,31,63,127")]
    public void LoneTonesPassInEveryArithmeticAndStrategy(string list)
    {
        var plan = new Plan(3, [5, 7, 13]);
        Tone[] tones = [new(1, 2), new(228, Cyclotomic.I), new(454, -1)];
        int[] shifts = TextValues.List(list, TextValues.Small);
        foreach (Arithmetic arithmetic in Enum.GetValues<Arithmetic>())
        {
            foreach (Strategy strategy in Enum.GetValues<Strategy>())
            {
                var options = new RunOptions { Screen = Screen.Pattern, PatternShifts = shifts, Arithmetic = arithmetic, Strategy = strategy };
                RunTrace trace = SparseFft.Attempt(plan, Signal.FromTones(plan.N, tones), options);
                Assert.Equal([1UL, 228, 454], trace.Spectrum!.Select(tone => tone.Frequency));
                Assert.Equal(shifts, trace.Shifts);
            }
        }
    }

    // Each bin is given its values outright, as powers of ω; the label 10 would have 0, 10, 30 and 40.
    [Theory]
    [InlineData("z^10", "z^30", "z^40", BinOutcome.Emitted)]
    [InlineData("z^11", "z^33", "z^44", BinOutcome.WrongClass)]
    [InlineData("z^10", "z^30", "z^45", BinOutcome.NoPattern)]
    [InlineData("z^10", "z^25", "z^40", BinOutcome.NoPattern)]
    [InlineData("z^10", "z^30", "i", BinOutcome.NoPattern)]
    [InlineData("z^10", "z^30", "2", BinOutcome.UnequalMagnitudes)]
    public void EveryShiftMustAgree(string at1, string at3, string at4, BinOutcome expected)
    {
        var plan = new Plan(4, [5, 7]);
        int[] shifts = [0, 1, 3, 4];
        Cyclotomic[] values = [1, Cyclotomic.Read(at1, 35, null), Cyclotomic.Read(at3, 35, null), Cyclotomic.Read(at4, 35, null)];
        Cyclotomic[][] columns = [.. shifts.Select(s => Enumerable.Range(0, 4).Select(j => plan.Omega(5 * j * s)).ToArray())];
        Signal signal = Signal.FromTones(35, LinearAlgebra.Solve(columns, values)!.Select((a, j) => new Tone((ulong)(5 * j), a)));
        Assert.Equal(expected, SparseFft.Stage(plan, signal, 5, new() { Screen = Screen.Pattern, PatternShifts = shifts }).Bins.Single().Outcome);
    }

    [Theory]
    [InlineData("--screen pattern --shifts 0,11,33", 2, "multiples of 11")]
    [InlineData("--screen pattern --shifts 0", 2, "two or more")]
    [InlineData("--screen pattern --shifts 1,2,3", 2, "from 0")]
    [InlineData("--screen pattern --shifts 0,5,5", 2, "ascend")]
    [InlineData("--screen pattern --shifts 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16", 3, "limit of 16")]
    [InlineData("--shifts 0,31,63,127", 2, "--screen pattern")]
    public void ShiftsThatCannotServeAreRefused(string options, int code, string reason) =>
        Tool.Run($"run --primes 11,13 --k 3 --tone 5=1 {options}").Refuses(code, reason);

    [Fact]
    public void AFileKeepsItsScreenUnlessAnotherIsNamed()
    {
        static string Labels(string options) => Tool.Run($"run k-shifts --json {options}").Succeeds().Json["stages"]![0]!["labels"]!.ToJsonString();
        Assert.Equal(("[0]", "[]", "[]"), (Labels(""), Labels("--screen consecutive"), Labels("--shifts 0,1,2,3,4")));
    }
}
