using System.CommandLine;
using System.Globalization;

namespace Workbench.Cli;

/// <summary>Converts the text of options and fields, in any locale, with messages that name the value.</summary>
internal static class Values
{
    /// <summary>An option's converted value, or the fallback where it is absent.</summary>
    public static T Get<T>(this ParseResult parsed, Option<string> option, Func<string, T> convert, T fallback) =>
        parsed.GetValue(option) is { } text ? InputException.At(option.Name, () => convert(text)) : fallback;

    /// <summary>An option's converted value, or the type's default where it is absent, as a required one never is.</summary>
    public static T Get<T>(this ParseResult parsed, Option<string> option, Func<string, T> convert) => parsed.Get<T>(option, convert, default!);

    /// <summary>A whole number, which may be written as an expression such as <c>1e7</c>.</summary>
    public static ulong Whole(string text)
    {
        text = text.Trim();
        if (ulong.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out ulong plain))
        {
            return plain;
        }

        if (text.Split(',', '.', ' ', '\u00a0', '\u202f', '\'') is [{ Length: >= 1 and <= 3 } head, .. { Length: > 0 } groups] && head != "0" && groups.All(g => g.Length == 3 && g.All(char.IsAsciiDigit)))
        {
            throw new InputException($"{InputException.Quote(text)} may have a thousands separator; write the digits alone");
        }

        return InputException.At($"{InputException.Quote(text)} is not a whole number", () => Cyclotomic.Parse(text).AsInteger()) switch
        {
            null => throw new InputException($"{InputException.Quote(text)} is not a whole number"),
            { Sign: < 0 } => throw new InputException($"{InputException.Quote(text)} is negative"),
            { } n => n <= ulong.MaxValue ? (ulong)n : throw new LimitExceededException($"{InputException.Quote(text)} is past the limit of 2^64 - 1. Use a smaller number."),
        };
    }

    public static ulong Positive(string text) => Whole(text) is var n and > 0 ? n : throw new InputException("the value must be at least 1");

    public static int Int(string text) => Whole(text) is var n and <= int.MaxValue
        ? (int)n
        : throw new LimitExceededException($"{InputException.Quote(text)} is past the limit of {int.MaxValue}. Use a smaller number.");

    /// <summary>A frequency of a signal of length n.</summary>
    public static ulong Frequency(string text, ulong n)
    {
        if (BigInteger.TryParse(text.Length < 100 ? text.Replace('−', '-') : "", NumberStyles.Integer, CultureInfo.InvariantCulture, out BigInteger f) ? f < 0 || f >= n : (f = Whole(text)) >= n)
        {
            throw new InputException($"the frequency {f} is outside [0, {n})");
        }

        return (ulong)f;
    }

    /// <summary>A number given as a stage prime. One that is too large to be checked as an int is judged here.</summary>
    public static int Prime(string text) => Whole(text) is var p && Primes.IsPrime(p) ? Plan.StagePrime(p) : throw new InputException($"the stage prime {p} is not prime");

    public static double Real(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double x) && double.IsFinite(x)
        ? x
        : throw new InputException($"{InputException.Quote(text)} is not a number such as 1e-9");

    public static T[] List<T>(string text, Func<string, T> item) =>
        text.Split(',', StringSplitOptions.TrimEntries) is var parts && Array.IndexOf(parts, "") < 0
            ? Array.ConvertAll(parts, part => item(part))
            : throw new InputException($"{InputException.Quote(text)} has an empty item");

    public static int[] PrimeList(string text) => List(text, Prime);

    public static Shifts Shifts(string text) => Shifts(List(text, Int));

    public static Shifts Shifts(int[] all) => all is [0, var middle, var last] ? new(middle, last) : throw new InputException("there must be three shifts, starting from 0, as in 0,31,63");

    /// <summary>The place of a name among the choices, in any letter case.</summary>
    public static int Choice(string text, string[] choices) => Array.IndexOf(choices, text.Trim().ToLowerInvariant()) is var index and >= 0
        ? index
        : throw new InputException($"{InputException.Quote(text)} is not one of {string.Join(", ", choices)}{InputException.Suggestion(text, choices)}");
}
