namespace Workbench.Numbers;

/// <summary>
/// A matrix of any order, by its image in one prime field. A minor whose image is not zero is not zero, so the pivots found
/// there bound the rank from below, and prove it if it is full.
/// </summary>
internal static class OneImage
{
    /// <summary>The order that holds every entry; null if it is past the limit.</summary>
    public static ulong? CommonOrder(Cyclotomic[][] matrix)
    {
        ulong order = 1;
        return matrix.All(row => Array.TrueForAll(row, x => x.Order == order || Modular.TryLcm(order, x.Order, out order))) ? order : null;
    }

    /// <summary>The pivots of the image; null if there is no common order, or a denominator has the image 0.</summary>
    public static Pivots? PivotsOf(Cyclotomic[][] matrix)
    {
        if (CommonOrder(matrix) is not { } order)
        {
            return null;
        }

        PrimeField field = SparseRing.Of(order).Field;
        BigInteger?[][] images = Array.ConvertAll(matrix, row => Array.ConvertAll(row, field.Image));
        if (images.Any(row => row.Contains(null)))
        {
            return null;
        }

        BigInteger[][] rows = Array.ConvertAll(images, row => Array.ConvertAll(row, image => image!.Value));
        int width = matrix.Length == 0 ? 0 : matrix[0].Length;
        return new FieldEchelon<LongResidues, BigInteger>(field.Residues, rows, width).Pivots;
    }
}
