using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>What a .npy file says of its array. One that is no vector of numbers is refused, with the NumPy that makes it one.</summary>
internal sealed partial record NpyHeader(int Start, char Kind, int ItemBytes, bool BigEndian, BigInteger Count)
{
    private const int LongestHeader = 1 << 16;

    public static NpyHeader Read(InputFile file)
    {
        (string text, int end) = Text(file.Head(LongestHeader));
        Match type = NumberType().Match(text);
        return !type.Success ? throw OtherType(text) : new(
            end,
            type.Groups["kind"].Value[0],
            int.Parse(type.Groups["bytes"].Value, CultureInfo.InvariantCulture),
            type.Groups["order"].Value == ">",
            LengthOf(text));
    }

    private static (string Text, int End) Text(byte[] head)
    {
        int lengthBytes = head is [_, _, _, _, _, _, 1, ..] ? 2 : 4, first = NpyArray.Magic.Length + 2 + lengthBytes;
        if (head.Length < first || head[NpyArray.Magic.Length] is < 1 or > 3)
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

    private static InputException OtherType(string header)
    {
        string[] fields = [.. Field().Matches(header).Select(field => field.Groups[1].Value)];
        if (header.Contains("[(", StringComparison.Ordinal))
        {
            string? Named(Sense sense) => Array.Find(fields, field => ColumnNames.SenseOf(field) == sense);
            string samples = Named(Sense.Real) is { } re && Named(Sense.Imaginary) is { } im ? $"x['{re}'] + 1j * x['{im}']"
                : fields.Length > 0 ? $"x['{Named(Sense.Value) ?? fields[^1]}']"
                : "x[x.dtype.names[-1]]";
            return new($"the array has named fields, and the samples must stand alone; save {samples}");
        }

        string type = Type().Match(header).Groups[1].Value;
        string what = type is [_, 'O', ..] ? "holds Python objects" : type == "" ? "has no plain type" : $"has the type {UserText.Quote(type)}";
        return new($"the array {what}, and only integers, floats and complex numbers are read; save x.astype(complex)");
    }

    private static BigInteger LengthOf(string header)
    {
        Match shape = Shape().Match(header);
        BigInteger[] sizes = [.. shape.Groups["size"].Captures.Select(size => BigInteger.Parse(size.Value, CultureInfo.InvariantCulture))];
        return !shape.Success ? throw new InputException("the array's header gives no shape")
            : sizes.Count(size => !size.IsOne) <= 1 ? sizes.Aggregate(BigInteger.One, BigInteger.Multiply)
            : throw new InputException($"the array has the shape ({string.Join(", ", sizes)}), and must be a vector or one column; save {Slices(sizes)}");
    }

    // Time runs along the longest axis. An axis of two may hold two channels, or the two parts of one.
    private static string Slices(BigInteger[] sizes)
    {
        int time = Array.IndexOf(sizes, sizes.Max()), pair = Array.LastIndexOf(sizes, (BigInteger)2);
        string Slice(int part) => $"x[{string.Join(", ", sizes.Select((_, axis) => axis == time ? ":" : axis == pair ? $"{part}" : "0"))}]";
        return pair < 0 || pair == time ? Slice(0) : $"{Slice(0)}, or {Slice(0)} + 1j * {Slice(1)}";
    }

    // With no mark of the byte order, or with =, it is the machine's own.
    [GeneratedRegex("""['"]descr['"]\s*:\s*['"](?<order>[<>=|]?)((?<kind>[iu])(?<bytes>[1248])|(?<kind>f)(?<bytes>[248])|(?<kind>c)(?<bytes>8|16))['"]""")]
    private static partial Regex NumberType();

    // A name that could be read as code stays out of a message.
    [GeneratedRegex("""\(['"]([\w ]{1,40})['"],""")]
    private static partial Regex Field();

    [GeneratedRegex("""['"]descr['"]\s*:\s*['"]([^'"]*)['"]""")]
    private static partial Regex Type();

    [GeneratedRegex("""['"]shape['"]\s*:\s*\(\s*(?>(?<size>[0-9]{1,40})L?\s*,?\s*)*\)""")]
    private static partial Regex Shape();
}
