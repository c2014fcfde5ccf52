using System.Runtime.CompilerServices;

namespace Workbench.Engine;

/// <summary>The sizes that float arithmetic takes. Outside them a signal would overflow, or lose its digits or vanish.</summary>
internal static class FloatRange
{
    private const double Largest = 1e100, Smallest = 1e-250;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex NotTooLarge(Complex z) => Math.Abs(z.Real) < Largest && Math.Abs(z.Imaginary) < Largest
        ? z
        : throw new LimitExceededException(
            "a value is past the limit of 1e100 for float arithmetic. Scale the signal down, or use exact arithmetic.");

    /// <summary>Refuses values that are all tiny. Beside one of ordinary size, a tiny value is below any tolerance.</summary>
    public static void RequireSomeSize(ulong count, Func<ulong, Complex> rounded)
    {
        for (ulong i = 0; i < count; i++)
        {
            if (rounded(i).Magnitude >= Smallest)
            {
                return;
            }
        }

        if (count > 0)
        {
            throw new LimitExceededException(
                "the signal is below the limit of 1e-250 for float arithmetic. Scale it up, or use exact arithmetic.");
        }
    }

    /// <summary>A reader that looks at a tiny sample's neighbours, until it has met a sample of ordinary size.</summary>
    public static Func<ulong, Complex> Guarded(Signal signal, Func<ulong, Complex> rounded)
    {
        const ulong neighbours = 64;
        bool hasSize = false;
        return [MethodImpl(MethodImplOptions.AggressiveOptimization)] (ulong n) =>
        {
            Complex z = NotTooLarge(rounded(n));
            if (hasSize)
            {
                return z;
            }

            hasSize = z.Magnitude >= Smallest;
            if (!hasSize && !signal.Sample(n).IsZero)
            {
                ulong Near(ulong i) => Modular.Add(n, i, signal.N);
                RequireSomeSize(Math.Min(neighbours, signal.N), i => rounded(Near(i)));
                hasSize = true;
            }

            return z;
        };
    }
}
