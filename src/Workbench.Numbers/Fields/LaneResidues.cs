using System.Runtime.CompilerServices;

namespace Workbench.Numbers;

/// <summary>Products modulo a q below 2^50, on all the lanes of a SIMD register at once.</summary>
/// <remarks>
/// SIMD lanes have no long product of words, so this cannot be <see cref="Montgomery"/>'s. Residues are integers held
/// in doubles, and no step rounds one. For |ab| ≤ q², the double h nearest to ab and the fused error ab − h together
/// are ab. With t the integer nearest to h/q as computed, h − tq is an integer below 3q/4, so a fused multiply-add
/// gives it exactly; adding the error, which is below q/8, leaves a residue in (−q, q).
/// </remarks>
internal readonly struct LaneResidues(ulong q)
{
    public const ulong Bound = 1UL << 50;

    // Adding and subtracting this rounds a number below 2^51 to an integer.
    private const double Rounder = 3L << 51;

    private readonly Vector<double> modulus = new(q), reciprocal = new(1.0 / q);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Multiply(Vector<double> a, Vector<double> b)
    {
        Vector<double> high = a * b;
        return Reduce(high) + Vector.FusedMultiplyAdd(a, b, -high);
    }

    /// <summary>ab + c. Here h is nearest to that, and ab − h is an integer below 2q, so it is exact too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> MultiplyAdd(Vector<double> a, Vector<double> b, Vector<double> c)
    {
        Vector<double> high = Vector.FusedMultiplyAdd(a, b, c);
        return Reduce(high) + (Vector.FusedMultiplyAdd(a, b, -high) + c);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Reduce(Vector<double> x)
    {
        var rounder = new Vector<double>(Rounder);
        Vector<double> negatedQuotient = rounder - Vector.FusedMultiplyAdd(x, reciprocal, rounder);
        return Vector.FusedMultiplyAdd(negatedQuotient, modulus, x);
    }
}
