namespace Workbench.Tests;

public class ModularMatrixTests
{
    // GAP's SolutionMat and NullspaceMat act on rows, so they get the transpose. Its free unknowns are 0 as well.
    private const string Judge = """
        Judge := function(A, b, rank, determinant, x, kernel)
          local y;
          y := SolutionMat(TransposedMat(A), b);
          Print([RankMat(A) = rank, Length(A) <> Length(A[1]) or DeterminantMat(A) = determinant, x = y,
            Length(kernel) = Length(A[1]) - rank and ForAll(kernel, v -> IsZero(A * v)) and (kernel = [] or RankMat(kernel) = Length(kernel))], "\n");
        end;;
        """;

    [FactWith(Need.Gap)]
    public void RandomMatricesAgreeWithGap()
    {
        List<string> calls = [];
        (int singular, int unsolvable) = (0, 0);
        Gen.Select(Gen.OneOfConst(1, 3, 4, 7, 8, 9, 12, 15), Gen.Int[5, 7], Gen.Int[-1, 2], Gen.Int[0, 2], Gen.ULong).ForAll(60, x =>
        {
            (ulong order, int height, int width, var random) = ((ulong)x.Item1, x.Item2, x.Item2 + (x.Item3 % 2), new SplitMix(x.Item5));
            Cyclotomic[][] matrix = Random(random, order, height, width, dependentColumns: x.Item4);
            Cyclotomic[] right = [.. matrix.Select(row => x.Item5 % 2 == 0 ? row[1] + row[^1] : Entry(random, order))];
            (int rank, IReadOnlyList<Cyclotomic>? solution) = (LinearAlgebra.Rank(matrix), LinearAlgebra.Solve(matrix, right));
            (singular, unsolvable) = (singular + (rank < Math.Min(height, width) ? 1 : 0), unsolvable + (solution is null ? 1 : 0));
            Cyclotomic determinant = height == width ? LinearAlgebra.Determinant(matrix) : 0;
            string kernel = List(LinearAlgebra.NullSpace(matrix).Select(List));
            calls.Add($"Judge({List(matrix.Select(List))}, {List(right)}, {rank}, {determinant}, {(solution is null ? "fail" : List(solution))}, {kernel});");
        });

        using var scratch = new Scratch();
        string script = scratch.Write("matrices.g", $"{Judge}\n{string.Join('\n', calls)}\nQUIT_GAP(0);");
        string[] lines = Tool.Execute("gap", ["-q", "-A", "-T", script]).Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(Enumerable.Repeat("[ true, true, true, true ]", calls.Count), lines);
        Assert.InRange(Math.Min(singular, unsolvable), 10, int.MaxValue);
    }

    // The first primes divide an entry, so their images lose a pivot, or find it in a later column.
    [Theory]
    [InlineData(1UL)]
    [InlineData(7UL)]
    public void AnUnluckyPrimeChangesNothing(ulong order)
    {
        PrimeField first = SparseRing.Of(order).LargeField;
        Cyclotomic unlucky = order == 1 ? first.Q * first.Next.Q : (Cyclotomic.E(order) - first.Root) * first.Next.Q;
        Cyclotomic[][] diagonal = Square(6, (i, j) => i != j ? 0 : i == 2 ? unlucky : 1);
        Cyclotomic[][] wide = [.. diagonal.Select(row => (Cyclotomic[])[.. row, 1])];
        Assert.Equal((6, unlucky), (LinearAlgebra.Rank(diagonal), LinearAlgebra.Determinant(diagonal)));
        Assert.Equal([1, 1, 1 / unlucky, 1, 1, 1, 0], LinearAlgebra.Solve(wide, [1, 1, 1, 1, 1, 1])!);
    }

    // Sylvester's matrices meet Hadamard's bound, so no smaller number of primes would do.
    [Theory]
    [InlineData(1UL)]
    [InlineData(5UL)]
    public void TheLargestDeterminantIsFound(ulong order)
    {
        Cyclotomic scale = ((BigInteger.One << 200) - 1) * Cyclotomic.E(order);
        Cyclotomic[][] hadamard = Square(16, (i, j) => int.PopCount(i & j) % 2 == 0 ? scale : -scale);
        Assert.Equal(scale.Pow(16) * BigInteger.Pow(16, 8), LinearAlgebra.Determinant(hadamard));
    }

    [Theory]
    [InlineData(46_189UL)]
    [InlineData(66_238_993_967UL)]
    [InlineData(18_446_744_073_709_551_557UL)]
    public void TheRankOfAVandermondeMatrixIsFoundAtAnyOrder(ulong order)
    {
        Cyclotomic Power(int node, int power) => Cyclotomic.E(order, 1234L * node * node * node * power);
        Assert.Equal(40, LinearAlgebra.Rank(Square(40, Power)));
        Assert.Equal(6, LinearAlgebra.Rank(Square(6, (i, j) => Power(i, j) / (2 + Power(j, 1)))));
        Assert.Equal(5, LinearAlgebra.Rank(Square(6, (i, j) => Power(i % 5, j))));
    }

    [Fact]
    public void HilbertsMatrixHasItsKnownDeterminant() =>
        Assert.Equal(Cyclotomic.Fraction(1, 186_313_420_339_200_000), LinearAlgebra.Determinant(Square(6, (i, j) => Cyclotomic.Fraction(1, i + j + 1))));

    private static string List<T>(IEnumerable<T> items) => $"[{string.Join(',', items)}]";

    private static Cyclotomic[][] Square(int size, Func<int, int, Cyclotomic> entry) =>
        [.. Enumerable.Range(0, size).Select(i => Enumerable.Range(0, size).Select(j => entry(i, j)).ToArray())];

    private static Cyclotomic Entry(SplitMix random, ulong order)
    {
        Cyclotomic binomial = (long)random.Below(7) - 3 + ((long)random.Below(3) * Cyclotomic.E(order, random.Below(order)));
        return random.Below(20) switch
        {
            0 => binomial / 6,
            1 => binomial * BigInteger.Pow(10, 25),
            2 => binomial / (2 + Cyclotomic.E(order)),
            _ => binomial,
        };
    }

    // Each dependent column is a combination of two others, so the pivots are not simply the first columns.
    private static Cyclotomic[][] Random(SplitMix random, ulong order, int height, int width, int dependentColumns)
    {
        Cyclotomic[][] rows = [.. Enumerable.Range(0, height).Select(_ => Enumerable.Range(0, width).Select(_ => Entry(random, order)).ToArray())];
        for (int i = 0; i < dependentColumns; i++)
        {
            (int column, Cyclotomic factor) = ((int)random.Below((ulong)width), Entry(random, order));
            Array.ForEach(rows, row => row[column] = row[(column + 1) % width] - (factor * row[(column + 2) % width]));
        }

        return rows;
    }
}
