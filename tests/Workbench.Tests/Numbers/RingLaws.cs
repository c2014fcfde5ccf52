namespace Workbench.Tests;

/// <summary>The ring and conjugation laws, written once and run on every exact arithmetic.</summary>
public abstract class RingLaws<T>
    where T : IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IDivisionOperators<T, T, T>
{
    [Fact]
    public void AdditionAndMultiplicationAreCommutativeAssociativeAndDistributive() => Triples((a, b, c) =>
    {
        Assert.Equal(a + b, b + a);
        Assert.Equal(a * b, b * a);
        Assert.Equal(a + b + c, a + (b + c));
        Assert.Equal(a * b * c, a * (b * c));
        Assert.Equal(a * (b + c), (a * b) + (a * c));
    });

    [Fact]
    public void ZeroAndOneAreIdentitiesAndDiffer() => Triples((a, b, _) =>
    {
        Assert.Equal(a, a + From(0));
        Assert.Equal(a, a * From(1));
        Assert.Equal(a, a + b - b);
        Assert.NotEqual(a, a + From(1));
    });

    [Fact]
    public void DivisionUndoesMultiplication() => Triples((a, b, c) =>
    {
        if (b.Equals(From(0)))
        {
            Assert.Throws<DivideByZeroException>(() => a / b);
            return;
        }

        Assert.Equal(a, a * b / b);
        Assert.Equal((a + (c * b)) / b, (a / b) + c);
    });

    [Fact]
    public void ConjugationIsAnInvolutionAndARingMap() => Triples((a, b, _) =>
    {
        Assert.Equal(a, Galois(Galois(a, -1), -1));
        Assert.Equal(Galois(a, -1) + Galois(b, -1), Galois(a + b, -1));
        Assert.Equal(Galois(a, 11) * Galois(b, 11), Galois(a * b, 11));
        Assert.Equal(Galois(a, -143), Galois(Galois(a, 13), -11));
    });

    [Fact]
    public void EqualValuesHashAlike() => Triples((a, b, _) => Assert.Equal(a.GetHashCode(), (a + b - b).GetHashCode()));

    [Fact]
    public void PrintedValuesParseBack() => Triples((a, b, _) =>
    {
        T value = b.Equals(From(0)) ? a : a / b;
        Assert.Matches(@"^[-+*/^()\dE]+$", value.ToString()!);
        Assert.Equal(value, From(Cyclotomic.Parse(value.ToString()!)));
    });

    protected abstract T From(Cyclotomic value);

    protected abstract T Galois(T value, int unit);

    // Of an order that is prime to the units 11 and 13, and small enough for the power basis.
    private static Gen<Cyclotomic> Quotients =>
        WildNumbers.Reals.Select(real => Cyclotomic.Parse(real.Text)).Where(x => x.Order % 13 != 0 && x.Order <= 120);

    // The first operand's order differs from the others', so that every law also crosses orders.
    private void Triples(Action<T, T, T> law) => Gen.SelectMany(Generators.Orders, order => Gen.Select(
        Gen.OneOf(Gen.SelectMany(Gen.OneOfConst(order, 3, 4), Generators.Numbers), Quotients), Generators.Numbers(order), Generators.Numbers(order)))
        .ForAll(120, t => law(From(t.Item1), From(t.Item2), From(t.Item3)));
}

public sealed class SparseLaws : RingLaws<Cyclotomic>
{
    protected override Cyclotomic From(Cyclotomic value) => value;

    protected override Cyclotomic Galois(Cyclotomic value, int unit) => value.Galois(unit);
}

public sealed class PowerBasisLaws : RingLaws<PowerBasis>
{
    protected override PowerBasis From(Cyclotomic value) => PowerBasis.From(value);

    protected override PowerBasis Galois(PowerBasis value, int unit) => value.Galois(unit);
}
