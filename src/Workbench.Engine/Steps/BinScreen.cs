namespace Workbench.Engine;

/// <summary>
/// The one-sided screen on one bin (def:exact-screen, def:total-recovery): equal magnitudes, root membership and
/// class consistency. A lone tone always passes; with the paper's shifts, some collisions pass too.
/// </summary>
internal sealed class BinScreen<T>(IArithmetic<T> arithmetic, Plan plan, Screen kind)
    where T : struct
{
    public int[] Shifts { get; } = kind == Screen.Paper ? [0, plan.Shifts.Middle, plan.Shifts.Last] : Consecutive(plan.K);

    /// <summary>Judges the occupied bin <paramref name="residue"/> of a view of the given size.</summary>
    public BinTrace Judge(T[] z, int residue, int size)
    {
        if (arithmetic.PreScreen(z, Shifts) is { } failure)
        {
            return new(residue, failure, null);
        }

        ulong? g = kind == Screen.Paper ? BezoutIndex(z) : CommonStep(z);
        return g is null ? new(residue, BinOutcome.NotARoot, null)
            : g % (ulong)size != (ulong)residue ? new(residue, BinOutcome.WrongClass, g)
            : new(residue, BinOutcome.Emitted, g);
    }

    private static int[] Consecutive(int k) => [.. Enumerable.Range(0, k + 1)];

    // The index of w = u1^a·u2^b, where u1 = z1/z0 and u2 = z2/z1. For the paper's shifts w = z63·z0/z31².
    private ulong? BezoutIndex(T[] z)
    {
        (long a, long b) = plan.Shifts.Bezout;

        // Costly products and high powers are needless where the steps are themselves roots.
        if ((arithmetic.AvoidsProducts || Math.Abs(a) + Math.Abs(b) > 2) && arithmetic.RootIndex(z[1], z[0]) is { } first && arithmetic.RootIndex(z[2], z[1]) is { } second)
        {
            return Modular.Reduce((a * (BigInteger)first) + (b * (BigInteger)second), arithmetic.N);
        }

        return arithmetic.RootIndex(PositivePart(z, [-a, a - b, b]), PositivePart(z, [a, b - a, -b]));
    }

    // ∏ z[i]^exponents[i] over the positive exponents, of which there is always one.
    private T PositivePart(T[] z, ReadOnlySpan<long> exponents)
    {
        T? product = null;
        for (int i = 0; i < z.Length; i++)
        {
            if (exponents[i] > 0)
            {
                T power = Power(z[i], exponents[i]);
                product = product is { } others ? arithmetic.Multiply(others, power) : power;
            }
        }

        return product!.Value;
    }

    private T Power(T z, long exponent)
    {
        if (exponent == 1)
        {
            return z;
        }

        T even = Power(arithmetic.Multiply(z, z), exponent / 2);
        return exponent % 2 == 0 ? even : arithmetic.Multiply(even, z);
    }

    // z[s + 1] − ω^g·z[s] is a sum of at most k exponentials with the tone g taken out. If it vanishes at k
    // consecutive shifts it is zero (Vandermonde), so g is the bin's only tone.
    private ulong? CommonStep(T[] z)
    {
        ulong? g = arithmetic.RootIndex(z[1], z[0]);
        for (int s = 1; g is not null && s + 1 < z.Length; s++)
        {
            g = arithmetic.RootIndex(z[s + 1], z[s]) == g ? g : null;
        }

        return g;
    }
}
