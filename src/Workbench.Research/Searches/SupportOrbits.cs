namespace Workbench.Research;

/// <summary>
/// Picks one support from each orbit of subsets of Z_M under translation and a group of units, and weighs it.
/// </summary>
/// <remarks>
/// The nonzero differences fall into orbits of the units, ranked largest first. A support is in normal form when it
/// holds 0 and the representative of the best-ranked orbit among its differences. Of its normal forms, the one
/// whose other tones are lexicographically least stands for the orbit.
/// </remarks>
internal sealed class SupportOrbits
{
    private readonly int m;
    private readonly int[] units;
    private readonly int[] rank;
    private readonly int[] transporter;
    private readonly int[][] stabilisers;

    public SupportOrbits(int m, int[] units)
    {
        (this.m, this.units, rank, transporter) = (m, units, new int[m], new int[m]);
        int[] inverses = Array.ConvertAll(units, u => (int)Modular.Inverse((ulong)u, (ulong)m));
        List<(int Representative, int[] Stabiliser)> orbits = [];
        for (int d = 1; d < m; d++)
        {
            if (transporter[d] == 0)
            {
                for (int i = 0; i < units.Length; i++)
                {
                    (transporter[Times(units[i], d)], rank[Times(units[i], d)]) = (inverses[i], d);
                }

                orbits.Add((d, [.. units.Where(u => Times(u, d) == d)]));
            }
        }

        orbits = [.. orbits.OrderBy(orbit => orbit.Stabiliser.Length)];
        Representatives = [.. orbits.Select(orbit => orbit.Representative)];
        stabilisers = [.. orbits.Select(orbit => orbit.Stabiliser)];
        Dictionary<int, int> places = Representatives.Index().ToDictionary(r => r.Item, r => r.Index);
        for (int d = 0; d < m; d++)
        {
            rank[d] = d == 0 ? -1 : places[rank[d]];
        }
    }

    /// <summary>The least difference of each orbit, by rank.</summary>
    public int[] Representatives { get; }

    /// <summary>Whether there is no symmetry at all, so that each ascending support stands for itself. The only unit is then 1.</summary>
    public bool IsTrivial { get; init; }

    /// <summary>Whether the tones are distinct and no difference outranks that of the first two.</summary>
    public bool IsNormal(ReadOnlySpan<int> support)
    {
        if (IsTrivial)
        {
            return Ascends(support);
        }

        foreach (int a in support)
        {
            int equal = 0;
            foreach (int b in support)
            {
                if (a == b ? ++equal > 1 : rank[Minus(a, b)] < rank[support[1]])
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>
    /// For 0, a representative and other tones ascending: the number of supports that hold 0 in its orbit if it is the
    /// one that stands for them, and otherwise 0.
    /// </summary>
    public long Weight(ReadOnlySpan<int> support)
    {
        if (!IsNormal(support))
        {
            return 0;
        }

        if (IsTrivial)
        {
            return 1;
        }

        int best = rank[support[1]], symmetries = 0;
        Span<int> image = stackalloc int[support.Length - 2];
        foreach (int origin in support)
        {
            foreach (int partner in support)
            {
                foreach (int fixer in rank[Minus(partner, origin)] == best ? stabilisers[best] : [])
                {
                    Map(support, origin, partner, Times(fixer, transporter[Minus(partner, origin)]), image);
                    int order = image.SequenceCompareTo(support[2..]);
                    if (order < 0)
                    {
                        return 0;
                    }

                    symmetries += order == 0 ? 1 : 0;
                }
            }
        }

        // The orbit has M·|units|/symmetries supports, and each holds 0 for size/M of its translations.
        return symmetries == 0 ? 0 : (long)support.Length * units.Length / symmetries;
    }

    private static bool Ascends(ReadOnlySpan<int> support) => support is not [var a, var b, ..] || (a < b && Ascends(support[1..]));

    private void Map(ReadOnlySpan<int> support, int origin, int partner, int unit, Span<int> image)
    {
        int count = 0;
        foreach (int tone in support)
        {
            if (tone != origin && tone != partner)
            {
                int value = Times(unit, Minus(tone, origin)), at = count++;
                for (; at > 0 && image[at - 1] > value; at--)
                {
                    image[at] = image[at - 1];
                }

                image[at] = value;
            }
        }
    }

    private int Minus(int a, int b) => a >= b ? a - b : a - b + m;

    private int Times(int a, int b) => (int)((ulong)a * (ulong)b % (ulong)m);
}
