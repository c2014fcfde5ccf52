namespace Workbench.Tests;

/// <summary>What must hold of one number in two spellings, for numbers that are hard to write down well.</summary>
public class WildLaws
{
    // A number, and the same by way of a 1 that does not look like one.
    private static Gen<(Cyclotomic Plain, Cyclotomic Disguised)> Pairs { get; } =
        Gen.Select(WildNumbers.Any, WildNumbers.HiddenOnes, Gen.Int[0, 3], (x, one, way) => (x, way switch
        {
            0 => x + one - 1,
            1 => x * one,
            2 => x / one,
            _ => x * (one + 1 + Cyclotomic.E(7)) / (2 + Cyclotomic.E(7)),
        }));

    [Fact]
    public void TheHiddenOnesStayHidden()
    {
        int hidden = 0;
        WildNumbers.HiddenOnes.ForAll(40, one => hidden += one.TermCount > 1 && one == 1 ? 1 : 0);
        Assert.InRange(hidden, 10, int.MaxValue);
    }

    [Fact]
    public void EveryValuePrintsAndParsesBack() => Pairs.ForAll(150, pair =>
    {
        Assert.Equal(pair.Plain, Cyclotomic.Parse(pair.Plain.ToString()));
        Assert.Equal(pair.Plain, Cyclotomic.Parse(pair.Disguised.ToString()));
    });

    [Fact]
    public void EverySpellingHashesAlikeAndANeighbourDoesNot() => Pairs.ForAll(150, pair =>
    {
        Assert.Equal(pair.Plain.GetHashCode(), pair.Disguised.GetHashCode());
        Assert.True(pair.Plain.IsZero || pair.Plain.GetHashCode() != (pair.Plain * Cyclotomic.Fraction(1_000_001, 1_000_000)).GetHashCode());
    });

    // No smaller field holds it if, for each prime p of the order M, some Galois map that fixes Q(ζ_(M/p)) moves it.
    [Fact]
    public void EverySpellingFindsTheLeastField() => Pairs.ForAll(150, pair =>
    {
        Cyclotomic least = pair.Disguised.InLeastOrder();
        ulong order = least.Order;
        Assert.Equal((pair.Plain, pair.Plain.InLeastOrder().Order), (least, order));
        Assert.Equal(pair.Plain.AsRational(), pair.Disguised.AsRational());
        Assert.All(Primes.Divisors(order), p => Assert.Contains(
            Enumerable.Range(1, (int)p).Select(j => 1 + ((ulong)j * (order / p))).Where(unit => Modular.Gcd(unit, order) == 1),
            unit => least.Galois(unit) != least));
    });

    [Fact]
    public void SignsAndMagnitudesAreThoseOfTheDoubles() => WildNumbers.Reals.ForAll(150, real =>
    {
        Cyclotomic x = Cyclotomic.Parse(real.Text);
        Assert.Equal(real.Value, x.ToComplex().Real, tolerance: 1e-9 * (1 + Math.Abs(real.Value)));
        Assert.True(Math.Abs(real.Value) < 1e-9 || x.Sign == Math.Sign(real.Value));
        Assert.Equal(x.Sign * x, Cyclotomic.Parse($"abs(E(7)*({real.Text}))"));
    });

    [Fact]
    public void AQuotientOfARadicalAndASineIsPrinted()
    {
        Tool.Run("eval sqrt(5)/sin(pi/5)").Succeeds("3.80422606");
        Tool.Run("run --n 15 --k 3 --json --tone 1=sqrt(5)/sin(pi/5)").Succeeds("spectrum");
    }

    [Fact]
    public void AZeroOfAnotherOrderHidesNoSubfield()
    {
        var hidden = Cyclotomic.Parse(File.ReadAllText(Tool.PathOf("tests", "cases", "hidden-subfield.txt")));
        Assert.Equal(PowerBasis.From(Cyclotomic.E(105), 105), PowerBasis.From(hidden, 105));
        Assert.Equal(Cyclotomic.E(105, 101), hidden.Galois(101));
    }

    [Fact]
    public void AClearedValueIsReduced() =>
        Assert.Equal((1, 1UL), new CommonDenominator(15, [Cyclotomic.Fraction(1, 2)]).Clear(Cyclotomic.Fraction(1, 2)) is var x ? (x.AsInteger(), x.Order) : default);

    [Fact]
    public void DistinctValuesOfAnySizeHaveDistinctHashes()
    {
        var signal = Signal.FromTones(66_238_993_967, [new(67, 1), new(300, 2)]);
        Func<int, Cyclotomic>[] families =
        [
            n => signal.Sample((ulong)n),
            n => BigInteger.Pow(10, 200) + n,
            n => Cyclotomic.Fraction(n, BigInteger.Pow(10, 5000)),
            n => Cyclotomic.E(2001, n) * (BigInteger.One << 140_000),
        ];
        Assert.All(families, family => Assert.InRange(Enumerable.Range(0, 500).Select(n => family(n).GetHashCode()).Distinct().Count(), 499, 500));
    }

    [Theory]
    [InlineData("abs(1-sqrt(131))", "sqrt(131)-1")]
    [InlineData("abs(1-E(1009))", "2*sin(pi/1009)")]
    [InlineData("abs(-2^140000*sqrt(2))", "2^140000*sqrt(2)")]
    [InlineData("abs(3+4i)", "5")]
    [InlineData("8^(1/3)+(-4)^(1/4)", "3+i")]
    public void AMagnitudeOrARootIsFoundWhereTheManualSays(string text, string value) => Assert.Equal(Cyclotomic.Parse(value), Cyclotomic.Parse(text));
}
