using System.Reflection;

namespace Workbench.Research;

/// <summary>An SMT-LIB script with one <c>(check-sat)</c>, and the answer that its <c>(set-info :status …)</c> expects.</summary>
public sealed class Obligation
{
    private const string Extension = ".smt2";

    private static readonly Lazy<Obligation[]> Embedded = new(Load);

    private readonly SmtScript script;

    /// <summary>Reads an obligation.</summary>
    /// <exception cref="ArgumentException">
    /// The script is malformed, states no expectation, or does not ask exactly one question.
    /// </exception>
    public Obligation(string id, string text)
    {
        (Id, script) = (id, new SmtScript(text));
        Expected = script.Statuses switch
        {
            ["sat"] => Answer.Sat,
            ["unsat"] => Answer.Unsat,
            _ => throw new ArgumentException("an obligation needs one (set-info :status sat) or (set-info :status unsat)"),
        };
    }

    /// <summary>The obligations of proofs/. The twin of each has the same name with ".twin" added.</summary>
    public static IReadOnlyList<Obligation> BuiltIn => Embedded.Value;

    /// <summary>The time that the ledger allows for one obligation.</summary>
    public static TimeSpan DefaultTimeout => TimeSpan.FromSeconds(60);

    /// <summary>What to tell a user who lacks Z3, with the remedy for the machine at hand.</summary>
    public static string WithoutZ3 => $"Z3 is not installed. {Machine.AtHand.ForZ3}";

    /// <summary>Its name.</summary>
    public string Id { get; }

    /// <summary>The status that it states.</summary>
    public Answer Expected { get; }

    /// <summary>Asks Z3. Only its reply to the <c>(check-sat)</c> counts.</summary>
    /// <exception cref="ArgumentException">Z3 reports an error, or a command that it does not support.</exception>
    /// <exception cref="ProverMissingException">There is no Z3.</exception>
    public SolverReply Solve(TimeSpan timeout) => Solver.Solve(script, timeout);

    private static Obligation[] Load()
    {
        Assembly assembly = typeof(Obligation).Assembly;
        Obligation Read(string name)
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            return new Obligation(name[..^Extension.Length], reader.ReadToEnd());
        }

        IEnumerable<string> names = assembly.GetManifestResourceNames().Where(name => name.EndsWith(Extension, StringComparison.Ordinal));
        return [.. names.Select(Read).OrderBy(obligation => obligation.Id, StringComparer.Ordinal)];
    }
}
