namespace Workbench.Tests;

/// <summary>
/// What is claimed of generated rules, odd ones among them, against the engine's verdicts on many bins.
/// </summary>
public class GeneratedRuleTests
{
    private const int N = 15, Stage = 3;

    private static readonly Plan Plan = new(4, [3, 5]);
    private static readonly int[] Shifts = [0, 1, 2, 3];

    // The letters a, b and c stand for any readings.
    private static readonly string[] Conditions =
    [
        "z0*z2 = z1^2", "z1*z3 = z2^2", "z0*z3 = z1*z2", "z1/z0 = z3/z2", "@a*(z0*z2 - z1^2) = 0",
        "(@a - @b)*(z1*z3 - z2^2) = 0", "@a*@b = @c^2", "abs(@a) = abs(@b)", "@a != @b", "@a != 0", "@a = 0",
        "0/(@a - @b) = 0", "0*(@a - E(5)*@b)^-1 = 0", "@c + 0*@c/conj(@a + @b) = @c", "(1/(@a - @b))^0 = 1",
        "abs(@a + @b) = abs(@a + @c)", "abs(@a) + abs(@b) = 2*abs(@c)", "im(@a*conj(@b)) != 0", "@a*@c != E(5)*@b^2",
        "re(z0*z2/z1^2) = 1", "im(z0*z2/z1^2) = 0", "@a*conj(@b) = @b*conj(@c)", "@a*@b = 0",
    ];

    private static readonly string[] Labels =
    [
        "z1/z0", "z1/z0", "z2/z1", "z3/z2", "z3*z0/z1^2", "(z1 + z2)/(z0 + z1)", "conj(z0/z1)", "z1/z0 + 0/(@a - @b)",
        "z1/z0*(@a - @b)/(@a - @b)", "@a/@b", "E(5)", "E(5)*z1/z0", "z1*abs(z0)/(z0*abs(z1))",
    ];

    private static readonly Gen<RuleScreen> Rules = Gen.Select(Filled(Conditions).Array[0, 3], Filled(Labels))
        .Select(rule => new RuleScreen("rule", Shifts, rule.Item1, rule.Item2));

    // Tones about the label 0, with coefficients that make as many readings special as they can.
    private static readonly Tone[][] Bins = [.. SpecialBins().DistinctBy(tones => string.Join(';', tones.AsEnumerable()))];

    [Fact]
    public void ADivisorUnderAZeroBreaksTranslation()
    {
        var rule = new RuleScreen("rule", [0, 1], ["0/(z0-z1) = 0"], "z1/z0");
        Assert.False(rule.KeepsTranslation);
        Assert.Equal(2, LeastCollision.Against(new Plan(3, [3, 5]), 3, rule).Least);
    }

    // The two weights are 10^18 + 1 and 10^18, which are the same double.
    [Fact]
    public void WeightsAreComparedExactly()
    {
        const string huge = "(((z1/z0)^1000000)^1000000)^1000000";
        Assert.False(new RuleScreen("rule", [0, 1], [$"{huge}*z1 = {huge}*z0"], "z1/z0").KeepsTranslation);
    }

    [Fact]
    public void EveryClaimedSymmetryKeepsTheVerdict() => Gen.Select(Rules, Gen.OneOfConst(Bins).Array[6]).ForAll(150, drawn =>
    {
        RuleScreen rule = drawn.Item1;
        foreach (Tone[] tones in drawn.Item2.Append([new(0, 1)]))
        {
            ulong? label = Verdict(rule, tones)?.Label;
            foreach (ulong d in rule.KeepsTranslation ? (ulong[])[1, 3, 5, 7] : [])
            {
                Assert.True((label + d) % N == Verdict(rule, Moved(tones, d))?.Label, Spelled(rule));
            }

            // These units are 1 mod 4, so they fix the i that im brings in.
            foreach (ulong u in rule.KeepsGalois(N) ? (ulong[])[13, 29, 37] : [])
            {
                Tone[] mapped = [.. tones.Select(tone => new Tone(tone.Frequency * u % N,
                    tone.Coefficient.Galois((long)u)))];
                Assert.True(label * u % N == Verdict(rule, mapped)?.Label, Spelled(rule));
            }
        }
    });

    [Fact]
    public void NoBinBreaksAForcedPatternOrALowerBound() => Rules.ForAll(60, rule =>
    {
        List<int[]> forced = ForcedPattern.Cases(rule, default);
        int? atLeast = LeastCollision.Against(Plan, Stage, rule).AtLeast;
        foreach (Tone[] tones in Bins.SelectMany(bin => ((ulong[])[0, 1, 3, 5]).Select(d => Moved(bin, d))))
        {
            if (Verdict(rule, tones) is not { Label: { } g, Observations: var z })
            {
                continue;
            }

            int first = Shifts.First(shift => !z[shift].IsZero);
            int[] pattern = Assert.Single(forced, shifts => shifts[0] == first);
            Assert.True(pattern.All(s => z[s] == z[first] * Plan.Omega((BigInteger)g * (s - first))), Spelled(rule));
            Assert.True(tones.Length >= atLeast || tones.Any(tone => tone.Frequency == g), Spelled(rule));
        }
    });

    private static Gen<string> Filled(string[] patterns) => Gen.Select(Gen.OneOfConst(patterns), Gen.Shuffle(Shifts.ToArray()))
        .Select((text, s) => text.Replace("@a", $"z{s[0]}").Replace("@b", $"z{s[1]}").Replace("@c", $"z{s[2]}"));

    private static string Spelled(RuleScreen rule) => $"{string.Join("; ", rule.Require)}; label {rule.Label}";

    private static Tone[] Moved(Tone[] tones, ulong d) =>
        [.. tones.Select(tone => tone with { Frequency = (tone.Frequency + d) % N })];

    private static BinTrace? Verdict(RuleScreen rule, Tone[] tones) => SparseFft
        .Stage(Plan, Signal.FromTones(N, tones), Stage, new() { CustomScreen = rule, KeepValues = true })
        .Bins.SingleOrDefault();

    // For m tones, m of the readings are 1, like those of the tone 0; or the first of those m is 0.
    private static IEnumerable<Tone[]> SpecialBins() =>
        from size in Enumerable.Range(1, 4)
        from support in Combinations.Subsets((ulong[])[3, 6, 9, 12], size)
        from shifts in Combinations.Subsets(Shifts, size)
        from first in size > 1 ? (int[])[1, 0] : [1]
        let rows = shifts.Select(shift => support.Select(f => Plan.Omega((BigInteger)f * shift)).ToArray())
        let coefficients = LinearAlgebra.Solve([.. rows], [first, .. Enumerable.Repeat(Cyclotomic.One, size - 1)])!
        select support.Zip(coefficients, (f, c) => new Tone(f, c)).Where(tone => !tone.Coefficient.IsZero).ToArray();
}
