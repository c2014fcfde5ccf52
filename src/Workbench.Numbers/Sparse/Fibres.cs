namespace Workbench.Numbers;

/// <summary>
/// Shortening along the p-fibres {e + a·M/p : 0 ≤ a &lt; p} of the exponents. The roots of a fibre add up
/// to zero, so one constant may be taken from all of its coefficients; taking the commonest leaves the
/// fewest terms. For example, in order 3 the coefficients (5, 2, 2) become (3, 0, 0).
/// </summary>
internal static class Fibres
{
    // Below this, a sum is short enough as it is, and keeps the form that it was given.
    private const int LongSum = 16;

    /// <summary>Shortens along each odd prime until no fibre gets shorter. The value is unchanged.</summary>
    public static Term<T>[] Shorten<T>(Term<T>[] terms, ulong order, ulong[] primes)
        where T : IBinaryInteger<T>
    {
        if (terms.Length >= LongSum && IsDense(terms.Length, order))
        {
            return ThroughBasis(terms, (int)order, primes, keepIfShorter: true);
        }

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

    /// <summary>Whether a sum has enough terms to be worth a list with a place for every root.</summary>
    public static bool IsDense(int terms, ulong order) => order <= Limits.PowerBasisOrder && order <= 8 * (ulong)terms;

    /// <summary>
    /// The sum by way of its coordinates in an integral basis, so that it is empty if it is zero, and its coefficients
    /// have no common factor that the number itself lacks, nor lack one that it has.
    /// </summary>
    public static Term<T>[] ThroughBasis<T>(Term<T>[] terms, int order, ulong[] primes, bool keepIfShorter)
        where T : IBinaryInteger<T>
    {
        T[] coefficients = Terms.Scatter(terms, order);
        foreach (ulong p in primes)
        {
            if (p > 2)
            {
                ClearOnePlace(coefficients, (int)p);
            }
        }

        for (bool changed = true; changed;)
        {
            changed = false;
            foreach (ulong p in primes)
            {
                changed |= p > 2 && TakeMajorities(coefficients, (int)p);
            }
        }

        Term<T>[] reduced = Terms.Gather<T>(coefficients, (ulong)order);
        return keepIfShorter && 2 * terms.Length < reduced.Length ? terms : reduced;
    }

    /// <summary>Adds what is left of a fibre once its commonest coefficient is taken from all, and says how many terms that is.</summary>
    public static int Emit<T>(T[] fibre, ulong least, ulong step, List<Term<T>> output)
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

    // The basis is the roots whose exponent, mod each prime power of M, has a leading digit other than p − 1. The
    // fibres of one prime keep the digits of the others, so each prime can be cleared in turn.
    private static void ClearOnePlace<T>(T[] coefficients, int p)
        where T : IBinaryInteger<T>
    {
        int order = coefficients.Length, step = order / p, power = (int)Primes.PowerDividing((ulong)p, (ulong)order);
        for (int block = power - (power / p); block < order; block += power)
        {
            for (int e = block; e < block + (power / p); e++)
            {
                if (!T.IsZero(coefficients[e]))
                {
                    TakeFromFibre(coefficients, e % step, step, coefficients[e]);
                }
            }
        }
    }

    // Boyer and Moore's vote finds the only value that can fill more than half of a fibre.
    private static bool TakeMajorities<T>(T[] coefficients, int p)
        where T : IBinaryInteger<T>
    {
        (int step, bool changed) = (coefficients.Length / p, false);
        for (int least = 0; least < step; least++)
        {
            (T leader, int lead) = (T.Zero, 0);
            for (int e = least; e < coefficients.Length; e += step)
            {
                leader = lead == 0 ? coefficients[e] : leader;
                lead += coefficients[e] == leader ? 1 : -1;
            }

            int votes = 0;
            for (int e = least; lead > 0 && !T.IsZero(leader) && e < coefficients.Length; e += step)
            {
                votes += coefficients[e] == leader ? 1 : 0;
            }

            if (2 * votes > p)
            {
                TakeFromFibre(coefficients, least, step, leader);
                changed = true;
            }
        }

        return changed;
    }

    private static void TakeFromFibre<T>(T[] coefficients, int least, int step, T constant)
        where T : IBinaryInteger<T>
    {
        for (int e = least; e < coefficients.Length; e += step)
        {
            coefficients[e] = checked(coefficients[e] - constant);
        }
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
        Term<Cell<T>>[] cells = Cell<T>.Arrange([terms], step);
        var output = new List<Term<T>>(terms.Length);
        for (int start = 0, end; start < cells.Length; start = end)
        {
            end = Cell<T>.EndOfFibre(cells, start);
            T[]? fibre = end - start > p / 2 ? new T[p] : null;
            foreach ((ulong least, Cell<T> cell) in cells.AsSpan(start, end - start))
            {
                if (fibre is null)
                {
                    output.Add(new(least + ((ulong)cell.Position * step), cell.Value));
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

    // Zero wins ties, so that a fibre changes only when it gets shorter.
    private static T Commonest<T>(T[] fibre)
        where T : IBinaryInteger<T>
    {
        // In a long fibre, a value common enough to matter shows among the first few.
        const int tried = 65;
        (T best, int most) = (T.Zero, Occurrences(fibre, T.Zero, 0));
        for (int a = 0; a < tried && a + most < fibre.Length; a++)
        {
            if (fibre[a] != best && Occurrences(fibre, fibre[a], a) is var count && count > most)
            {
                (best, most) = (fibre[a], count);
            }
        }

        return best;
    }

    private static int Occurrences<T>(T[] fibre, T value, int from)
        where T : IBinaryInteger<T> => fibre.AsSpan(from).Count(value);
}
