namespace Workbench.Research;

/// <summary>One stage of the residue-tuple cascade.</summary>
/// <param name="Prime">The stage prime.</param>
/// <param name="Residues">The bins that pass the pre-screen.</param>
/// <param name="Modulus">The product Q of the primes so far.</param>
/// <param name="Tuples">The accepted tuples, each as its residue mod Q, ascending. Each lifts to N/Q frequencies.</param>
public sealed record CascadeStage(int Prime, IReadOnlyList<int> Residues, ulong Modulus, IReadOnlyList<ulong> Tuples);

/// <summary>The rule that the paper supersedes (Proposition A.2): keep residues without labels, and combine them by CRT.</summary>
public static class TupleCascade
{
    private const int MostTuples = 1 << 22;

    /// <summary>Runs the cascade on the engine's own pre-screen.</summary>
    /// <exception cref="LimitExceededException">There are more than 2^22 tuples.</exception>
    public static IReadOnlyList<CascadeStage> Run(Plan plan, Signal signal) => Run(plan, signal, new());

    internal static IReadOnlyList<CascadeStage> Run(Plan plan, Signal signal, RunOptions options)
    {
        ScreenTraits screen = options.ToScreen().Traits;
        options = options with { KeepValues = !screen.TestsMagnitudes };
        List<CascadeStage> stages = [];
        (ulong modulus, IReadOnlyList<ulong> tuples) = (1, [0]);
        foreach (int p in plan.Primes)
        {
            IEnumerable<BinTrace> bins = SparseFft.Stage(plan, signal, p, options).Bins;
            int[] residues = [.. bins.Where(bin => Bins.HasEqualMagnitudes(bin, screen)).Select(bin => bin.Residue)];
            if ((long)tuples.Count * residues.Length > MostTuples)
            {
                throw new LimitExceededException(
                    $"the cascade passes the limit of {MostTuples} tuples at stage {p}. Use fewer tones or stages.");
            }

            tuples = [.. tuples.SelectMany(t => residues.Select(r => Modular.Combine(t, modulus, (ulong)r, (ulong)p))).Order()];
            modulus *= (ulong)p;
            stages.Add(new(p, residues, modulus, tuples));
        }

        return stages;
    }
}
