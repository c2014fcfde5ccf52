using static Workbench.Numbers.Cyclotomic;

namespace Workbench.Tests;

/// <summary>Chains of divisions keep their value and stay short.</summary>
public class QuotientTests
{
    [Fact]
    public void AChainOfDivisionsHasTheValueThatItsResiduesDo() =>
        Gen.SelectMany(Gen.OneOfConst(5, 7, 12, 31, 35, 64), m => Gen.Select(Gen.Const(m), Small(m).Array[4, 7])).ForAll(60, x =>
        {
            var field = new PrimeField((ulong)x.Item1, 1L << 50);
            (Cyclotomic a, Cyclotomic b) = (1, 2);
            (BigInteger u, BigInteger v) = (1, 2);
            foreach (Cyclotomic c in x.Item2)
            {
                BigInteger w = field.Image(c)!.Value;
                (a, b) = (b + (1 / c), (a / (c + 30)) - (b / c));
                (u, v) = (v + field.Inverse(w), (u * field.Inverse(w + 30)) - (v * field.Inverse(w)));
            }

            Assert.Equal((field.Reduce(u), field.Reduce(v)), (field.Image(a), field.Image(b)));
            Assert.Equal(b, Parse(b.ToString()));
        });

    [Theory]
    [InlineData(7, 7)]
    [InlineData(10, 7)]
    [InlineData(6, 31)]
    [InlineData(6, 60)]
    public void PlainEliminationPrintsAboutTheCanonicalSize(int size, int order)
    {
        Cyclotomic[][] given = Small(order).Array[size + 1].Array[size].Generate(new PCG(1, 7), null, out _);
        Cyclotomic[][] rows = [.. given.Select(row => row.ToArray())];
        for (int c = 0; c < size; c++)
        {
            foreach (Cyclotomic[] row in rows.Where(row => row != rows[c]))
            {
                Cyclotomic factor = row[c] / rows[c][c];
                row.Zip(rows[c], (entry, above) => entry - (factor * above)).ToArray().CopyTo(row, 0);
            }
        }

        Cyclotomic[] x = [.. rows.Select((row, i) => row[size] / row[i])];
        Assert.All(given, row => Assert.Equal(row[size], Sum(row.Zip(x, (a, b) => a * b))));
        Assert.Equal(x, LinearAlgebra.Solve([.. given.Select(row => row[..size])], [.. given.Select(row => row[size])]));
        Assert.InRange(x[0].ToString().Length, 1, 2 * PowerBasis.From(x[0], (ulong)order).ToString().Length);
    }

    [Theory]
    [InlineData(101, 3, 90)]
    [InlineData(1001, 5, 300)]
    [InlineData(1024, 4, 5)]
    [InlineData(46189, 3, 100)]
    [InlineData(765049, 12, 2)]
    public void ACommonFactorIsNotPrinted(int order, int terms, int factorTerms)
    {
        var stream = new PCG(1, 11);
        Cyclotomic Draw(int count) => Sum(Gen.Select(Gen.Int[1, 9], Gen.Int[0, order - 1], (c, e) => c * E((ulong)order, e)).Array[count].Generate(stream, null, out _));
        (Cyclotomic value, Cyclotomic factor) = (Draw(terms), Draw(factorTerms));
        Assert.Equal(value.ToString(), (value * factor / factor).ToString());
    }

    [Theory]
    [InlineData(37, 1)]
    [InlineData(45, 40)]
    [InlineData(64, 7)]
    public void LiftingFindsTheInverseThatTheNormGives(int order, int power)
    {
        Cyclotomic value = (3 + E((ulong)order) - (2 * E((ulong)order, 5))).Pow(power);
        Cyclotomic lifted = Lifting.Expand(1 / value, mostBits: 1e5)!;
        Assert.False(lifted.IsQuotient);
        Assert.Equal(One, lifted * value);
        Assert.Equal(value, Inverses.Of(lifted));
        Assert.Null(Lifting.Expand(1 / value, mostBits: 61));
    }

    [Fact]
    public void AShortQuotientStaysFormal()
    {
        Assert.Equal("(1)/(2+E(46189))", (1 / (2 + E(46189))).ToString());
        Assert.True(Enumerable.Range(1, 30).Aggregate(Zero, (sum, j) => sum + (1 / (j + 1 + E(101, j)))).IsQuotient);
    }

    // Closed forms: Gauss's sum, the value of a cyclotomic polynomial at 1, and the sum of 1/(1 − ζ^j).
    [Fact]
    public void DenseIdentitiesAreNotRefused()
    {
        Assert.Equal("20011", Parse("sqrt(20011)^2").ToString());
        Assert.Equal("1001", Enumerable.Range(1, 1000).Aggregate(One, (product, j) => product * (1 - E(1001, j))).ToString());
        Assert.Equal("50", Sum(Enumerable.Range(1, 100).Select(j => 1 / (1 - E(101, j)))).ToString());
        Assert.Equal((1 + E(1009)).Pow(5000), (1 + E(1009, -1)).Pow(5000) * E(1009, 5000));
    }

    // a + b·ζ^c with a > b, so never zero.
    private static Gen<Cyclotomic> Small(int order) =>
        Gen.Select(Gen.Int[10, 19], Gen.Int[-9, 9], Gen.Int[0, order - 1], (a, b, c) => a + (b * E((ulong)order, c)));
}
