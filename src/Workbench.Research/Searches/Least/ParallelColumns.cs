using System.Buffers;

namespace Workbench.Research;

/// <summary>
/// Proves mod q that no two further columns make a set dependent. Two that do are parallel once the set's span is
/// divided out, so any two linear forms a and b that vanish on the set give them one ratio a/b. Distinct ratios for all
/// columns therefore prove independence, in one pass and not one for each pair.
/// </summary>
internal sealed class ParallelColumns
{
    private readonly PrimeField primeField;
    private readonly WordField field;
    private readonly ulong[] shifts;
    private readonly ulong[] roots;
    private ParallelColumns? next;

    public ParallelColumns(PrimeField primeField, int m, ulong[] shifts)
    {
        this.primeField = primeField;
        this.shifts = shifts;
        field = new WordField(primeField);
        roots = field.Roots(m);
    }

    /// <summary>The same over the next prime.</summary>
    public ParallelColumns Next => next ??= new(primeField.Next, roots.Length, shifts);

    /// <summary>The set with up to two more columns, which may be dependent; null proves that no two more make it so.</summary>
    public int[]? Suspect(int[] set)
    {
        ulong[][] columns = [.. set.Select(j => shifts.Select(shift => roots[shift * (ulong)j % (ulong)roots.Length]).ToArray())];
        ulong[][] forms = field.Kernel(columns, shifts.Length);
        if (forms.Length > shifts.Length - set.Length)
        {
            return set;
        }

        int m = roots.Length, slots = (int)BitOperations.RoundUpToPowerOf2((uint)(4 * m));
        (ulong[] space, int[] table) = (ArrayPool<ulong>.Shared.Rent(3 * m), ArrayPool<int>.Shared.Rent(slots));
        Span<ulong> a = space.AsSpan(0, m), b = space.AsSpan(m, m);
        var random = new SplitMix((ulong)primeField.Q);
        Evaluate(Mixture(forms, random), a);
        Evaluate(Mixture(forms, random), b);
        foreach (int j in set)
        {
            b[j] = field.One;
        }

        int[]? suspect = b.IndexOf(0UL) is var lost and >= 0 ? [.. set, lost] : null;
        if (suspect is null)
        {
            field.DivideAll(a, b, space.AsSpan(2 * m, m));
            suspect = Repeated(a, set, table.AsSpan(0, slots));
        }

        ArrayPool<ulong>.Shared.Return(space);
        ArrayPool<int>.Shared.Return(table);
        return suspect;
    }

    // A table with open addressing, which holds each column's number plus one.
    private static int[]? Repeated(ReadOnlySpan<ulong> ratios, int[] set, Span<int> table)
    {
        table.Clear();
        for (int j = 0; j < ratios.Length; j++)
        {
            if (ratios[j] == 0 && set.Contains(j))
            {
                continue;
            }

            int slot = (int)ratios[j] & (table.Length - 1);
            for (; table[slot] != 0; slot = (slot + 1) & (table.Length - 1))
            {
                if (ratios[table[slot] - 1] == ratios[j])
                {
                    return [.. set, table[slot] - 1, j];
                }
            }

            table[slot] = j + 1;
        }

        return null;
    }

    private ulong[] Mixture(ulong[][] forms, SplitMix random)
    {
        var sum = new ulong[shifts.Length];
        foreach (ulong[] form in forms)
        {
            field.AddMultiple(sum, form, random.Below((ulong)primeField.Q));
        }

        return sum;
    }

    // The form on every column.
    private void Evaluate(ulong[] form, Span<ulong> values)
    {
        values.Clear();
        for (int s = 0; s < shifts.Length; s++)
        {
            field.AddStrided(values, roots, (int)shifts[s], form[s]);
        }
    }
}
