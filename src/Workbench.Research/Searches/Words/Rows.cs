using System.Runtime.CompilerServices;

namespace Workbench.Research;

/// <summary>The inner loops of the searches, and the short steps in them.</summary>
internal static class Rows
{
    public static ulong Negate(this WordField field, ulong a) => field.Subtract(0, a);

    /// <summary>ab − cd.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Cross(this WordField field, ulong a, ulong b, ulong c, ulong d) =>
        field.Subtract(field.Multiply(a, b), field.Multiply(c, d));

    /// <summary>Adds a multiple of one row to another.</summary>
    public static void AddMultiple(this WordField field, Span<ulong> row, ReadOnlySpan<ulong> other, ulong factor)
    {
        for (int i = 0; i < row.Length; i++)
        {
            row[i] = field.Add(row[i], field.Multiply(other[i], factor));
        }
    }

    /// <summary>Adds factor·table[j·step] at each j, going round the table.</summary>
    public static void AddStrided(this WordField field, Span<ulong> row, ReadOnlySpan<ulong> table, int step, ulong factor)
    {
        for (int j = 0, at = 0; j < row.Length; j++)
        {
            row[j] = field.Add(row[j], field.Multiply(table[at], factor));
            at += step - table.Length;
            at += (at >> 31) & table.Length;
        }
    }

    /// <summary>Divides each entry by its own nonzero divisor, with one inverse in all (Montgomery 1987).</summary>
    public static void DivideAll(this WordField field, Span<ulong> row, ReadOnlySpan<ulong> divisors, Span<ulong> spare)
    {
        ulong product = field.One;
        for (int j = 0; j < row.Length; j++)
        {
            spare[j] = field.Multiply(row[j], product);
            product = field.Multiply(product, divisors[j]);
        }

        ulong inverse = field.Inverse(product);
        for (int j = row.Length - 1; j >= 0; j--)
        {
            row[j] = field.Multiply(spare[j], inverse);
            inverse = field.Multiply(inverse, divisors[j]);
        }
    }
}
