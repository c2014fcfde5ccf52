using System.Runtime.CompilerServices;

namespace Workbench.Numbers;

/// <summary>The two steps of which elimination and long division are made.</summary>
internal static class ResidueRows
{
    /// <summary>Multiplies a row by a factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale<TField, T>(this TField field, Span<T> row, T factor)
        where TField : struct, IResidues<T>
    {
        foreach (ref T entry in row)
        {
            entry = field.Times(entry, factor);
        }
    }

    /// <summary>Takes a multiple of another row from the start of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractMultiple<TField, T>(this TField field, Span<T> row, ReadOnlySpan<T> other, T factor)
        where TField : struct, IResidues<T>
        where T : INumberBase<T>
    {
        if (T.IsZero(factor))
        {
            return;
        }

        for (int i = 0; i < other.Length; i++)
        {
            row[i] = field.Minus(row[i], field.Times(factor, other[i]));
        }
    }
}
