using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Research;

/// <summary>
/// An SMT-LIB script, read as commands and prepared for a solver. Its one question is set between two marks that the
/// script cannot have guessed, so that nothing else which the solver prints can pass for the answer.
/// </summary>
internal sealed partial class SmtScript
{
    // These only print, and fail when there is nothing to print. They are not run.
    private static readonly string[] Printing = ["echo", "get-model", "get-value", "get-assignment", "get-proof", "get-unsat-core"];

    /// <exception cref="ArgumentException">The script is malformed, or does not ask exactly one question.</exception>
    public SmtScript(string text)
    {
        Mark = RandomNumberGenerator.GetHexString(24);
        var prepared = new StringBuilder();
        (int copied, int questions) = (0, 0);
        foreach ((int start, int end, List<string> words) in Commands(text))
        {
            string command = text[start..end], blank = new('\n', command.Count('\n'));
            prepared.Append(text, copied, start - copied);
            copied = end;
            switch (words)
            {
                case ["check-sat" or "check-sat-assuming" or "check-sat-using", ..]:
                    questions++;
                    prepared.Append(Echo).Append(command).Append(Echo).Append("(get-info :reason-unknown)").Append(Echo);
                    break;

                // Z3 treats a wrong status as an error, and here it is an answer to report.
                case ["set-info", ":status", var status]:
                    Statuses.Add(status);
                    prepared.Append(blank);
                    break;

                case ["set-option", ":regular-output-channel" or ":diagnostic-output-channel", ..] or ["include", ..]:
                    throw new ArgumentException($"line {LineOf(text, start)}: an obligation may not name other files or output channels");

                default:
                    ExitsEarly |= words is ["exit"] && questions == 0;
                    SetsLimits |= words is ["set-option", var option, ..] && Limit().IsMatch(option);
                    prepared.Append(words is [var name, ..] && Printing.Contains(name) ? blank : command);
                    break;
            }
        }

        Text = questions == 1 ? prepared.Append('\n').ToString() : throw new ArgumentException("an obligation needs exactly one (check-sat)");
    }

    /// <summary>The text for the solver, with its lines where they were.</summary>
    public string Text { get; }

    /// <summary>The line that the solver prints before the answer, after it, and after its reason.</summary>
    public string Mark { get; }

    public List<string> Statuses { get; } = [];

    /// <summary>Whether the script itself may make the solver give up.</summary>
    public bool SetsLimits { get; }

    public bool ExitsEarly { get; }

    private string Echo => $"(echo \"{Mark}\")";

    // Each top-level command, with its own words but not those of the lists inside it.
    private static IEnumerable<(int Start, int End, List<string> Words)> Commands(string text)
    {
        (int depth, int start, List<string> words) = (0, 0, []);
        foreach (Match token in Token().Matches(text).Where(token => token.Value[0] != ';'))
        {
            if (token.Value is "\"" or "|" || (depth == 0 && token.Value != "("))
            {
                string cause = token.Value is "\"" or "|" ? "a string or a quoted symbol is not closed" : "there is text outside any command";
                throw new ArgumentException($"line {LineOf(text, token.Index)}: {cause}");
            }

            if (token.Value == "(" && depth++ == 0)
            {
                (start, words) = (token.Index, []);
            }
            else if (token.Value == ")" && --depth == 0)
            {
                yield return (start, token.Index + 1, words);
            }
            else if (depth == 1 && token.Value != ")")
            {
                words.Add(token.Value.Trim('|'));
            }
        }

        if (depth > 0)
        {
            throw new ArgumentException($"line {LineOf(text, start)}: the command that starts here is not closed");
        }
    }

    private static int LineOf(string text, int index) => text.AsSpan(0, index).Count('\n') + 1;

    // A string, a quoted symbol, a comment, a word, or one other character.
    [GeneratedRegex(@"""[^""]*""|\|[^|]*\||;[^\n]*|[^\s()""|;]+|\S")]
    private static partial Regex Token();

    [GeneratedRegex("limit|timeout|memory", RegexOptions.IgnoreCase)]
    private static partial Regex Limit();
}
