namespace Workbench.Research;

/// <summary>One of several deterministic parts of a search.</summary>
/// <param name="Index">Which part, counting from 0.</param>
/// <param name="Count">The number of parts.</param>
public sealed record Shard(int Index, int Count)
{
    /// <summary>The whole search.</summary>
    public static Shard Whole { get; } = new(0, 1);

    /// <summary>The shard as <c>2/5</c>.</summary>
    public override string ToString() => $"{Index}/{Count}";

    // Each round deals one of the next Count units to every shard, starting from a scrambled place, so that no shard
    // keeps getting the units of one residue class.
    internal long Unit(long round)
    {
        ulong scrambled = SplitMix.Mix((ulong)round) % (ulong)Count;
        return (round * Count) + (long)((scrambled + (ulong)Index) % (ulong)Count);
    }
}

/// <summary>Where a shard stands.</summary>
/// <param name="Round">The round to go on from.</param>
/// <param name="Tally">The tally of all that is done.</param>
public sealed record SearchState(long Round, AlphabetTally Tally)
{
    /// <summary>Within a long round, the first letters of the next assignment to try; none at the start of a round.</summary>
    public IReadOnlyList<int> Letters { get; init; } = [];

    /// <summary>The state before any work.</summary>
    public static SearchState Start { get; } = new(0, AlphabetTally.Empty);
}
