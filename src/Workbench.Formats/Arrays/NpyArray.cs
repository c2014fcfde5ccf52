using System.Buffers.Binary;

namespace Workbench.Formats;

/// <summary>A NumPy .npy file of time samples. A sample is fetched only when it is read.</summary>
internal sealed class NpyArray
{
    // So many samples are looked at when the file is opened; any other that is not finite is refused when it is read.
    private const ulong Inspected = 1 << 16;

    private readonly string name;
    private readonly Func<long, ulong> words;
    private readonly long start;
    private readonly char kind;
    private readonly int partBytes;
    private readonly bool bigEndian;
    private Action<string>? warnOfOverload;

    private NpyArray(InputFile file, long start, char kind, int itemBytes, bool bigEndian)
    {
        (name, this.start, this.kind, this.bigEndian) = (file.Name, start, kind, bigEndian);
        partBytes = kind == 'c' ? itemBytes / 2 : itemBytes;
        words = file.Words(partBytes);
    }

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public static bool Is(InputFile file) => file.Head(Magic.Length).AsSpan().SequenceEqual(Magic);

    public static SignalInput Read(InputFile file, ReadOptions options)
    {
        (int start, char kind, int itemBytes, bool bigEndian, BigInteger count) = NpyHeader.Read(file);
        if (count * itemBytes != file.Length - start)
        {
            throw new InputException(
                $"the header promises {count} samples of {itemBytes} bytes, and {file.Length - start} bytes follow it");
        }

        Plan plan = (options.LacksLength && count > 0 ? options with { N = (ulong)count } : options).ToPlan();
        if (count != plan.N || options.Columns is not (null or [Column.Value]))
        {
            throw new InputException(count != plan.N ? $"the array has {count} samples and N is {plan.N}" : "an array has one column, of values");
        }

        var array = new NpyArray(file, start, kind, itemBytes, bigEndian) { warnOfOverload = options.Warn };
        bool floats = kind is 'f' or 'c';
        string type = kind switch { 'f' => "float", 'c' => "complex", 'i' => "int", _ => "uint" } + (8 * itemBytes);
        Signal signal = floats
            ? Signal.FromDoubles(plan.N, array.Float)
            : Signal.FromFunction(plan.N, n => array.Integer(n), n => (double)(Int128)array.Integer(n));
        return new(plan, signal)
        {
            Reading = $"{count} samples, as a NumPy array of {type}",
            IsReal = kind != 'c',
            LooksRounded = floats && array.HasLongMantissas(Math.Min(plan.N, Inspected)),
        };
    }

    private ulong Bits(ulong part)
    {
        ulong word = words(start + ((long)part * partBytes));
        return bigEndian ? BinaryPrimitives.ReverseEndianness(word) >> (64 - (8 * partBytes)) : word;
    }

    private BigInteger Integer(ulong n)
    {
        int unused = 64 - (8 * partBytes);
        return kind == 'u' ? Bits(n) : (long)(Bits(n) << unused) >> unused;
    }

    private Complex Float(ulong n)
    {
        Complex z = kind == 'c' ? new Complex(Part(2 * n), Part((2 * n) + 1)) : Part(n);
        NoteOverload(z, n);
        return Complex.IsFinite(z) ? z : throw new InputException($"{name}: the sample {n} is not a finite number");
    }

    // Once is enough, from whichever thread meets one first.
    private void NoteOverload(Complex z, ulong n)
    {
        if (Overloads.IsMark(z))
        {
            Interlocked.Exchange(ref warnOfOverload, null)?.Invoke(Overloads.Warning($"the sample {n}"));
        }
    }

    private double Part(ulong part) => partBytes switch
    {
        2 => (double)BitConverter.UInt16BitsToHalf((ushort)Bits(part)),
        4 => BitConverter.UInt32BitsToSingle((uint)Bits(part)),
        _ => BitConverter.UInt64BitsToDouble(Bits(part)),
    };

    // A number that was meant exactly, such as 0.25, leaves the lower half of its mantissa empty.
    private bool HasLongMantissas(ulong samples)
    {
        ulong lowerHalf = (1UL << (partBytes == 2 ? 5 : partBytes == 4 ? 11 : 26)) - 1;
        bool found = false;
        for (ulong part = 0; part < (kind == 'c' ? 2 * samples : samples); part++)
        {
            double x = Part(part);
            NoteOverload(x, kind == 'c' ? part / 2 : part);
            found |= double.IsFinite(x)
                ? (Bits(part) & lowerHalf) != 0 && !double.IsInteger(x)
                : throw new InputException($"the sample {(kind == 'c' ? part / 2 : part)} is not a finite number");
        }

        return found;
    }
}
