using System.Text.RegularExpressions;

namespace Workbench.Research;

/// <summary>The paper, and the numbers that it prints for its LaTeX labels.</summary>
public static partial class Paper
{
    private static readonly Dictionary<string, string> Places = Load();

    /// <summary>Its authors and its title.</summary>
    public static string Citation =>
        "Aaron R. Flouro and Shawn P. Chadwick, \"Certificate-Governed CRT Sparse FFT: "
        + "Verified Global-Label Candidate Construction under Explicit Decoding Models\"";

    /// <summary>The text with each label, such as <c>thm:verifier-soundness</c>, as it is printed: <c>Theorem VI.3</c>.</summary>
    public static string Place(string labels) => Label().Replace(labels, label => Places.GetValueOrDefault(label.Value, label.Value));

    /// <summary>The labels that a name can mean: a label itself, <c>Theorem VI.3</c> or <c>VI.3</c>, in any letter case.</summary>
    internal static IEnumerable<string> LabelsOf(string name)
    {
        bool Is(string text) => text.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);
        return from place in Places
               let number = place.Value.Split(' ')[^1]
               where Is(place.Key) || Is(place.Value) || Is(number)
               select place.Key;
    }

    private static Dictionary<string, string> Load()
    {
        using var reader = new StreamReader(typeof(Paper).Assembly.GetManifestResourceStream("paper-numbers.tsv")!);
        string[] lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return lines.Skip(1).Select(line => line.Split('\t')).ToDictionary(cells => cells[0], cells => cells[1]);
    }

    [GeneratedRegex(@"\b[a-z]+:[-\w]+")]
    private static partial Regex Label();
}
