namespace Workbench.Numbers;

/// <summary>A term of one of several samples, by its position a in its fibre {e + a·M/p}.</summary>
internal struct Cell<T>(int sample, int position, T value)
{
    public int Sample = sample;
    public int Position = position;
    public T Value = value;

    /// <summary>The terms of all samples, each under the least exponent of its fibre, sorted by fibre, sample and position.</summary>
    public static Term<Cell<T>>[] Arrange(Term<T>[][] samples, ulong step)
    {
        int count = 0;
        foreach (Term<T>[] sample in samples)
        {
            count = checked(count + sample.Length);
        }

        Term<Cell<T>>[] cells = GC.AllocateUninitializedArray<Term<Cell<T>>>(count);
        for (int m = 0, i = 0; m < samples.Length; m++)
        {
            foreach (Term<T> term in samples[m])
            {
                (ulong position, ulong least) = Math.DivRem(term.Exponent, step);
                cells[i++] = new(least, new Cell<T>(m, (int)position, term.Coefficient));
            }
        }

        TermSort.Sort<Cell<T>>(cells);
        return cells;
    }

    public static int EndOfFibre(Term<Cell<T>>[] cells, int start)
    {
        int end = start + 1;
        while (end < cells.Length && cells[end].Exponent == cells[start].Exponent)
        {
            end++;
        }

        return end;
    }
}
