namespace Workbench.Research;

/// <summary>
/// Finds a dependent set of a given size among the columns (ζ_M^(jσ)), or proves that there is none, given that no
/// smaller set is dependent. Translation and Galois maps keep dependence, so all but two of the columns are taken from
/// one set of each orbit, and <see cref="ParallelColumns"/> looks for the last two.
/// </summary>
internal sealed class DependenceSearch(int m, ulong[] shifts, CancellationToken cancellation, long primesAbove = 1L << 60)
{
    // Weighing a set costs about as much as trying this many columns.
    private const int WeighingCost = 16;

    // A search that cannot finish spends this share of its budget, in case a dependence turns up.
    private const double Glance = 0.01;

    private readonly SupportOrbits orbits = new(m, [.. Enumerable.Range(1, m - 1).Where(u => Modular.Gcd((ulong)u, (ulong)m) == 1)]);
    private readonly ParallelColumns columns = new(new PrimeField((ulong)m, primesAbove), m, shifts);

    /// <summary>About how many columns a whole search tries.</summary>
    public double Work(int size) =>
        (Orbits(size - 2) * m) + (WeighingCost * (double)Combinations.Count(m - 2, size - 4));

    /// <summary>A dependence with a column at 0; or else the number of orbits, if all were gone through.</summary>
    public (Tone[]? Found, long? Orbits) Run(int size, long budget, IProgress<double>? progress)
    {
        double allowed = Work(size) <= budget ? double.PositiveInfinity : Glance * budget, spent = 0;
        long done = 0;
        foreach (int[][] batch in Sets(size - 2).Chunk(Math.Max(2 * Environment.ProcessorCount, (1 << 21) / m)))
        {
            Tone[]?[] found = Cores.Map(batch.Length, true, i => orbits.Weight(batch[i]) > 0 ? Extend(batch[i]) : null);
            if (Array.Find(found, dependence => dependence is { Length: > 0 }) is { } first)
            {
                return (first, null);
            }

            int tried = found.Count(dependence => dependence is not null);
            (done, spent) = (done + tried, spent + ((double)tried * m) + (WeighingCost * batch.Length));
            progress?.Report(Math.Min(spent / Math.Min(allowed, Work(size)), 0.999));
            if (spent > allowed)
            {
                return (null, null);
            }
        }

        return (null, done);
    }

    private double Orbits(int size) => (double)Combinations.Count(m, size) / m / Primes.Totient((ulong)m);

    // Sets in small subgroups come first, since that is where dependences are likeliest.
    private IEnumerable<int[]> Sets(int size) => orbits.Representatives.Reverse().SelectMany(d => Completions([0, d], size));

    private IEnumerable<int[]> Completions(int[] start, int size)
    {
        cancellation.ThrowIfCancellationRequested();
        int least = start.Length > 2 ? start[^1] + 1 : 1;
        return start.Length == size
            ? [start]
            : Enumerable.Range(least, m - least)
                .Select(j => (int[])[.. start, j])
                .Where(set => orbits.IsNormal(set))
                .SelectMany(set => Completions(set, size));
    }

    // A dependence among a set and two more columns; empty if there is none. A false alarm sends the set to the next prime.
    private Tone[] Extend(int[] set)
    {
        cancellation.ThrowIfCancellationRequested();
        for (ParallelColumns filter = columns; filter.Suspect(set) is { } suspect; filter = filter.Next)
        {
            Cyclotomic[] RowAt(ulong shift) => [.. suspect.Select(j => Cyclotomic.E((ulong)m, (BigInteger)shift * j))];
            Cyclotomic[][] matrix = [.. shifts.Select(RowAt)];
            if (LinearAlgebra.NullSpace(matrix) is [var coefficients, ..])
            {
                return [.. suspect.Zip(coefficients, (j, c) => new Tone((ulong)j, c))];
            }
        }

        return [];
    }
}
