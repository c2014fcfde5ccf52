namespace Workbench.Research;

/// <summary>Where a shard of an alphabet search stands.</summary>
/// <param name="Round">The round to go on from.</param>
/// <param name="Tally">The tally of all that is done.</param>
public sealed record SearchState(long Round, AlphabetTally Tally)
{
    /// <summary>Within a long round, the first letters of the next assignment to try; none at the start of a round.</summary>
    public IReadOnlyList<int> Letters { get; init; } = [];

    /// <summary>The state before any work.</summary>
    public static SearchState Start { get; } = new(0, AlphabetTally.Empty);
}
