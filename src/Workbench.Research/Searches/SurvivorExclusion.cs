namespace Workbench.Research;

/// <summary>The outcome of trying to exclude every survivor with a given number of tones.</summary>
/// <param name="Supports">The supports examined: at least one from every class under translation and Galois maps.</param>
/// <param name="Undecided">The supports that were not excluded.</param>
internal sealed record Exclusion(long Supports, IReadOnlyList<ulong[]> Undecided);

/// <summary>
/// Goes through every support of four or five tones that could make the label 0 survive, and asks
/// <see cref="Elimination"/> to exclude it for all complex coefficients; proofs/six-tones.md has the argument.
/// </summary>
internal static class SurvivorExclusion
{
    private const long MostSupports = 200_000_000;

    /// <summary>Whether the method covers a plan: w is z2·z0/z1², and no pair of tones can pass.</summary>
    public static bool AppliesTo(Plan plan) =>
        plan.Shifts.Bezout == (-1, 1) && plan.Primes.Count <= 6 && Phantoms.Gaps(plan.Shifts).All(gap => Modular.Gcd(plan.N, (ulong)gap) == 1);

    public static Exclusion Run(Plan plan, int tones, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        List<int[]> patterns = Patterns(plan.Primes.Count, tones);
        long total = patterns.Sum(pattern => plan.Primes.Select((p, l) => Outside(pattern, l).Length == 2 ? p - 1L : 1).Aggregate((a, b) => Math.Min(a * b, MostSupports)));
        if (total >= MostSupports)
        {
            throw new LimitExceededException($"{tones} tones have more supports than the limit of {MostSupports}. Use fewer or smaller primes.");
        }

        var elimination = new Elimination(plan);
        long done = 0;
        List<ulong[]>[] undecided = Cores.Map(patterns.Count, true, i =>
        {
            List<ulong[]> left = [];
            foreach (ulong[] support in Supports(plan, patterns[i]))
            {
                cancellation.ThrowIfCancellationRequested();
                if (Interlocked.Increment(ref done) is var count && count % 4096 == 0)
                {
                    progress?.Report((double)count / total);
                }

                if (!elimination.Excludes(support))
                {
                    left.Add(support);
                }
            }

            return left;
        });
        return new(done, [.. undecided.SelectMany(left => left)]);
    }

    // For each tone, the set of stages at which it is outside the label's bin. No set is empty, for that tone would be
    // the label, and none is full, for the other tones would then be a smaller survivor. The sets ascend, since the
    // tones have no order, and each stage keeps at least three tones.
    private static List<int[]> Patterns(int stages, int tones)
    {
        List<int[]> patterns = [[]];
        for (int t = 0; t < tones; t++)
        {
            patterns =
            [
                .. from pattern in patterns
                   from mask in Enumerable.Range(1, (1 << stages) - 2)
                   where mask >= pattern.LastOrDefault()
                   let longer = (int[])[.. pattern, mask]
                   where Enumerable.Range(0, stages).All(l => Outside(longer, l).Length <= tones - 3)
                   select longer,
            ];
        }

        return patterns;
    }

    private static int[] Outside(int[] pattern, int stage) => [.. Enumerable.Range(0, pattern.Length).Where(t => ((pattern[t] >> stage) & 1) != 0)];

    // At each stage a Galois map takes the first nonzero residue to 1, and leaves the second free.
    private static IEnumerable<ulong[]> Supports(Plan plan, int[] pattern)
    {
        int[][] outside = [.. plan.Primes.Select((_, l) => Outside(pattern, l))];
        foreach (int[] second in Combinations.Product(plan.Primes.Select((p, l) => Enumerable.Range(1, outside[l].Length == 2 ? p - 1 : 1))))
        {
            var support = new ulong[pattern.Length];
            for (int l = 0; l < outside.Length; l++)
            {
                for (int i = 0; i < outside[l].Length; i++)
                {
                    support[outside[l][i]] = Modular.Add(support[outside[l][i]], plan.N / (ulong)plan.Primes[l] * (ulong)(i == 0 ? 1 : second[l]), plan.N);
                }
            }

            if (support.Distinct().Count() == support.Length)
            {
                yield return support;
            }
        }
    }
}
