using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Workbench.Engine;

/// <summary>Euclidean lengths that neither overflow nor lose their small terms.</summary>
internal static class Norms
{
    /// <summary>|scale·z|².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Squared(Complex z, double scale)
    {
        (double x, double y) = (z.Real * scale, z.Imaginary * scale);
        return (x * x) + (y * y);
    }

    /// <summary>A power of two that brings the largest part near 1, or at least above 2^−75.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Scale(ReadOnlySpan<Complex> values)
    {
        Vector128<double> largest = default;
        foreach (Vector128<double> parts in MemoryMarshal.Cast<Complex, Vector128<double>>(values))
        {
            largest = Vector128.MaxNative(largest, Vector128.Abs(parts));
        }

        return Math.ScaleB(1, -Math.Max(Math.ILogB(Math.Max(largest[0], largest[1])), -1000));
    }

    /// <summary>The length of a vector of m entries, to within a share of (m + 4)·2^−53.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Length(ReadOnlySpan<Complex> values)
    {
        (double scale, double sum) = (Scale(values), 0);
        foreach (Complex z in values)
        {
            sum += Squared(z, scale);
        }

        return Math.Sqrt(sum) / scale;
    }
}
