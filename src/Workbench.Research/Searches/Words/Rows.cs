namespace Workbench.Research;

/// <summary>Operations on whole rows of residues, which are the inner loops of the searches.</summary>
internal static class Rows
{
    /// <summary>Adds a multiple of one row to another.</summary>
    public static void AddMultiple(this WordField field, Span<ulong> row, ReadOnlySpan<ulong> other, ulong factor)
    {
        Montgomery q = field.Modulus;
        for (int i = 0; i < row.Length; i++)
        {
            row[i] = q.Add(row[i], q.Multiply(other[i], factor));
        }
    }

    /// <summary>Adds factor·table[j·step] at each j, going round the table.</summary>
    public static void AddStrided(this WordField field, Span<ulong> row, ReadOnlySpan<ulong> table, int step, ulong factor)
    {
        Montgomery q = field.Modulus;
        for (int j = 0, at = 0; j < row.Length; j++)
        {
            row[j] = q.Add(row[j], q.Multiply(table[at], factor));
            at += step - table.Length;
            at += (at >> 31) & table.Length;
        }
    }

    /// <summary>Divides each entry by its own nonzero divisor, with one inverse in all (Montgomery 1987).</summary>
    public static void DivideAll(this WordField field, Span<ulong> row, ReadOnlySpan<ulong> divisors, Span<ulong> spare)
    {
        (Montgomery q, ulong product) = (field.Modulus, field.Integer(1));
        for (int j = 0; j < row.Length; j++)
        {
            (spare[j], product) = (q.Multiply(row[j], product), q.Multiply(product, divisors[j]));
        }

        ulong inverse = field.Inverse(product);
        for (int j = row.Length - 1; j >= 0; j--)
        {
            (row[j], inverse) = (q.Multiply(spare[j], inverse), q.Multiply(inverse, divisors[j]));
        }
    }
}
