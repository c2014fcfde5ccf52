namespace Workbench.Tests;

public class LinearAlgebraTests
{
    [Theory]
    [InlineData(3, 7)]
    [InlineData(6, 7)]
    [InlineData(5, 12)]
    [InlineData(7, 101)]
    public void AVandermondeDeterminantIsTheProductOfDifferences(int size, ulong order)
    {
        Cyclotomic[] nodes = [.. Enumerable.Range(0, size).Select(i => Cyclotomic.E(order, size - i))];
        Cyclotomic[][] rows = [.. nodes.Select(node => nodes.Select((_, power) => node.Pow(power)).ToArray())];
        Cyclotomic product = Combinations.Subsets(nodes, 2).Aggregate(Cyclotomic.One, (all, pair) => all * (pair[1] - pair[0]));
        Assert.Equal(product, LinearAlgebra.Determinant(rows));
    }

    [Fact]
    public void RankSolutionsAndNullSpaceAgreeWithAPlantedFactorisation() =>
        Gen.Select(Gen.Int[1, 4], Gen.Int[0, 2], Gen.Int[0, 2], Gen.SelectMany(Gen.OneOfConst(1, 4, 5, 12), m => Generators.Numbers(m).Array[60])).ForAll(25, x =>
        {
            // An identity block in each factor makes the product's rank their common size.
            (int rank, int height, int width, var draw) = (x.Item1, x.Item1 + x.Item2, x.Item1 + x.Item3, new Queue<Cyclotomic>(x.Item4));
            Cyclotomic[][] Tall(int count) =>
                [.. Enumerable.Range(0, count).Reverse().Select(i => Enumerable.Range(0, rank).Select(j => i >= rank ? draw.Dequeue() : i == j ? 1 : 0).ToArray())];
            (Cyclotomic[][] left, Cyclotomic[][] right) = (Tall(height), Tall(width));
            Cyclotomic[][] matrix = [.. left.Select(row => Times(right, row))];
            Cyclotomic[] target = Times(matrix, [.. Enumerable.Range(0, width).Select(_ => draw.Dequeue())]);
            Assert.Equal(rank, LinearAlgebra.Rank(matrix));
            Assert.Equal(target, Times(matrix, LinearAlgebra.Solve(matrix, target)!));
            IReadOnlyList<IReadOnlyList<Cyclotomic>> kernel = LinearAlgebra.NullSpace(matrix);
            Assert.Equal((width - rank, width - rank), (kernel.Count, LinearAlgebra.Rank(kernel)));
            Assert.All(kernel, vector => Assert.All(Times(matrix, vector), entry => Assert.True(entry.IsZero)));
            Assert.Equal(height > rank, LinearAlgebra.Solve(matrix, [target[0] + 1, .. target[1..]]) is null);
        });

    [Fact]
    public void AMisshapenMatrixIsRefused()
    {
        Assert.Throws<ArgumentException>(() => LinearAlgebra.Determinant([[1, 2]]));
        Assert.Throws<ArgumentException>(() => LinearAlgebra.Rank([[1, 2], [1]]));
        Assert.Throws<ArgumentException>(() => LinearAlgebra.Solve([[1]], [1, 2]));
    }

    private static Cyclotomic[] Times(Cyclotomic[][] rows, IReadOnlyList<Cyclotomic> x) =>
        [.. rows.Select(row => Cyclotomic.Sum(row.Zip(x, (a, b) => a * b)))];
}
