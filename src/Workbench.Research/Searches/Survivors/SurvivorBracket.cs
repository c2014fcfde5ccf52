namespace Workbench.Research;

/// <summary>How long to work at a survivor's lower bound.</summary>
public enum SurvivorEffort
{
    /// <summary>A few seconds.</summary>
    Quick,

    /// <summary>Go through every size within the limits, which can take minutes or hours.</summary>
    Exhaust,

    /// <summary>The same, and put every support to every method.</summary>
    CrossCheck,
}

/// <summary>What is known of the fewest tones that make a survivor for a plan.</summary>
/// <param name="Witness">The smallest survivor found with at most k tones, or null.</param>
/// <param name="AtLeast">The proved lower bound, or null if none was checked.</param>
/// <param name="Evidence">How the bound is proved, and what is not excluded, in words.</param>
/// <param name="CanExhaust">Whether an exhaustive run would try the next size.</param>
public sealed record SurvivorBracket(Witness? Witness, int? AtLeast, string Evidence, bool CanExhaust)
{
    /// <summary>Whether the next size is more than any effort may go through in one run.</summary>
    public bool IsPastLimit { get; init; }
}
