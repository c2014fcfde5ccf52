using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace Workbench.Formats;

/// <summary>Writes a signal's N time samples as test vectors, each part a correctly rounded double.</summary>
public static class SampleExport
{
    private const ulong Longest = 1 << 26;
    private const int Batch = 1 << 12;

    /// <summary>Writes a NumPy array of complex128.</summary>
    /// <exception cref="LimitExceededException">N is past 2^26, or a sample is outside the range of doubles.</exception>
    public static void WriteNpy(Signal signal, Stream output, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        // The header is padded so that the data starts at a multiple of 64 bytes.
        const int headerBytes = 128 - 10;
        string header = $"{{'descr': '<c16', 'fortran_order': False, 'shape': ({signal.N},), }}".PadRight(headerBytes - 1) + "\n";
        byte[] start = [.. NpyArray.Magic, 1, 0, headerBytes, 0, .. Encoding.ASCII.GetBytes(header)];
        Write(signal, output, start, AsBytes, progress, cancellation);
    }

    /// <summary>Writes a table under the header <c>re,im</c>, with the shortest decimals that read back as those doubles.</summary>
    /// <exception cref="LimitExceededException">N is past 2^26, or a sample is outside the range of doubles.</exception>
    public static void WriteCsv(Signal signal, Stream output, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Write(signal, output, [.. "re,im\n"u8], AsRow, progress, cancellation);

    private static byte[] AsBytes(Complex z)
    {
        var bytes = new byte[16];
        BinaryPrimitives.WriteDoubleLittleEndian(bytes, z.Real);
        BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(8), z.Imaginary);
        return bytes;
    }

    private static byte[] AsRow(Complex z) =>
        Encoding.ASCII.GetBytes(string.Create(CultureInfo.InvariantCulture, $"{z.Real:R},{z.Imaginary:R}\n").Replace('E', 'e'));

    private static void Write(
        Signal signal, Stream output, byte[] start, Func<Complex, byte[]> encode, IProgress<double>? progress, CancellationToken cancellation)
    {
        if (signal.N > Longest)
        {
            throw new LimitExceededException($"{signal.N} samples are past the limit of {Longest} for an export. Use a shorter plan.");
        }

        byte[] Encoded(ulong n)
        {
            cancellation.ThrowIfCancellationRequested();
            return signal.Sample(n).ToComplex() is var z && Complex.IsFinite(z)
                ? encode(z)
                : throw new LimitExceededException($"the sample {n} is past the limit of a double. Scale the signal down.");
        }

        output.Write(start);
        for (ulong first = 0; first < signal.N; first += Batch)
        {
            byte[][] batch = Cores.Map((int)Math.Min(Batch, signal.N - first), true, i => Encoded(first + (ulong)i));
            output.Write([.. batch.SelectMany(bytes => bytes)]);
            progress?.Report((double)(first + (ulong)batch.Length) / signal.N);
        }
    }
}
