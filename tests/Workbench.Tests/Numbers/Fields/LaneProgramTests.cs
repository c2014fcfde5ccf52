namespace Workbench.Tests;

public class LaneProgramTests
{
    private const int Inputs = 4, Points = 101;

    // A term less its value by BigInteger must vanish, and less the next residue must not.
    [Theory]
    [InlineData(2UL)]
    [InlineData(97UL)]
    [InlineData((1UL << 40) + 15)]
    [InlineData(LaneProgram.Bound - 1)]
    public void AnyStepsGiveTheResidueOfPlainIntegers(ulong q)
    {
        var random = new SplitMix(q);
        ulong[] edges = [0, 1, q / 2, (q + 1) / 2, q - 1];
        ulong Residue() => random.Below(2) == 0 ? edges[random.Below(5)] : random.Below(q);
        for (int trial = 0; trial < 40; trial++)
        {
            LaneTerm[] inputs = [.. Enumerable.Range(0, Inputs + 1).Select(_ => new LaneTerm())];
            ulong[][] points = [.. Enumerable.Range(0, Inputs).Select(_ => Column(_ => Residue()))];
            List<Known> known = [new(LaneTerm.Zero, Column(_ => 0)), new(LaneTerm.One, Column(_ => 1))];
            known.AddRange(inputs.Zip(points, (input, values) => new Known(input, values)));
            for (int step = 0; step < 3 * trial; step++)
            {
                Known Any() => known[(int)random.Below((ulong)known.Count)];
                known.Add(Step(known[^1], Any(), Any(), random.Below(2) == 0, q));
            }

            ulong[] guesses = Column(i => (known[^1].Values[i] + (ulong)(i % 2)) % q);
            var program = new LaneProgram(q, inputs, known[^1].Term.Minus(inputs[^1], LaneTerm.One));
            var isNonzero = new bool[Points];
            program.Test([.. points.SelectMany(values => values), .. guesses], isNonzero);
            Assert.Equal(Enumerable.Range(0, Points).Select(i => i % 2 == 1), isNonzero);
        }
    }

    [Fact]
    public void WhatDoesNotFitIsRefused()
    {
        var x = new LaneTerm();
        var square = new LaneProgram(7, [x], LaneTerm.Zero.Plus(x, x));
        Assert.Throws<ArgumentException>(() => square.Test([7], new bool[1]));
        Assert.Throws<ArgumentException>(() => square.Test([1, 2], new bool[1]));
        Assert.Throws<ArgumentException>(() => new LaneProgram(7, [], x));
        Assert.Throws<ArgumentException>(() => new LaneProgram(7, [x, x], x));
        Assert.Throws<ArgumentException>(() => new LaneProgram(1, [x], x));
        Assert.Throws<ArgumentException>(() => new LaneProgram(LaneProgram.Bound, [x], x));
        Assert.Throws<ArgumentNullException>(() => new LaneProgram(7, null!, x));
        Assert.Throws<ArgumentNullException>(() => new LaneProgram(7, [x], null!));
        Assert.Throws<ArgumentNullException>(() => x.Plus(null!, x));
        Assert.Throws<ArgumentNullException>(() => x.Minus(x, null!));
    }

    private static ulong[] Column(Func<int, ulong> value) => [.. Enumerable.Range(0, Points).Select(value)];

    private static Known Step(Known a, Known b, Known c, bool adds, ulong q)
    {
        ulong Value(int i) => Modular.Reduce(c.Values[i] + ((adds ? 1 : -1) * (BigInteger)a.Values[i] * b.Values[i]), q);
        return new(adds ? c.Term.Plus(a.Term, b.Term) : c.Term.Minus(a.Term, b.Term), Column(Value));
    }

    private sealed record Known(LaneTerm Term, ulong[] Values);
}
