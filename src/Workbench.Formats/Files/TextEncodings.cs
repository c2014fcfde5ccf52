using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Workbench.Formats;

/// <summary>Brings text to UTF-8 from whatever encoding it was saved in.</summary>
internal static class TextEncodings
{
    // The control characters that no text has. A carriage return and an end-of-file mark are here too, since they need work.
    private static readonly SearchValues<byte> Controls =
        SearchValues.Create([0, 1, 2, 3, 4, 5, 6, 7, 8, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26]);

    /// <summary>The text with no byte-order mark and with \n line ends; null if the bytes are not text.</summary>
    public static byte[]? ToUtf8(byte[] bytes)
    {
        if (bytes.Length > 1 << 20 && IsPlain(bytes))
        {
            return bytes;
        }

        Encoding? encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            [not 0, 0, ..] when IsHalfZeros(bytes) => Encoding.Unicode,
            [0, not 0, ..] when IsHalfZeros(bytes) => Encoding.BigEndianUnicode,
            _ => System.Text.Unicode.Utf8.IsValid(bytes) ? null : Windows1252(),
        };
        byte[] text = encoding is null ? bytes : Encoding.Convert(encoding, Encoding.UTF8, bytes);
        if (text is not [0xEF, 0xBB, 0xBF, ..] && !text.AsSpan().ContainsAny(Controls))
        {
            return text;
        }

        text = WithUnixLineEnds(text.AsSpan(text is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0).TrimEnd((byte)0x1A));
        return text.AsSpan().ContainsAny(Controls) ? null : text;
    }

    // Printable ASCII, tabs and Unix line ends, as nearly every long table has, take one look.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsPlain(ReadOnlySpan<byte> bytes)
    {
        foreach (Vector<sbyte> some in MemoryMarshal.Cast<byte, Vector<sbyte>>(bytes))
        {
            Vector<sbyte> spaces = Vector.Equals(some, new((sbyte)'\n')) | Vector.Equals(some, new((sbyte)'\t'));
            if (Vector.LessThanAny(Vector.ConditionalSelect(spaces, new Vector<sbyte>((sbyte)' '), some), new((sbyte)' ')))
            {
                return false;
            }
        }

        return bytes[^Vector<sbyte>.Count..].ToArray().All(b => b is (>= 32 and < 128) or 9 or 10);
    }

    private static bool IsHalfZeros(byte[] bytes) => bytes.AsSpan().Count((byte)0) > bytes.Length / 3;

    private static byte[] WithUnixLineEnds(ReadOnlySpan<byte> text)
    {
        var result = new byte[text.Length - text.Count("\r\n"u8)];
        Span<byte> rest = result;
        for (int end; (end = text.IndexOf((byte)'\r')) >= 0; rest = rest[(end + 1)..])
        {
            text[..end].CopyTo(rest);
            rest[end] = (byte)'\n';
            text = text[(end + (text[end..].StartsWith("\r\n"u8) ? 2 : 1))..];
        }

        text.CopyTo(rest);
        return result;
    }

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
