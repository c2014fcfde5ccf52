namespace Workbench.Research;

/// <summary>
/// Proves that no complex coefficients a let a support emit 0 at every stage, by linear algebra alone. A bin's triple z
/// emits 0 when z·z* is a Toeplitz matrix, which is four linear equations in H = a·a*. If they leave solutions, H must
/// also have rank 1, and its 2 × 2 minors are linear in the products of two coordinates. Full rank mod q, at either
/// step, leaves only H = 0; proofs/findings.md has the argument.
/// </summary>
internal sealed class ToeplitzEquations(Plan plan)
{
    private readonly WordField field = new(new PrimeField(plan.N, 1L << 40));

    // Only where w = z2·z0/z1², or its inverse, is the label's equation linear in H. Equal magnitudes always are.
    private readonly bool usesLabel = plan.Shifts.Bezout is (-1, 1) or (1, -1);

    /// <summary>True is a proof; false is "cannot tell".</summary>
    public bool Excludes(ulong[] support)
    {
        int n = support.Length;
        ulong[] Column(ulong f) => [.. plan.Shifts.All.Select(s => field.Root(Modular.Multiply(f, (ulong)s, plan.N)))];
        (ulong[][] columns, ulong[][] conjugates) = (Array.ConvertAll(support, Column), Array.ConvertAll(support, f => Column(plan.N - f)));

        bool InBin(int p, int entry) => support[entry / n] % (ulong)p == 0 && support[entry % n] % (ulong)p == 0;

        // The entry (s, t) of z·z* less the entry (s + 1, t + 1), as a row over the entries of H.
        ulong[] Equation(int p, int s, int t)
        {
            var row = new ulong[n * n];
            for (int entry = 0; entry < row.Length; entry++)
            {
                (int i, int j) = (entry / n, entry % n);
                row[entry] = InBin(p, entry) ? field.Cross(columns[i][s], conjugates[j][t], columns[i][s + 1], conjugates[j][t + 1]) : 0;
            }

            return row;
        }

        IEnumerable<ulong[]> equations =
            from p in plan.Primes
            from s in Enumerable.Range(0, 2)
            from t in Enumerable.Range(0, 2)
            where s == t || usesLabel
            select Equation(p, s, t);

        // No equation has the entry of two tones that never share a bin, so such entries are left out.
        bool[] used = [.. Enumerable.Range(0, n * n).Select(entry => plan.Primes.Any(p => InBin(p, entry)))];
        ulong[][] kernel = field.Kernel(equations, n * n);
        ulong[][] solutions = [.. kernel.Where(x => x.Where((value, entry) => value != 0 && used[entry]).Any())];
        int products = solutions.Length * (solutions.Length + 1) / 2;
        return field.Kernel(Minors(solutions, used, n), products).Length == 0;
    }

    private IEnumerable<ulong[]> Minors(ulong[][] solutions, bool[] used, int n)
    {
        int[][] pairs = [.. Combinations.Subsets([.. Enumerable.Range(0, n)], 2)];
        return
            from rows in pairs
            from columns in pairs
            let corners = (int[])[.. rows.SelectMany(i => columns.Select(j => (i * n) + j))]
            where corners.All(entry => used[entry])
            select Minor(solutions, corners[0], corners[3], corners[1], corners[2]);
    }

    // H_a·H_b − H_c·H_d for H = Σ x_u·solutions[u], as a row over the products x_u·x_v with u ≤ v.
    private ulong[] Minor(ulong[][] solutions, int a, int b, int c, int d)
    {
        ulong Term(int u, int v) => field.Cross(solutions[u][a], solutions[v][b], solutions[u][c], solutions[v][d]);
        var row = new ulong[solutions.Length * (solutions.Length + 1) / 2];
        for (int v = 0, at = 0; v < solutions.Length; v++)
        {
            for (int u = 0; u <= v; u++)
            {
                row[at++] = u == v ? Term(u, u) : field.Add(Term(u, v), Term(v, u));
            }
        }

        return row;
    }
}
