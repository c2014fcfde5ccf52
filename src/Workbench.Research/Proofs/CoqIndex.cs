using System.Globalization;
using System.Text.RegularExpressions;

namespace Workbench.Research;

/// <summary>Something that a Coq file declares.</summary>
/// <param name="Kind">Coq's word for it, such as <c>prf</c> for a theorem, <c>def</c> or <c>ax</c>.</param>
/// <param name="Name">Its name, after those of the modules that it is in.</param>
internal sealed record Declaration(string Kind, string Name);

/// <summary>
/// All that a file declares, by Coq's own account of compiling it. The .glob index lists even what a functor or a sealed
/// module hides, and the timings show each command as Coq parsed it, so no comment can be mistaken for one.
/// </summary>
internal sealed partial class CoqIndex
{
    private static readonly string[] Inspected = ["prf", "def", "ax", "inst", "ind", "rec", "corec", "coind", "variant", "scheme"];

    private readonly (int From, int To, string Text)[] commands;

    public CoqIndex(IEnumerable<string> glob, string timings)
    {
        commands = [.. Timing().Matches(timings).Select(line => (Place(line, "from"), Place(line, "to"), line.Groups["text"].Value))];
        Match[] entries = [.. glob.Select(line => Entry().Match(line)).Where(entry => entry.Success)];
        HashSet<string> signatures = [.. entries.Where(entry => entry.Groups["kind"].Value == "modtype").Select(FullName)];

        // A parameter of a module type only asks for something, and a command under Fail leaves nothing behind.
        bool IsRequest(Match entry) => entry.Groups["kind"].Value == "ax" && signatures.Contains(entry.Groups["module"].Value);
        bool IsUndone(Match entry) => commands.Any(command =>
            command.From <= Place(entry, "at") && Place(entry, "at") < command.To && command.Text.StartsWith("Fail~", StringComparison.Ordinal));
        Declarations =
        [
            .. from entry in entries
               where Inspected.Contains(entry.Groups["kind"].Value) && !IsRequest(entry) && !IsUndone(entry)
               select new Declaration(entry.Groups["kind"].Value, FullName(entry)),
        ];
    }

    public IReadOnlyList<Declaration> Declarations { get; }

    /// <summary>Whether a proof is admitted, even one that nothing can use.</summary>
    public bool HasAdmitted => commands.Any(command => command.Text is "Admitted." || command.Text.StartsWith("Admit~Obl", StringComparison.Ordinal));

    /// <summary>Why the declarations are not the whole story of the file; null if they are.</summary>
    public string? Gap
    {
        get
        {
            if (commands.Select(command => Undoing().Match(command.Text)).FirstOrDefault(match => match.Success) is { } undoing)
            {
                return undoing.Value == "Load"
                    ? "it loads another file, whose theorems Coq does not list. Use Require instead"
                    : $"it gives up part of itself with {undoing.Value}. Finish that part, or remove it";
            }

            return commands.Length == 0 || Declarations.Count == 0 ? "it states nothing" : null;
        }
    }

    private static int Place(Match match, string group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    private static string FullName(Match entry) =>
        entry.Groups["module"].Value is "<>" ? entry.Groups["name"].Value : $"{entry.Groups["module"].Value}.{entry.Groups["name"].Value}";

    [GeneratedRegex(@"^(?<kind>[a-z]+) (?<at>\d+):\d+ (?<module>\S+) (?<name>\S+)$")]
    private static partial Regex Entry();

    [GeneratedRegex(@"^Chars (?<from>\d{1,9}) - (?<to>\d{1,9}) \[(?<text>.*)\] ", RegexOptions.Multiline)]
    private static partial Regex Timing();

    [GeneratedRegex(@"(?<=^((Time|Timeout~\d+)~)*)(Abort|Reset|Load)(?=[~.])")]
    private static partial Regex Undoing();
}
