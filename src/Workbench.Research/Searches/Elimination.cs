namespace Workbench.Research;

/// <summary>
/// Proves that no complex coefficients let a support of four or five tones emit 0 at every stage. A bin does so only
/// if its triple is a multiple of (1, t, t²), and its conjugate triple a multiple of (1, 1/t, 1/t²). Resultants turn
/// those conditions into two polynomials with a common root t. Their images in a prime field having none proves that
/// their resultant is not zero; proofs/six-tones.md has the argument.
/// </summary>
internal sealed class Elimination(Plan plan)
{
    private readonly WordField field = new(SparseRing.Of(plan.N).Field);

    /// <summary>True is a proof; false is "cannot tell".</summary>
    public bool Excludes(ulong[] support)
    {
        int all = (1 << support.Length) - 1;
        int[] bins = [.. plan.Primes.Select(p => Enumerable.Range(0, support.Length).Sum(i => support[i] % (ulong)p == 0 ? 1 << i : 0)).Distinct()];
        var direct = new Side(field, plan, support, conjugate: false);
        var mirror = new Side(field, plan, support, conjugate: true);
        int[] triples = [.. bins.Where(bin => int.PopCount(bin) == 3)];
        return (from a in triples
                from b in triples
                where a < b && (a | b) == all && int.PopCount(a & b) == 1
                from third in bins.Except([a, b])
                select ExcludedByTwoBins(direct, mirror, Members(a), Members(b), third)).Any(excluded => excluded)
            || (bins.Length >= support.Length - 1 && bins.Any(pivot => ExcludedByOneBin(direct, mirror, pivot, [.. bins.Where(bin => bin != pivot)])));
    }

    private static int[] Members(int bin) => [.. Enumerable.Range(0, 5).Where(i => ((bin >> i) & 1) != 0)];

    // Two bins of three tones that share one fix all five coefficients, as quadratics in their ratios t and u.
    // A third bin then has three conditions, each of degree 4 in t and in u.
    private bool ExcludedByTwoBins(Side direct, Side mirror, int[] first, int[] second, int third)
    {
        ulong[][][] z = direct.ThirdBin(first, second, third), c = mirror.ThirdBin(first, second, third);
        var one = new ulong[33];
        var other = new ulong[33];
        Span<ulong> zs = stackalloc ulong[9], cs = stackalloc ulong[9], conic = stackalloc ulong[5], mirrored = stackalloc ulong[5], circle = stackalloc ulong[5];
        for (int t = 0; t < one.Length; t++)
        {
            for (int i = 0; i < 9; i++)
            {
                (zs[i], cs[i]) = (field.Evaluate(z[i / 3][i % 3], t), field.Evaluate(c[i / 3][i % 3], t));
            }

            field.CrossDifference(zs[..3], zs[6..], zs[3..6], zs[3..6], conic);
            field.CrossDifference(cs[..3], cs[6..], cs[3..6], cs[3..6], mirrored);
            field.CrossDifference(zs[..3], cs[..3], zs[3..6], cs[3..6], circle);
            (one[t], other[t]) = (field.Resultant(conic, mirrored), field.Resultant(conic, circle));
        }

        return field.HaveNoCommonRoot(one, other);
    }

    // One bin's ratio t leaves a line or a plane of coefficients. The other bins' conics must meet there.
    private bool ExcludedByOneBin(Side direct, Side mirror, int pivot, int[] others)
    {
        int dimension = direct.Count - 2, points = dimension == 2 ? 17 : 49;
        ulong[] Resultants(Side side) => [.. Enumerable.Range(0, points).Select(t =>
        {
            ulong[][] space = side.Kernel(Members(pivot), t);
            ulong[][][] conics = [.. others.Take(dimension).Select(bin => side.Conic(space, bin))];
            return dimension == 2 ? field.Resultant(Binary(conics[0]), Binary(conics[1])) : field.ResultantOfConics(conics);
        })];
        ulong[] Binary(ulong[][] q) => [q[0][0], field.Add(q[0][1], q[1][0]), q[1][1]];
        return field.HaveNoCommonRoot(Resultants(direct), Resultants(mirror));
    }

    // The columns of E, or of its conjugate. On the conjugate side a ratio t stands for 1/t.
    private sealed class Side(WordField field, Plan plan, ulong[] support, bool conjugate)
    {
        private readonly ulong[][] columns = Array.ConvertAll(support, f => plan.Shifts.All
            .Select(s => field.Root(Modular.Multiply(conjugate ? plan.N - f : f, (ulong)s, plan.N))).ToArray());

        public int Count => columns.Length;

        /// <summary>The coefficient of t^i·u^j in the third bin at shift s, as [s][j][i].</summary>
        public ulong[][][] ThirdBin(int[] first, int[] second, int third)
        {
            int shared = first.Intersect(second).First();
            ulong[][][] z = [.. Enumerable.Range(0, 3).Select(_ => new[] { new ulong[3], new ulong[3], new ulong[3] })];
            foreach (int tone in Members(third))
            {
                ulong[] inT = Numerator(first, first.Contains(tone) ? tone : shared), inU = Numerator(second, second.Contains(tone) ? tone : shared);
                for (int n = 0; n < 27; n++)
                {
                    ref ulong entry = ref z[n / 9][n / 3 % 3][n % 3];
                    entry = field.Add(entry, field.Multiply(columns[tone][n / 9], field.Multiply(inU[n / 3 % 3], inT[n % 3])));
                }
            }

            return z;
        }

        /// <summary>Vectors, of degree 2 in t, that span the coefficients giving the bin the ratio t, or else are dependent.</summary>
        public ulong[][] Kernel(int[] bin, int t)
        {
            (ulong below, ulong above) = conjugate ? (field.Integer(t), field.Integer(1)) : (field.Integer(1), field.Integer(t));
            ulong Equation(int s, int i) => bin.Contains(i) ? field.Cross(below, columns[i][s + 1], above, columns[i][s]) : 0;
            ulong Minor(int i, int j) => field.Cross(Equation(0, i), Equation(1, j), Equation(0, j), Equation(1, i));
            return [.. Enumerable.Range(0, Count).Except(bin[..2]).Select(free =>
            {
                var vector = new ulong[Count];
                (vector[bin[0]], vector[bin[1]], vector[free]) = (Minor(bin[1], free), Minor(free, bin[0]), Minor(bin[0], bin[1]));
                return vector;
            })];
        }

        /// <summary>The matrix of the form z0·z2 − z1² of a bin, on the span of some coefficient vectors.</summary>
        public ulong[][] Conic(ulong[][] space, int bin)
        {
            var z = new ulong[space.Length, 3];
            for (int n = 0; n < space.Length * 3; n++)
            {
                for (int i = 0; i < Count; i++)
                {
                    z[n / 3, n % 3] = field.Add(z[n / 3, n % 3], ((bin >> i) & 1) == 0 ? 0 : field.Multiply(space[n / 3][i], columns[i][n % 3]));
                }
            }

            return [.. space.Select((_, i) => space.Select((_, j) => field.Cross(z[i, 0], z[j, 2], z[i, 1], z[j, 1])).ToArray())];
        }

        // Cramer's numerator for the triple (1, t, t²), by powers of t: the cross product of the other two columns.
        private ulong[] Numerator(int[] bin, int tone)
        {
            int at = Array.IndexOf(bin, tone);
            (ulong[] a, ulong[] b) = (columns[bin[(at + 1) % 3]], columns[bin[(at + 2) % 3]]);
            ulong[] cross = [field.Cross(a[1], b[2], a[2], b[1]), field.Cross(a[2], b[0], a[0], b[2]), field.Cross(a[0], b[1], a[1], b[0])];
            return conjugate ? [cross[2], cross[1], cross[0]] : cross;
        }
    }
}
