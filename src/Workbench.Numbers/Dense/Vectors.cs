using System.Runtime.InteropServices;

namespace Workbench.Numbers;

/// <summary>Checked passes over coefficient vectors, on SIMD registers where the coefficients are words.</summary>
internal static class Vectors
{
    /// <summary>target[i] += source[i], ascending, so that a source lying below the target sees the new values.</summary>
    public static void Add<T>(Span<T> target, ReadOnlySpan<T> source, bool vectorise = true)
        where T : struct, IBinaryInteger<T>
    {
        int i = 0;
        if (typeof(T) == typeof(long) && vectorise)
        {
            Span<Vector<long>> to = MemoryMarshal.Cast<T, Vector<long>>(target[..source.Length]);
            ReadOnlySpan<Vector<long>> from = MemoryMarshal.Cast<T, Vector<long>>(source);
            Vector<long> overflow = Vector<long>.Zero;
            for (int v = 0; v < to.Length; v++)
            {
                Vector<long> a = to[v], b = from[v], sum = a + b;
                overflow |= (a ^ sum) & (b ^ sum);
                to[v] = sum;
            }

            i = Vector.LessThanAny(overflow, Vector<long>.Zero) ? throw new OverflowException() : to.Length * Vector<long>.Count;
        }

        for (; i < source.Length; i++)
        {
            target[i] = checked(target[i] + source[i]);
        }
    }

    /// <summary>target[i] −= source[i], descending, so that a source lying below the target shows its old values.</summary>
    public static void Subtract<T>(Span<T> target, ReadOnlySpan<T> source)
        where T : struct, IBinaryInteger<T>
    {
        int vectorised = typeof(T) == typeof(long) ? source.Length - (source.Length % Vector<long>.Count) : 0;
        for (int i = source.Length - 1; i >= vectorised; i--)
        {
            target[i] = checked(target[i] - source[i]);
        }

        if (typeof(T) == typeof(long))
        {
            Span<Vector<long>> to = MemoryMarshal.Cast<T, Vector<long>>(target[..vectorised]);
            ReadOnlySpan<Vector<long>> from = MemoryMarshal.Cast<T, Vector<long>>(source);
            Vector<long> overflow = Vector<long>.Zero;
            for (int v = to.Length - 1; v >= 0; v--)
            {
                Vector<long> a = to[v], b = from[v], difference = a - b;
                overflow |= (a ^ b) & (a ^ difference);
                to[v] = difference;
            }

            if (Vector.LessThanAny(overflow, Vector<long>.Zero))
            {
                throw new OverflowException();
            }
        }
    }

    /// <summary>Multiplies a truncated power series by 1 − x^d, or divides it.</summary>
    public static void Binomial<T>(Span<T> series, int d, bool divide)
        where T : struct, IBinaryInteger<T>
    {
        if (d >= series.Length)
        {
            return;
        }

        if (divide)
        {
            // A short stride would read registers that are still being stored.
            Add(series[d..], series[..^d], vectorise: d >= 8 * Vector<long>.Count);
        }
        else
        {
            Subtract(series[d..], series[..^d]);
        }
    }

    /// <summary>Adds x^shift·source to a polynomial mod x^M − 1, where M is the target's length.</summary>
    public static void AddRotated<T>(Span<T> target, ReadOnlySpan<T> source, int shift)
        where T : struct, IBinaryInteger<T>
    {
        int fitting = Math.Min(source.Length, target.Length - shift);
        Add(target[shift..], source[..fitting]);
        Add(target, source[fitting..]);
    }
}
