namespace Workbench.Cli;

/// <summary>The fixed spellings of enumerations on the command line and in files, in the order of their members.</summary>
internal static class Names
{
    public static readonly string[] Arithmetics = ["exact", "power-basis", "float"];
    public static readonly string[] Strategies = ["paper", "peel"];
    public static readonly string[] Screens = ["paper", "consecutive"];
    public static readonly string[] Outcomes = ["emitted", "unequal-magnitudes", "not-a-root", "wrong-class", "nonlinear-phase"];
    public static readonly string[] Reasons = ["no-labels", "budget", "verifier-failed", "not-engineered"];
    public static readonly string[] Triples = ["any", "impersonation", "other"];
    public static readonly string[] ClaimKinds = ["emits", "phantom", "impersonation", "masked", "survivor", "unequal-magnitudes", "wrong-class", "tuples", "false-pass"];
    public static readonly string[] Verdicts = ["holds", "rounding", "refuted", "vacuous", "unsupported", "asymptotic", "not checked"];
    public static readonly string[] Evidences = ["exact identity", "exhaustive enumeration", "SMT proof", "certified decimal", "instances only"];
    public static readonly string[] Answers = ["unknown", "sat", "unsat"];
}
