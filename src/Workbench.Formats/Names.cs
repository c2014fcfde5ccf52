using System.ComponentModel;

namespace Workbench.Formats;

/// <summary>The fixed spellings of enumerations in files and on the command line.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Names
{
    /// <summary>The spelling of a value, such as <c>power-basis</c>.</summary>
    /// <exception cref="ArgumentException">Its type has no spellings.</exception>
    public static string Of(Enum value) => Spellings(value)[Convert.ToInt32(value, null)];

    /// <summary>The value with a spelling, in any letter case.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static T Parse<T>(string text)
        where T : struct, Enum
    {
        string[] spellings = Spellings(default(T));
        return (T)Enum.ToObject(typeof(T), Array.IndexOf(spellings, TextValues.Choice(text, spellings)));
    }

    // In the order of the members.
    private static string[] Spellings(Enum value) => value switch
    {
        Arithmetic => ["exact", "power-basis", "float"],
        Strategy => ["paper", "peel", "complete"],
        Screen => ["paper", "consecutive", "pattern", "ladder"],
        BinOutcome => ["emitted", "unequal-magnitudes", "not-a-root", "wrong-class", "nonlinear-phase", "rejected", "no-pattern"],
        FallbackReason => ["no-labels", "budget", "verifier-failed", "not-engineered"],
        TripleKind => ["any", "impersonation", "other"],
        ClaimKind => ["emits", "phantom", "impersonation", "masked", "survivor", "unequal-magnitudes", "wrong-class", "tuples", "false-pass"],
        Verdict => ["holds", "rounding", "refuted", "vacuous", "unsupported", "asymptotic", "not checked"],
        Evidence =>
        [
            "exact identity", "exhaustive enumeration", "SMT proof", "certified decimal", "instances only", "formal proof",
            "formal proof with machine integers",
        ],
        Misfit => ["more-tones", "not-white", "unsteady", "drift"],
        Answer => ["unknown", "sat", "unsat"],
        FormalStatus => ["proved", "fails", "assumes", "unknown", "proved-with-machine-integers"],
        Column => ["-", "n", "t", "f", "value", "re", "im", "mag", "rad", "deg"],
        _ => throw new ArgumentException($"{value.GetType().Name} has no spellings"),
    };
}
