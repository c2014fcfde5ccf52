using System.ComponentModel;

namespace Workbench.Engine;

/// <summary>The engine's reader and its FFT in double precision, for the layers above it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class InDoubles
{
    /// <summary>All the samples of a signal, read on all cores.</summary>
    /// <exception cref="LimitExceededException">The signal is too long for an FFT, or out of range for doubles.</exception>
    public static Complex[] All(Signal signal, CancellationToken cancellation)
    {
        Func<ulong, Complex> read = Reader(signal);
        if (signal.N > EngineLimits.FloatDenseLength)
        {
            throw new LimitExceededException($"{signal.N} samples are past the limit of {EngineLimits.FloatDenseLength} for an FFT.");
        }

        var samples = new Complex[signal.N];
        FloatDenseRoute.ReadAll(read, samples, _ => cancellation.ThrowIfCancellationRequested());
        return samples;
    }

    /// <summary>A reader of the sample x[n mod N].</summary>
    public static Func<ulong, Complex> Reader(Signal signal)
    {
        ArgumentNullException.ThrowIfNull(signal);
        Func<ulong, Complex> read = signal.Rounded();
        return n => read(n < signal.N ? n : n % signal.N);
    }

    /// <summary>Replaces samples by their DFT.</summary>
    public static void Transform(Span<Complex> data, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfZero(data.Length);
        FloatFft.Transform(data, _ => cancellation.ThrowIfCancellationRequested());
    }
}
