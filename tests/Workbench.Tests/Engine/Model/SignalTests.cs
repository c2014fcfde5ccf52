namespace Workbench.Tests;

public class SignalTests
{
    [Theory]
    [InlineData(Strategy.Paper)]
    [InlineData(Strategy.Peel)]
    public void AFunctionOfAnyLengthIsCalledOnlyForTheSamplesRead(Strategy strategy)
    {
        var plan = new Plan(3, [53, 59, 61, 67, 71, 73]);
        Signal tones = Signal.FromTones(plan.N, [new(5, Cyclotomic.Parse("1/(2+E(7))")), new(plan.N - 9, Cyclotomic.Parse("sqrt(2)/3"))]);
        long calls = 0;
        RunTrace trace = SparseFft.Run(plan, Signal.FromFunction(plan.N, n => ++calls > 0 ? tones.Sample(n) : 0), new() { Strategy = strategy });
        Assert.Equal(tones.Tones, trace.Spectrum);
        Assert.Equal(trace.SamplesRead, calls);
    }

    [Theory]
    [InlineData(Arithmetic.Exact, 1UL)]
    [InlineData(Arithmetic.Exact, 6UL)]
    [InlineData(Arithmetic.PowerBasis, 6UL)]
    public void EachSampleMayHaveItsOwnOrderAndDenominator(Arithmetic arithmetic, ulong partner)
    {
        Signal tones = Signal.FromTones(35, [new(0, Cyclotomic.Parse("1/3")), new(partner + 4, Cyclotomic.I)]);
        Cyclotomic Disguised(ulong n)
        {
            Cyclotomic factor = 2 + (long)n + Cyclotomic.E(n % 2 == 0 ? 9UL : 8) + Cyclotomic.E(5);
            return ((tones.Sample(n) * factor) + Cyclotomic.E(3)) / factor - (Cyclotomic.E(3) / factor);
        }

        Assert.Equal(tones.Tones, SparseFft.Run(new Plan(2, [5, 7]), Signal.FromFunction(35, Disguised), new() { Arithmetic = arithmetic }).Spectrum);
    }
}
