namespace Workbench.Research;

/// <summary>
/// Proves that no complex coefficients let a support of four or five tones emit 0 at every stage. A bin does so only
/// if its triple is a multiple of (1, t, t²), and its conjugate triple a multiple of (1, 1/t, 1/t²). Resultants turn
/// those conditions into two polynomials with a common root t. Their images in a prime field having none proves that
/// their resultant is not zero; proofs/resultants.md has the argument.
/// </summary>
internal sealed class Elimination
{
    // A polynomial of degree d in t is found from its values at d + 1 points. A reading is quadratic in t, so a condition,
    // which is a product of two readings, has coefficients of degree 4.
    private const int ConditionDegree = 4;

    // The resultant of two forms of degree m has degree m in the coefficients of each. Two quartics in u give 8·4 = 32,
    // and two binary quadratics 4·4 = 16.
    private const int TwoBinsDegree = (4 + 4) * ConditionDegree;
    private const int LineDegree = (2 + 2) * ConditionDegree;

    // The resultant of three conics has degree 2·2 in the coefficients of each, which gives 12·4 = 48.
    private const int PlaneDegree = (4 + 4 + 4) * ConditionDegree;

    private readonly Plan plan;
    private readonly WordField field;
    private readonly Interpolation interpolation;

    public Elimination(Plan plan)
    {
        this.plan = plan;
        field = new WordField(new PrimeField(plan.N, 1L << 40));
        interpolation = new Interpolation(field, PlaneDegree);
    }

    /// <summary>The method needs w = z2·z0/z1², and at least three tones in every bin.</summary>
    public static bool Applies(SurvivorSupports supports) =>
        supports.Plan.Shifts.Bezout == (-1, 1) && !supports.AllowsPairs && supports.Tones is 4 or 5;

    /// <summary>True is a proof; false is "cannot tell".</summary>
    public bool Excludes(ulong[] support)
    {
        int BinAt(int p) => Enumerable.Range(0, support.Length).Sum(i => support[i] % (ulong)p == 0 ? 1 << i : 0);
        int[] bins = [.. plan.Primes.Select(BinAt).Distinct()];
        ulong[] Column(ulong f) => [.. plan.Shifts.All.Select(s => field.Root(Modular.Multiply(f, (ulong)s, plan.N)))];
        return Excludes(bins, Array.ConvertAll(support, Column), Array.ConvertAll(support, f => Column(plan.N - f)));
    }

    /// <summary>The same for distinct bins, as bit masks of their tones, and the images of the columns of E and of its conjugate.</summary>
    public bool Excludes(int[] bins, ulong[][] columns, ulong[][] conjugates)
    {
        int all = (1 << columns.Length) - 1;
        (Side direct, Side mirror) = (new(field, columns, conjugate: false), new(field, conjugates, conjugate: true));
        int[] triples = [.. bins.Where(bin => int.PopCount(bin) == 3)];
        IEnumerable<bool> byTwoBins =
            from a in triples
            from b in triples
            where a < b && (a | b) == all && int.PopCount(a & b) == 1
            from third in bins.Except([a, b])
            select ExcludedByTwoBins(direct, mirror, Members(a), Members(b), third);
        bool ByOneBin(int pivot) => ExcludedByOneBin(direct, mirror, pivot, [.. bins.Where(bin => bin != pivot)]);
        return byTwoBins.Contains(true) || (bins.Length >= columns.Length - 1 && bins.Any(ByOneBin));
    }

    private static int[] Members(int bin) => [.. Enumerable.Range(0, 5).Where(i => ((bin >> i) & 1) != 0)];

    // Two bins of three tones that share one fix all five coefficients, as quadratics in their ratios t and u.
    // A third bin then has three conditions, each of degree 4 in t and in u.
    private bool ExcludedByTwoBins(Side direct, Side mirror, int[] first, int[] second, int third)
    {
        ulong[][][] z = direct.ThirdBin(first, second, third), c = mirror.ThirdBin(first, second, third);
        var one = new ulong[TwoBinsDegree + 1];
        var other = new ulong[TwoBinsDegree + 1];
        Span<ulong> zs = stackalloc ulong[9], cs = stackalloc ulong[9];
        Span<ulong> conic = stackalloc ulong[5], mirrored = stackalloc ulong[5], circle = stackalloc ulong[5];
        for (int t = 0; t < one.Length; t++)
        {
            ulong point = field.From((ulong)t);
            for (int i = 0; i < 9; i++)
            {
                zs[i] = field.Evaluate(z[i / 3][i % 3], point);
                cs[i] = field.Evaluate(c[i / 3][i % 3], point);
            }

            field.CrossDifference(zs[..3], zs[6..], zs[3..6], zs[3..6], conic);
            field.CrossDifference(cs[..3], cs[6..], cs[3..6], cs[3..6], mirrored);
            field.CrossDifference(zs[..3], cs[..3], zs[3..6], cs[3..6], circle);
            (one[t], other[t]) = (field.Resultant(conic, mirrored), field.Resultant(conic, circle));
        }

        // Where the shared tone's coefficient is zero, a third bin that holds the first one's other two tones passes
        // for every u. That coefficient therefore divides its conic, and four times the resultant; no survivor is a root of it.
        int shared = first.Intersect(second).First();
        bool degenerate = first.All(tone => tone == shared || ((third >> tone) & 1) != 0);
        return interpolation.HaveNoCommonRoot(one, other, direct.Numerator(first, shared), degenerate ? 4 : 0);
    }

    // One bin's ratio t leaves a line or a plane of coefficients. The other bins' conics must meet there.
    private bool ExcludedByOneBin(Side direct, Side mirror, int pivot, int[] others)
    {
        int dimension = direct.Count - 2, points = (dimension == 2 ? LineDegree : PlaneDegree) + 1;
        int[] members = Members(pivot);
        ulong[] Resultants(Side side) => [.. Enumerable.Range(0, points).Select(t =>
        {
            ulong[][] space = side.Kernel(members, t);
            ulong[][][] conics = [.. others.Take(dimension).Select(bin => side.Conic(space, bin))];
            return dimension == 2 ? field.Resultant(Binary(conics[0]), Binary(conics[1])) : field.ResultantOfConics(conics);
        })];
        ulong[] Binary(ulong[][] q) => [q[0][0], field.Add(q[0][1], q[1][0]), q[1][1]];
        return interpolation.HaveNoCommonRoot(Resultants(direct), Resultants(mirror), [], 0);
    }

    // The columns of E, or of its conjugate. On the conjugate side a ratio t stands for 1/t.
    private sealed class Side(WordField field, ulong[][] columns, bool conjugate)
    {
        public int Count => columns.Length;

        /// <summary>The coefficient of t^i·u^j in the third bin at shift s, as [s][j][i].</summary>
        public ulong[][][] ThirdBin(int[] first, int[] second, int third)
        {
            int shared = first.Intersect(second).First();
            ulong[][][] z = [.. Enumerable.Range(0, 3).Select(_ => new[] { new ulong[3], new ulong[3], new ulong[3] })];
            foreach (int tone in Members(third))
            {
                ulong[] inT = Numerator(first, first.Contains(tone) ? tone : shared);
                ulong[] inU = Numerator(second, second.Contains(tone) ? tone : shared);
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
            ulong point = field.From((ulong)t);
            (ulong below, ulong above) = conjugate ? (point, field.One) : (field.One, point);
            var equations = new ulong[2, Count];
            foreach (int i in bin)
            {
                equations[0, i] = field.Cross(below, columns[i][1], above, columns[i][0]);
                equations[1, i] = field.Cross(below, columns[i][2], above, columns[i][1]);
            }

            ulong Minor(int i, int j) => field.Cross(equations[0, i], equations[1, j], equations[0, j], equations[1, i]);
            var space = new ulong[Count - 2][];
            for (int free = 0, at = 0; free < Count; free++)
            {
                if (free != bin[0] && free != bin[1])
                {
                    ulong[] vector = space[at++] = new ulong[Count];
                    (vector[bin[0]], vector[bin[1]], vector[free]) = (Minor(bin[1], free), Minor(free, bin[0]), Minor(bin[0], bin[1]));
                }
            }

            return space;
        }

        /// <summary>The matrix of the form z0·z2 − z1² of a bin, on the span of some coefficient vectors.</summary>
        public ulong[][] Conic(ulong[][] space, int bin)
        {
            Span<ulong> z = stackalloc ulong[3 * space.Length];
            for (int n = 0; n < z.Length; n++)
            {
                for (int rest = bin; rest != 0; rest &= rest - 1)
                {
                    int i = int.TrailingZeroCount(rest);
                    z[n] = field.Add(z[n], field.Multiply(space[n / 3][i], columns[i][n % 3]));
                }
            }

            var form = new ulong[space.Length][];
            for (int i = 0; i < form.Length; i++)
            {
                form[i] = new ulong[form.Length];
                for (int j = 0; j < form.Length; j++)
                {
                    form[i][j] = field.Cross(z[3 * i], z[(3 * j) + 2], z[(3 * i) + 1], z[(3 * j) + 1]);
                }
            }

            return form;
        }

        /// <summary>Cramer's numerator for the triple (1, t, t²), by powers of t: the cross product of the other two columns.</summary>
        public ulong[] Numerator(int[] bin, int tone)
        {
            int at = Array.IndexOf(bin, tone);
            (ulong[] a, ulong[] b) = (columns[bin[(at + 1) % 3]], columns[bin[(at + 2) % 3]]);
            ulong[] cross = [field.Cross(a[1], b[2], a[2], b[1]), field.Cross(a[2], b[0], a[0], b[2]), field.Cross(a[0], b[1], a[1], b[0])];
            return conjugate ? [cross[2], cross[1], cross[0]] : cross;
        }
    }
}
