namespace Workbench.Tests;

public class ScreenSearchTests
{
    private static readonly Plan A = new(3, [11, 13, 17, 19]);

    public static TheoryData<string, string> SmallRules => new()
    {
        { "z0*z2 = z1^2", "z1/z0" },
        { "abs(z0) = abs(z2)", "z1/z0" },
        { "abs(z0) = abs(z1)", "z2/z1" },
        { "z1 != z0", "z1/z0" },
        { "abs(z0 + z1) = abs(z1 + z2)", "z1/z0" },
        { "abs(z0) + abs(z2) = 2*abs(z1)", "z1/z0" },
        { "z0*z2 != E(7)*z1^2", "z1/z0" },
        { "abs(z2) = abs(z0)", "(z1 + z2)/(z0 + z1)" },
    };

    [Fact]
    public void TwoTonesFoolTheHankelDeterminantAndThreeTheGeometricRule()
    {
        Assert.Equal(2, LeastCollision.Against(A, 11, RuleScreenTests.Hankel).Least);
        Assert.Equal(3, LeastCollision.Against(A, 11, RuleScreenTests.Geometric).Least);
    }

    // The findings give 2 where a gap shares a factor with the class size, and otherwise 3.
    [Theory]
    [InlineData(new[] { 5, 11, 13 }, 3)]
    [InlineData(new[] { 5, 7, 11 }, 2)]
    [InlineData(new[] { 5, 31 }, 2)]
    public void ThePapersScreenNeedsAsManyAsARule(int[] primes, int least) => Assert.All(
        (IScreen[])[new PaperScreen(), RuleScreenTests.Papers], screen => Assert.Equal(least, LeastCollision.Against(new(3, primes), 5, screen).Least));

    [Fact]
    public void AMisreadLoneToneIsAPhantomOfOne() =>
        Assert.Equal(1, LeastCollision.Against(A, 11, new RuleScreen("backward", [0, 1], [], "z0/z1")).Least);

    [Fact]
    public void AProgramIsFooledAndNothingIsProvedOfIt()
    {
        LeastCollision result = LeastCollision.Against(A, 11, new Opaque(RuleScreenTests.Hankel));
        Assert.Equal((1, 2), (result.AtLeast, result.Witness!.Tones.Count));
    }

    // With the label z1/z0, the only coefficients with which f and h emit g are (ω^h − ω^g, ω^g − ω^f).
    [Theory]
    [MemberData(nameof(SmallRules))]
    public void WhatIsProvedOfTwoTonesAgreesWithTryingThemAll(string condition, string label)
    {
        (Plan plan, RuleScreen rule) = (new(3, [3, 7]), new("rule", [0, 1, 2], [condition], label));
        Cyclotomic Form(int f, int g) => (plan.Omega(f) - plan.Omega(g)) * (label == "z1/z0" ? 1 : label == "z2/z1" ? plan.Omega(f) : 1 + plan.Omega(f));
        IEnumerable<bool> fooled =
            from g in Enumerable.Range(0, 21)
            from f in Enumerable.Range(0, 21)
            from h in Enumerable.Range(0, f)
            where f != g && h != g && (f - g) % 3 == 0 && (h - g) % 3 == 0
            let signal = Signal.FromTones(21, [new((ulong)f, Form(h, g)), new((ulong)h, -Form(f, g))])
            select SparseFft.Stage(plan, signal, 3, new() { CustomScreen = rule }).Emits((ulong)g);
        Assert.Equal(fooled.Contains(true) ? 2 : 3, LeastCollision.Against(plan, 3, rule).AtLeast);
    }

    [Theory]
    [MemberData(nameof(SmallRules))]
    public void TheAlphabetSearchCountsAsAPlainLoopDoes(string condition, string label)
    {
        Cyclotomic[] alphabet = [1, -1, -Cyclotomic.E(7), 1 + Cyclotomic.E(7)];
        var options = new RunOptions { CustomScreen = new RuleScreen("rule", [0, 1, 2], [condition], label) };
        AgreesWithAPlainLoop(options, alphabet);
        AgreesWithAPlainLoop(options, [1, -1]);
    }

    [Fact]
    public void TheAlphabetSearchTakesTheOtherScreens()
    {
        AgreesWithAPlainLoop(new() { Screen = Screen.Pattern, PatternShifts = [0, 1] }, [1, -1, -Cyclotomic.E(7), 1 + Cyclotomic.E(7)]);
        AgreesWithAPlainLoop(new() { CustomScreen = new Opaque(new RuleScreen("step", [0, 1], [], "z1/z0")) }, [1, -1]);
    }

    private static void AgreesWithAPlainLoop(RunOptions options, Cyclotomic[] alphabet)
    {
        var plan = new Plan(4, [3, 7]);
        foreach (int size in alphabet.Length > 2 ? [2, 3] : (int[])[3, 4])
        {
            (int passing, int phantoms) = (0, 0);
            foreach (int others in Enumerable.Range(0, 64).Where(set => int.PopCount(set) == size - 1))
            {
                ulong[] tones = [0, .. Enumerable.Range(1, 6).Where(j => (others >> (j - 1)) % 2 == 1).Select(j => (ulong)(3 * j))];
                for (int word = 0; word < Math.Pow(alphabet.Length, size); word++)
                {
                    var signal = Signal.FromTones(21, tones.Select((f, i) => new Tone(f, alphabet[word / (int)Math.Pow(alphabet.Length, i) % alphabet.Length])));
                    IReadOnlyList<ulong> labels = SparseFft.Stage(plan, signal, 3, options).Labels;
                    (passing, phantoms) = (passing + labels.Count, phantoms + labels.Except(tones).Count());
                }
            }

            AlphabetTally tally = new AlphabetSearch(plan, 3, size, alphabet, options).Run();
            Assert.Equal((passing, phantoms), ((int)tally.Passing, (int)tally.Phantoms));
        }
    }

    private sealed class Opaque(IScreen inner) : IScreen
    {
        public IReadOnlyList<int> Shifts(Plan plan) => inner.Shifts(plan);

        public BinTrace Judge(Bin bin) => inner.Judge(bin);
    }
}
