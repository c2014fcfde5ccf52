using System.ComponentModel;

namespace Workbench.Formats;

/// <summary>A user's own words, made fit to stand in a message.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class UserText
{
    private const int LongestQuote = 40, LongestName = 64;

    /// <summary>The text without control characters, which could drive a terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>The text in quotes, short and printable.</summary>
    public static string Quote(string text) => $"'{Printable(text.Length > LongestQuote ? text[..LongestQuote] + "..." : text)}'";

    /// <summary>"; did you mean …?" for the nearest of the choices, or <paramref name="otherwise"/> if none is near.</summary>
    public static string Suggestion(string typed, IEnumerable<string> choices, string otherwise = "")
    {
        string lower = typed.ToLowerInvariant();
        if (typed.Length > LongestName || choices.MinBy(choice => Distance(lower, choice)) is not { } best)
        {
            return otherwise;
        }

        bool near = Distance(lower, best) <= Math.Max(2, typed.Length / 3);
        bool begun = typed.Length >= 3 && best.StartsWith(lower, StringComparison.Ordinal);
        return near || begun ? $"; did you mean '{best}'?" : otherwise;
    }

    // Levenshtein's distance.
    private static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char c in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int replaced = diagonal + (c == b[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(Math.Min(row[j], row[j - 1]) + 1, replaced);
            }
        }

        return row[^1];
    }
}
