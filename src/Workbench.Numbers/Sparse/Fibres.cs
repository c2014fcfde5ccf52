namespace Workbench.Numbers;

/// <summary>
/// Operations along the p-fibres {e + a·M/p : 0 ≤ a &lt; p} of the exponents. The roots of a fibre add up
/// to zero, so one constant may be taken from all of its coefficients; taking the commonest leaves the
/// fewest terms.
/// </summary>
internal static class Fibres
{
    /// <summary>Shortens along each odd prime until no fibre gets shorter. The value is unchanged.</summary>
    public static Term<T>[] Shorten<T>(Term<T>[] terms, ulong order, ulong[] primes)
        where T : IBinaryInteger<T>
    {
        for (int before = int.MaxValue; terms.Length < before;)
        {
            before = terms.Length;
            foreach (ulong p in primes)
            {
                if (p > 2 && (ulong)terms.Length > p / 2 && MayFillHalfAFibre(terms, order / p, (int)p))
                {
                    terms = ShortenAlong(terms, order, (int)p);
                }
            }
        }

        return terms;
    }

    /// <summary>
    /// The DFT Σ_m samples[m]·ζ_p^(−rm) of prime length p. Multiplying by ζ_p moves a term within its
    /// fibre, so each fibre is transformed alone, with p additions for each of its terms.
    /// </summary>
    public static Term<T>[][] Transform<T>(Term<T>[][] samples, ulong order)
        where T : IBinaryInteger<T>
    {
        int p = samples.Length;
        ulong step = order / (ulong)p;
        Term<Cell<T>>[] cells = Arrange(samples, step);
        var fibre = new T[p];
        var outputs = new List<Term<T>>?[p];
        long total = 0;
        for (int start = 0, end; start < cells.Length; start = end)
        {
            end = EndOfFibre(cells, start);
            for (int r = 0; r < p; r++)
            {
                if (Accumulate(cells.AsSpan(start, end - start), fibre))
                {
                    total += Emit(fibre, cells[start].Exponent, step, outputs[r] ??= []);
                }
            }

            if (total > Limits.TransformTerms)
            {
                throw new LimitExceededException(
                    $"a transform of length {p} needs more than the limit of {Limits.TransformTerms} terms. The samples are far from sparse; use float arithmetic.",
                    Remedy.UseFloats);
            }
        }

        var bins = new Term<T>[p][];
        for (int r = 0; r < p; r++)
        {
            bins[r] = outputs[r] is { } terms ? Terms.Collect(terms.ToArray(), order) : [];
        }

        return bins;
    }

    // Sums one fibre for the current output, turns each cell on to the next output, and says whether
    // anything but a full coset is left.
    private static bool Accumulate<T>(Span<Term<Cell<T>>> cells, T[] fibre)
        where T : IBinaryInteger<T>
    {
        Array.Clear(fibre);
        int p = fibre.Length;
        foreach (ref Term<Cell<T>> term in cells)
        {
            ref Cell<T> cell = ref term.Coefficient;
            fibre[cell.Position] = checked(fibre[cell.Position] + cell.Value);
            int next = cell.Position - cell.Sample;
            cell.Position = next + (p & (next >> 31));
        }

        T first = fibre[0];
        foreach (T value in fibre)
        {
            if (value != first)
            {
                return true;
            }
        }

        return false;
    }

    // Fibres that share a counter only overstate each other, so false is certain, and saves a sort.
    private static bool MayFillHalfAFibre<T>(Term<T>[] terms, ulong step, int p)
    {
        var counters = new int[terms.Length];
        foreach (Term<T> term in terms)
        {
            if (++counters[Math.BigMul(term.Exponent % step * 0x9E3779B97F4A7C15, (ulong)counters.Length, out _)] > p / 2)
            {
                return true;
            }
        }

        return false;
    }

    private static Term<T>[] ShortenAlong<T>(Term<T>[] terms, ulong order, int p)
        where T : IBinaryInteger<T>
    {
        ulong step = order / (ulong)p;
        Term<Cell<T>>[] cells = Arrange([terms], step);
        var output = new List<Term<T>>(terms.Length);
        for (int start = 0, end; start < cells.Length; start = end)
        {
            end = EndOfFibre(cells, start);
            T[]? fibre = end - start > p / 2 ? new T[p] : null;
            for (int i = start; i < end; i++)
            {
                Cell<T> cell = cells[i].Coefficient;
                if (fibre is null)
                {
                    output.Add(new(cells[i].Exponent + ((ulong)cell.Position * step), cell.Value));
                }
                else
                {
                    fibre[cell.Position] = cell.Value;
                }
            }

            if (fibre is not null)
            {
                Emit(fibre, cells[start].Exponent, step, output);
            }
        }

        return output.Count < terms.Length ? Terms.Collect(output.ToArray(), order) : terms;
    }

    // The terms of all samples, sorted by the least exponent of their fibre.
    private static Term<Cell<T>>[] Arrange<T>(Term<T>[][] samples, ulong step)
    {
        int count = 0;
        foreach (Term<T>[] sample in samples)
        {
            count = checked(count + sample.Length);
        }

        var cells = new Term<Cell<T>>[count];
        for (int m = 0, i = 0; m < samples.Length; m++)
        {
            foreach (Term<T> term in samples[m])
            {
                ulong position = term.Exponent / step;
                cells[i++] = new(term.Exponent - (position * step), new Cell<T> { Position = (int)position, Sample = m, Value = term.Coefficient });
            }
        }

        Terms.Sort(cells);
        return cells;
    }

    private static int EndOfFibre<T>(Term<T>[] cells, int start)
    {
        int end = start + 1;
        while (end < cells.Length && cells[end].Exponent == cells[start].Exponent)
        {
            end++;
        }

        return end;
    }

    private static int Emit<T>(T[] fibre, ulong least, ulong step, List<Term<T>> output)
        where T : IBinaryInteger<T>
    {
        T common = Commonest(fibre);
        int before = output.Count;
        for (int a = 0; a < fibre.Length; a++)
        {
            if (fibre[a] != common)
            {
                output.Add(new(least + ((ulong)a * step), checked(fibre[a] - common)));
            }
        }

        return output.Count - before;
    }

    // Zero wins ties, so that a fibre changes only when it gets shorter.
    private static T Commonest<T>(T[] fibre)
        where T : IBinaryInteger<T>
    {
        (T best, int most) = (T.Zero, Occurrences(fibre, T.Zero, 0));
        for (int a = 0; a + most < fibre.Length; a++)
        {
            if (fibre[a] != best && Occurrences(fibre, fibre[a], a) is var count && count > most)
            {
                (best, most) = (fibre[a], count);
            }

            // In a long fibre, a value common enough to matter shows among the first few.
            if (a == 64)
            {
                break;
            }
        }

        return best;
    }

    private static int Occurrences<T>(T[] fibre, T value, int from)
        where T : IBinaryInteger<T>
    {
        int count = 0;
        for (int a = from; a < fibre.Length; a++)
        {
            count += fibre[a] == value ? 1 : 0;
        }

        return count;
    }

    private struct Cell<T>
    {
        public int Position;
        public int Sample;
        public T Value;
    }
}
