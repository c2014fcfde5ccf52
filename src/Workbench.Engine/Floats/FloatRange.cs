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
            "a value is past the limit of 1e100 for float arithmetic. Scale the signal down; only exact runs have no such limit.");

    /// <summary>Refuses values that are all tiny. Beside one of ordinary size, a tiny value is below any tolerance.</summary>
    public static void RequireSomeSize(IEnumerable<Complex> values)
    {
        if (!values.Any(z => z.Magnitude >= Smallest))
        {
            throw new LimitExceededException(
                "the signal is below the limit of 1e-250 for float arithmetic. Scale it up; only exact runs have no such limit.");
        }
    }

    /// <summary>A reader that, if the first nonzero sample it meets is tiny, looks all over the signal for one that is not.</summary>
    public static Func<ulong, Complex> Guarded(Signal signal, Func<ulong, Complex> rounded)
    {
        ulong searched = signal.IsStored ? 1UL << 28 : 1UL << 18;
        bool hasSize = false;
        return [MethodImpl(MethodImplOptions.AggressiveOptimization)] (ulong n) =>
        {
            Complex z = NotTooLarge(rounded(n));
            if (hasSize)
            {
                return z;
            }

            if (z.Magnitude >= Smallest)
            {
                hasSize = true;
            }
            else if (z != 0 || !signal.Sample(n).IsZero)
            {
                RequireSomeSize(Scatter.Times(signal.N, searched).Select(rounded));
                hasSize = true;
            }

            return z;
        };
    }
}
