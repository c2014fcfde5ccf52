namespace Workbench.Numbers;

// The Galois group.
internal sealed partial class SparseRing
{
    /// <summary>
    /// The group as a tower of cyclic steps: each unit, with the least power of it that the units before it make. Only for
    /// an order that a list can hold.
    /// </summary>
    public (int Unit, int Steps)[] GaloisTower => field ??= [.. Tower((int)Order)];

    /// <summary>Whether a quick look shows that a sum does not lie in Q(ζ_(M/p)). False proves nothing.</summary>
    public bool ShowsOutsideSubfield(RootSum a, ulong p)
    {
        ulong unit = FixingSubfield(p);
        bool Moves(ulong exponent) => Probe.At(a, Order, PrimeDivisors, exponent) != Probe.At(a, Order, PrimeDivisors, exponent, unit);
        return unit != 1 && (Moves(a.Largest.Exponent) || Moves(a.Exponent(a.Count / 2)) || Moves(a.Exponent(a.Count - 1)));
    }

    /// <summary>The same for a/b, which a map σ moves if a·σ(b) and σ(a)·b have different images.</summary>
    public bool ShowsOutsideSubfield(RootSum a, RootSum b, ulong p)
    {
        ulong unit = FixingSubfield(p);
        return !(((Field.Image(a) * Field.Image(b, unit)) - (Field.Image(a, unit) * Field.Image(b))) % Field.Q).IsZero;
    }

    // The units 1 + j·M/p fix the subfield, and one of the first two is a unit unless only 1 is.
    private ulong FixingSubfield(ulong p)
    {
        ulong rest = Order / p, unit = Modular.Add(1 % Order, rest % Order, Order);
        unit = unit % p == 0 ? Modular.Add(unit, rest % Order, Order) : unit;
        return unit % p == 0 ? 1 : unit;
    }

    private IEnumerable<(int Unit, int Steps)> Tower(int order)
    {
        HashSet<int> subgroup = [1 % order];
        for (int unit = 2; (ulong)subgroup.Count < Degree; unit++)
        {
            if (Modular.Gcd((ulong)unit, Order) != 1 || subgroup.Contains(unit))
            {
                continue;
            }

            int[] before = [.. subgroup];
            int steps = 1;
            for (long power = unit; !subgroup.Contains((int)power); power = power * unit % order, steps++)
            {
                subgroup.UnionWith([.. before.Select(h => (int)(h * power % order))]);
            }

            yield return (unit, steps);
        }
    }
}
