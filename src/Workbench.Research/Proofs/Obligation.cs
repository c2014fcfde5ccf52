using System.Reflection;
using System.Text.RegularExpressions;

namespace Workbench.Research;

/// <summary>An SMT-LIB script with one <c>(check-sat)</c>, and the answer that its <c>(set-info :status …)</c> expects.</summary>
internal sealed partial class Obligation
{
    private const string Extension = ".smt2";

    private readonly string script;

    /// <exception cref="ArgumentException">The script states no expectation, or does not ask exactly one question.</exception>
    public Obligation(string id, string text)
    {
        string code = Comment().Replace(text, match => match.Value[0] == ';' ? "" : match.Value);
        Expected = Status().Matches(code) is [var status]
            ? Enum.Parse<Answer>(status.Groups[1].Value, ignoreCase: true)
            : throw new ArgumentException("an obligation needs one (set-info :status sat) or (set-info :status unsat)");

        // Z3 treats a wrong status as an error, and here it is an answer to report.
        (Id, script) = Question().Count(code) == 1 ? (id, Status().Replace(code, "")) : throw new ArgumentException("an obligation needs exactly one (check-sat)");
    }

    /// <summary>The obligations of proofs/. The twin of each has the same name with ".twin" added.</summary>
    public static IReadOnlyList<Obligation> BuiltIn { get; } = Load();

    public string Id { get; }

    public Answer Expected { get; }

    public Answer Solve(TimeSpan timeout) => Solver.Solve(script, timeout);

    private static Obligation[] Load()
    {
        Assembly assembly = typeof(Obligation).Assembly;
        return
        [
            .. assembly.GetManifestResourceNames().Where(name => name.EndsWith(Extension, StringComparison.Ordinal)).Select(name =>
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
                return new Obligation(name[..^Extension.Length], reader.ReadToEnd());
            }).OrderBy(obligation => obligation.Id, StringComparer.Ordinal),
        ];
    }

    // Strings and quoted symbols match too, so that a semicolon inside one starts no comment.
    [GeneratedRegex("\"[^\"]*\"|\\|[^|]*\\||;[^\n]*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\(\s*set-info\s+:status\s+(sat|unsat)\s*\)")]
    private static partial Regex Status();

    [GeneratedRegex(@"\(\s*check-sat")]
    private static partial Regex Question();
}
