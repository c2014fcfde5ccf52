using System.ComponentModel;
using System.Globalization;

namespace Workbench.Formats;

/// <summary>Reads the text of one field or option, in any locale. Bad text throws an <see cref="InputException"/> that quotes it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TextValues
{
    /// <summary>A whole number from 0, which may be written as an expression such as <c>1e7</c>.</summary>
    public static ulong Whole(string text)
    {
        if (ulong.TryParse(text.AsSpan().Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out ulong plain))
        {
            return plain;
        }

        BigInteger n = Signed(text.Trim());
        return n.Sign < 0 ? throw new InputException($"{UserText.Quote(text)} is negative")
            : n > ulong.MaxValue ? throw TooLarge(text, "2^64 - 1")
            : (ulong)n;
    }

    /// <summary>A whole number from 1.</summary>
    public static ulong Positive(string text) =>
        Whole(text) is var n and > 0 ? n : throw new InputException("the value must be at least 1");

    /// <summary>A whole number from 0 to 2^31 − 1.</summary>
    public static int Small(string text) => Whole(text) is var n and <= int.MaxValue ? (int)n : throw TooLarge(text, $"{int.MaxValue}");

    /// <summary>A frequency of a signal of length n. A negative one, −f, is n − f.</summary>
    public static ulong Frequency(string text, ulong n)
    {
        BigInteger f = ulong.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out ulong plain) ? plain : Signed(text.Trim());
        return f < n && -f < n ? Modular.Reduce(f, n) : throw new InputException(f.Sign < 0
            ? $"the frequency {UserText.Quote(text)} is outside (-{n}, 0), where -f stands for N - f"
            : $"the frequency {(f <= ulong.MaxValue ? $"{f}" : UserText.Quote(text))} is outside [0, {n})");
    }

    /// <summary>A stage prime.</summary>
    public static int Prime(string text)
    {
        ulong p = Whole(text);
        return !Primes.IsPrime(p) ? throw new InputException($"the stage prime {p} is not prime")
            : p <= (ulong)Plan.LargestPrime ? (int)p
            : throw new LimitExceededException(
                $"the stage prime {p} is past the limit of {Plan.LargestPrime}. Use more stages with smaller primes.");
    }

    /// <summary>A finite double.</summary>
    public static double Real(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double x) && double.IsFinite(x)
            ? x
            : throw new InputException($"{UserText.Quote(text)} is not a number such as 1e-9");

    /// <summary>Items with commas between them.</summary>
    public static T[] List<T>(string text, Func<string, T> item)
    {
        string[] parts = text.Split(',', StringSplitOptions.TrimEntries);
        return Array.IndexOf(parts, "") < 0
            ? Array.ConvertAll(parts, part => item(part))
            : throw new InputException($"{UserText.Quote(text)} has an empty item");
    }

    /// <summary>The paper's kind of shifts: three, from 0.</summary>
    public static Shifts Triple(IReadOnlyList<int> shifts) => shifts is [0, var middle, var last]
        ? new(middle, last)
        : throw new InputException("there must be three shifts, starting from 0, as in 0,31,63");

    /// <summary>A value's nearest doubles, as the shortest expression that reads back as them.</summary>
    public static string Doubles(Cyclotomic value)
    {
        Complex z = value.ToComplex();
        return string.Create(CultureInfo.InvariantCulture, $"{z.Real:R}{(z.Imaginary < 0 ? '-' : '+')}{Math.Abs(z.Imaginary):R}*i").Replace('E', 'e');
    }

    /// <summary>One of the choices, which are in lower case, given in any letter case.</summary>
    public static string Choice(string text, params string[] choices) => text.Trim().ToLowerInvariant() is var name && choices.Contains(name)
        ? name
        : throw new InputException(
            $"{UserText.Quote(text)} is not one of {string.Join(", ", choices)}{UserText.Suggestion(text, choices)}");

    private static BigInteger Signed(string text)
    {
        string[] groups = text.TrimStart('-', '−').Split(',', '.', ' ', '\u00a0', '\u202f', '\'');
        bool grouped = groups is [{ Length: >= 1 and <= 3 } and not "0", _, ..]
            && groups[1..].All(group => group.Length == 3 && group.All(char.IsAsciiDigit));
        if (grouped)
        {
            throw new InputException($"{UserText.Quote(text)} may have a thousands separator; write the digits alone");
        }

        string fault = $"{UserText.Quote(text)} is not a whole number";
        return InputException.At(fault, () => Cyclotomic.Parse(text).AsInteger()) ?? throw new InputException(fault);
    }

    private static LimitExceededException TooLarge(string text, string limit) =>
        new($"{UserText.Quote(text)} is past the limit of {limit}. Use a smaller number.");
}
