using static Workbench.Tests.SmallField;

namespace Workbench.Tests;

public class WordFieldTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    [InlineData(62)]
    public void ItsArithmeticIsThatOfTheIntegers(int bits)
    {
        var prime = new PrimeField(36, BigInteger.One << bits);
        var field = new WordField(prime);
        ulong Word(BigInteger a) => (ulong)prime.Reduce(a << 64);
        Gen.Select(Gen.ULong, Gen.ULong).ForAll(100, pair =>
        {
            (BigInteger a, BigInteger b) = pair;
            (ulong x, ulong y) = (field.From(pair.Item1), field.From(pair.Item2));
            Assert.Equal((Word(a), Word(1)), (x, field.One));
            Assert.Equal(Word(a + b), field.Add(x, y));
            Assert.Equal(Word(a - b), field.Subtract(x, y));
            Assert.Equal(Word(a * b), field.Multiply(x, y));
            Assert.Equal(Word(BigInteger.ModPow(a, b, prime.Q)), field.Power(x, pair.Item2));
            Assert.True(x == 0 || field.Multiply(x, field.Inverse(x)) == field.One);
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(12)]
    [InlineData(36)]
    public void ATableHoldsThePowersOfARoot(int m) => Assert.Equal(
        Enumerable.Range(0, m).Select(e => (int)BigInteger.ModPow(Prime.Root, 36 / m * e, Q)),
        Field.Roots(m).Select(Plain));

    [Fact]
    public void AKernelIsABasisOfTheSolutions() => Gen.Int[0, 4].SelectMany(WithRows).ForAll(200, system =>
    {
        int[][] kernel = [.. Field.Kernel(system.Rows.Select(Words), system.Width).Select(x => Array.ConvertAll(x, Plain))];
        Assert.Equal(system.Width - Rank(system.Rows, system.Width), kernel.Length);
        Assert.Equal(kernel.Length, Rank(kernel, system.Width));
        Assert.All(kernel, x => Assert.All(system.Rows, row => Assert.Equal(0, Dot(row, x))));
    });

    [Fact]
    public void NoRowIsAskedForOnceOnlyZeroIsLeft()
    {
        IEnumerable<ulong[]> Rows()
        {
            yield return Words([1, 0]);
            yield return Words([1, 1]);
            Assert.Fail("a third row was asked for");
        }

        Assert.Empty(Field.Kernel(Rows(), 2));
    }

    [Fact]
    public void DivisionLeavesTheRemainderTimesAPowerOfTheLead() =>
        Gen.Select(Entries.Array[1, 4], Entries.Array[3], Entries.Array[3], Gen.OneOfConst(1, 5)).ForAll(100, parts =>
        {
            (int[] quotient, int[] remainder, int[] lower, int lead) = parts;
            int[] divisor = [.. lower, lead];
            ulong[] a = Words(Times(quotient, divisor).Select((c, i) => c + remainder.ElementAtOrDefault(i)));
            ulong[] found = [.. Field.Divide(a, Words(divisor))];
            Assert.Equal(remainder.Select(c => Reduce(c * BigInteger.Pow(lead, quotient.Length))), found.Select(Plain));
            Assert.True(lead != 1 || quotient.SequenceEqual(a[3..].Select(Plain)));
        });

    [Fact]
    public void PolynomialsAreCoprimeJustWhenTheyShareNoRoot() =>
        Gen.Select(Gen.Int[1, 9].Array[0, 4], Gen.Int[1, 9].Array[0, 4]).ForAll(100, roots =>
        {
            // Each has a lead that is not 1, and a leading zero.
            static ulong[] Polynomial(int[] zeros) => [.. Words(zeros.Aggregate((int[])[3], (p, r) => Times(p, [-r, 1]))), 0];
            bool shareNone = !roots.Item1.Intersect(roots.Item2).Any();
            Assert.Equal(shareNone, Field.AreCoprime(Polynomial(roots.Item1), Polynomial(roots.Item2)));
        });

    [Fact]
    public void OneFactorMayBeAnyWord()
    {
        Assert.Equal(Reduce(ulong.MaxValue), (int)Field.Multiply(ulong.MaxValue, Field.One));
        Assert.Equal(Reduce(ulong.MaxValue), (int)Field.Multiply(Field.One, ulong.MaxValue));
    }

    [Fact]
    public void AModulusMayFillSixtyThreeBits() => Assert.Equal(0UL, new Montgomery(long.MaxValue).Add(long.MaxValue - 1, 1));

    [Fact]
    public void ItRefusesWhatIsNoWordOrDoesNotFit()
    {
        Action[] misuses =
        [
            () => _ = new WordField(null!),
            () => Field.Add(Q, 0),
            () => Field.Add(0, Q),
            () => Field.Subtract(Q, 0),
            () => Field.Subtract(0, Q),
            () => Field.Multiply(Q, Q),
            () => Field.Power(Q, 2),
            () => Field.Inverse(Q),
            () => Field.Roots(0),
            () => Field.Roots(5),
            () => Field.Kernel([[1, 2]], 3),
            () => Field.Kernel([[Q]], 1),
            () => Field.Kernel([], -1),
            () => Field.Divide([1], [1, 0]),
            () => Field.Divide([Q], [1]),
            () => Field.Divide([1], [Q]),
            () => Field.AreCoprime([Q], [1]),
            () => Field.AreCoprime([1], [Q]),
            () => _ = new Montgomery(8),
            () => _ = new Montgomery(ulong.MaxValue),
            () => default(Montgomery).Scale(1),
        ];
        Assert.All(misuses, misuse => Assert.ThrowsAny<ArgumentException>(misuse));
        Assert.Equal("rows", Assert.Throws<ArgumentNullException>(() => Field.Kernel(null!, 1)).ParamName);
        Assert.Throws<DivideByZeroException>(() => Field.Inverse(0));
        Assert.Throws<LimitExceededException>(() => new WordField(new PrimeField(2, BigInteger.One << 63)));
    }

    private static Gen<(int Width, int[][] Rows)> WithRows(int width) =>
        Entries.Array[width].Array[0, 7].Select(rows => (width, rows));
}
