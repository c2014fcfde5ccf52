namespace Workbench.Research;

/// <summary>A solver's answer to a <c>(check-sat)</c>.</summary>
public enum Answer
{
    /// <summary>It cannot tell.</summary>
    Unknown,

    /// <summary>The assertions have a model.</summary>
    Sat,

    /// <summary>They have none.</summary>
    Unsat,
}

/// <summary>An answer, and why it is unknown if it is.</summary>
/// <param name="Answer">The answer.</param>
/// <param name="Reason">For an unknown answer, its cause in words.</param>
/// <param name="TimedOut">Whether the cause is the time that the caller allowed.</param>
public sealed record SolverReply(Answer Answer, string? Reason = null, bool TimedOut = false);
