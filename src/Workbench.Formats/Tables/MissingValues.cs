using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>What programs write in place of a value that they lack.</summary>
internal static partial class MissingValues
{
    [GeneratedRegex(@"^(\(?[-+]?nan(\s*[-+,]\s*(nan|0|0\.0*)\s*[ij]?)?\)?|[#<]?n/?a>?|n\.a\.|null|none|nil|missing)$", RegexOptions.IgnoreCase)]
    private static partial Regex Word { get; }

    /// <summary>Whether a cell is such a word, which is then no title and no name of a column.</summary>
    public static bool IsWord(string cell) => Word.IsMatch(cell);

    /// <summary>The same, or a mark that means it in a row of data.</summary>
    public static bool IsMark(string cell) => IsWord(cell) || cell is "-" or "--" or "---" or "?" or "." or "—";

    public static InputException Refusal(string cell) => new(Words(UserText.Quote(cell)));

    public static InputException AtEmptyCell(int line) => new(Words($"line {line}: the empty cell"));

    private static string Words(string what) =>
        $"{what} is a missing value, and every value is needed. Fill it in, or keep only a stretch that has no gap";
}
