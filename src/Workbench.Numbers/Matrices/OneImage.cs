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
        return images.Any(row => row.Contains(null))
            ? null
            : Eliminate(field, Array.ConvertAll(images, row => Array.ConvertAll(row, x => x!.Value)));
    }

    private static Pivots Eliminate(PrimeField field, BigInteger[][] rows)
    {
        List<int> unused = [.. Enumerable.Range(0, rows.Length)], used = [], columns = [];
        for (int column = 0; unused.Count > 0 && column < rows[0].Length; column++)
        {
            if (unused.FindIndex(r => !rows[r][column].IsZero) is not (>= 0 and var place))
            {
                continue;
            }

            BigInteger[] pivotRow = rows[unused[place]];
            used.Add(unused[place]);
            columns.Add(column);
            unused.RemoveAt(place);
            BigInteger inverse = field.Inverse(pivotRow[column]);
            foreach (BigInteger[] row in unused.Select(r => rows[r]))
            {
                BigInteger factor = row[column] * inverse % field.Q;
                for (int c = column; c < row.Length; c++)
                {
                    row[c] = (row[c] - (factor * pivotRow[c])) % field.Q;
                }
            }
        }

        return new([.. used], [.. columns]);
    }
}
