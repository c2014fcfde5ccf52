using static Workbench.Tests.SmallField;

namespace Workbench.Tests;

public class FieldEchelonTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void ADeterminantIsTheExpansion(int size) => Entries.Array[size].Array[size].ForAll(100, rows =>
    {
        var inWords = new FieldEchelon<Montgomery, ulong>(Field.Words, Array.ConvertAll(rows, Words), size);
        Assert.Equal(Determinant(rows), Plain(inWords.Determinant));
        Assert.Equal(Determinant(rows), InLongResidues(rows, size).Determinant);
    });

    [Fact]
    public void ThePivotsAreTheLeftmostIndependentColumns() => Entries.Array[4].Array[0, 5].ForAll(200, rows =>
    {
        Pivots pivots = InLongResidues(rows, 4).Pivots;
        Assert.Equal(Enumerable.Range(0, 4).Where(c => Rank(rows, c + 1) > Rank(rows, c)), pivots.Columns);
        Assert.NotEqual(0, Determinant([.. pivots.Rows.Select(r => Array.ConvertAll(pivots.Columns, c => rows[r][c]))]));
    });

    [Fact]
    public void TheWeightsGiveAMultipleOfARightSide() =>
        Entries.Array[5].Array[3].Where(rows => Rank(rows, 3) == 3).ForAll(100, rows =>
        {
            int[] weights = [.. InLongResidues(rows, 3).Expressing(4, factor: 7).Select(weight => (int)weight)];
            Assert.All(rows, row => Assert.Equal(Reduce(7 * row[4]), Dot(row, weights)));
        });

    // Saved witnesses are written with the minors of these rows. The first is swapped to the end, behind the second.
    [Fact]
    public void ThePivotsRowsAreThoseOfEliminationWithSwaps() =>
        Assert.Equal([2, 1], InLongResidues([[0, 1], [0, 2], [1, 0]], 2).Pivots.Rows);

    private static FieldEchelon<LongResidues, BigInteger> InLongResidues(int[][] rows, int width) =>
        new(Prime.Residues, [.. rows.Select(row => Array.ConvertAll(row, a => (BigInteger)a))], width);
}
