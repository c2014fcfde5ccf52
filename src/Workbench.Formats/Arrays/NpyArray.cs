using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>A NumPy .npy file of time samples. A sample is fetched only when it is read.</summary>
internal sealed partial class NpyArray
{
    private const int LongestHeader = 1 << 16;

    // So many samples are looked at when the file is opened; any other that is not finite is refused when it is read.
    private const ulong Inspected = 1 << 16;

    private readonly string name;
    private readonly Func<long, ulong> words;
    private readonly long start;
    private readonly char kind;
    private readonly int partBytes;
    private readonly bool bigEndian;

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
        (string header, int start) = Header(file.Head(LongestHeader));
        (char kind, int itemBytes, bool bigEndian) = TypeOf(header);
        BigInteger count = LengthOf(header);
        if (count * itemBytes != file.Length - start)
        {
            throw new InputException(
                $"the header promises {count} samples of {itemBytes} bytes, and {file.Length - start} bytes follow it");
        }

        Plan plan = options.ToPlan();
        if (count != plan.N || options.Columns is not (null or [Column.Value]))
        {
            throw new InputException(count != plan.N ? $"the array has {count} samples and N is {plan.N}" : "an array has one column, of values");
        }

        var array = new NpyArray(file, start, kind, itemBytes, bigEndian);
        bool floats = kind is 'f' or 'c';
        string type = kind switch { 'f' => "float", 'c' => "complex", 'i' => "int", _ => "uint" } + (8 * itemBytes);
        Signal signal = floats
            ? Signal.FromDoubles(plan.N, array.Float)
            : Signal.FromFunction(plan.N, n => array.Integer(n), n => (double)(Int128)array.Integer(n));
        return new(plan, signal)
        {
            Reading = $"{count} samples, as a NumPy array of {type}",
            LooksRounded = floats && array.HasLongMantissas(Math.Min(plan.N, Inspected)),
        };
    }

    private static (string Text, int End) Header(byte[] head)
    {
        int lengthBytes = head is [_, _, _, _, _, _, 1, ..] ? 2 : 4, first = Magic.Length + 2 + lengthBytes;
        if (head.Length < first || head[Magic.Length] is < 1 or > 3)
        {
            throw new InputException("the array is cut short, or has an unknown version of the .npy format");
        }

        long headerBytes = lengthBytes == 2
            ? BinaryPrimitives.ReadUInt16LittleEndian(head.AsSpan(8))
            : BinaryPrimitives.ReadUInt32LittleEndian(head.AsSpan(8));
        long end = first + headerBytes;
        return end <= head.Length
            ? (Encoding.Latin1.GetString(head, first, (int)end - first), (int)end)
            : throw new InputException("the array's header is longer than the file, or than any that NumPy writes for a vector");
    }

    private static (char Kind, int ItemBytes, bool BigEndian) TypeOf(string header)
    {
        string type = Type().Match(header).Groups[1].Value;
        bool isReal = type is "|i1" or "|u1" or "<i1" or "<u1" or ['<' or '>', 'i' or 'u' or 'f', '2' or '4' or '8'];
        bool isComplex = type is "<c8" or ">c8" or "<c16" or ">c16";
        if (isReal || isComplex)
        {
            return (type[1], int.Parse(type[2..], CultureInfo.InvariantCulture), type[0] == '>');
        }

        string what = type is [_, 'O', ..] ? "holds Python objects" : type == "" ? "has no plain type" : $"has the type {UserText.Quote(type)}";
        throw new InputException($"the array {what}, and only integers, floats and complex numbers are read; save x.astype(complex)");
    }

    private static BigInteger LengthOf(string header)
    {
        Match shape = Shape().Match(header);
        BigInteger[] sizes = [.. shape.Groups["size"].Captures.Select(size => BigInteger.Parse(size.Value, CultureInfo.InvariantCulture))];
        return !shape.Success ? throw new InputException("the array's header gives no shape")
            : sizes.Count(size => !size.IsOne) <= 1 ? sizes.Aggregate(BigInteger.One, BigInteger.Multiply)
            : throw new InputException(
                $"the array has the shape ({string.Join(", ", sizes)}), and must be a vector or one column; save x[:, 0], or x[:, 0] + 1j * x[:, 1]");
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
        return Complex.IsFinite(z) ? z : throw new InputException($"{name}: the sample {n} is not a finite number");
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
            found |= double.IsFinite(x)
                ? (Bits(part) & lowerHalf) != 0 && !double.IsInteger(x)
                : throw new InputException($"the sample {(kind == 'c' ? part / 2 : part)} is not a finite number");
        }

        return found;
    }

    [GeneratedRegex("""['"]descr['"]\s*:\s*['"]([^'"]*)['"]""")]
    private static partial Regex Type();

    [GeneratedRegex("""['"]shape['"]\s*:\s*\(\s*(?>(?<size>[0-9]{1,40})L?\s*,?\s*)*\)""")]
    private static partial Regex Shape();
}
