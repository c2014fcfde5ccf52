using System.Buffers;
using System.Runtime.CompilerServices;
using csFastFloat;

namespace Workbench.Formats;

/// <summary>Reads decimals as correctly rounded doubles, straight from a table's bytes.</summary>
internal static class PlainNumbers
{
    private static readonly SearchValues<byte> DecimalCharacters = SearchValues.Create("0123456789+-.,eE −"u8);
    private static readonly SearchValues<byte> LineCharacters = SearchValues.Create("0123456789+-.,eE \n"u8);

    /// <summary>Reads a, bj, a+bj, a + bj or (a+bj), with i or im for j. Whatever else a cell holds is an expression.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryRead(ReadOnlySpan<byte> text, out Complex value)
    {
        value = default;
        if (text is [(byte)'(', .. var inside, (byte)')'] && inside is [.., (byte)'j' or (byte)'i'])
        {
            text = inside;
        }

        if (!TryTake(ref text, out double first))
        {
            return false;
        }

        if (text.IsEmpty || IsSuffix(text))
        {
            value = text.IsEmpty ? new(first, 0) : new(0, first);
            return true;
        }

        // The second number may have a sign of its own: old versions of NumPy write 1+-2j.
        bool spaced = text is [(byte)' ', _, (byte)' ', ..];
        byte sign = text[spaced ? 1 : 0];
        text = text[(spaced ? 3 : 1)..];
        if (sign is not ((byte)'+' or (byte)'-') || !TryTake(ref text, out double second) || !IsSuffix(text))
        {
            return false;
        }

        value = new(first, sign == '-' ? -second : second);
        return true;
    }

    /// <summary>Whether a cell is written with the characters of a real decimal alone.</summary>
    public static bool IsReal(ReadOnlySpan<byte> text) => !text.ContainsAnyExcept(DecimalCharacters);

    /// <summary>Whether some lines have nothing but real decimals, parted by spaces or commas.</summary>
    public static bool AreReal(ReadOnlySpan<byte> lines) => !lines.ContainsAnyExcept(LineCharacters);

    private static bool IsSuffix(ReadOnlySpan<byte> text) => text is [(byte)'j' or (byte)'i'] or [(byte)'i', (byte)'m'];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryTake(ref ReadOnlySpan<byte> text, out double value)
    {
        value = 0;
        ReadOnlySpan<byte> digits = text is [(byte)'+' or (byte)'-', .. var unsigned] ? unsigned : text;
        if (digits is not [>= (byte)'0' and <= (byte)'9', ..] || !FastDoubleParser.TryParseDouble(digits, out int length, out value))
        {
            return false;
        }

        value = text[0] == '-' ? -value : value;
        text = digits[length..];
        return double.IsFinite(value);
    }
}
