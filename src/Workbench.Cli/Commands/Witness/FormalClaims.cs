namespace Workbench.Cli;

/// <summary><c>--formal</c> for witnesses: Coq's verdict on each claim.</summary>
internal static class FormalClaims
{
    public const string Help = "Also have Coq prove every claim: exit 0 only if it has.";

    public static IReadOnlyList<IReadOnlyList<FormalResult>> Check(Terminal terminal, IReadOnlyList<Witness> witnesses)
    {
        terminal.Progress.Begin("checking with Coq");
        IReadOnlyList<IReadOnlyList<FormalResult>> results = CoqExport.Check(witnesses, CoqDevelopment.DefaultTimeout);
        terminal.Cancellation.ThrowIfCancellationRequested();
        return results;
    }

    public static int ExitCode(IEnumerable<FormalResult> results) =>
        results.Any(result => result.Status == FormalStatus.Fails) ? Exit.No
        : results.All(result => result.Status == FormalStatus.Proved) ? Exit.Yes
        : Exit.CannotTell;

    public static (string Text, Mood Mood) Words(FormalResult result) => result.Status switch
    {
        FormalStatus.Proved => ($"proved in Coq {CoqDevelopment.CoqVersion}, with no assumptions", Mood.Good),
        FormalStatus.Fails => ("REJECTED by Coq", Mood.Bad),
        _ => ($"CANNOT TELL in Coq: {UserText.Printable(result.Reason!)}", Mood.Warning),
    };
}
