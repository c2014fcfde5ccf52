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

    /// <summary>The number of rounds in which so many units are dealt.</summary>
    internal long Rounds(long units) => (units + Count - 1) / Count;

    /// <summary>Does this shard's unit in each of the next rounds, on all cores. The last may be past the units' end.</summary>
    internal T[] Work<T>(long units, long round, int mostRounds, Func<long, T> work) =>
        Cores.Map((int)Math.Min(mostRounds, Rounds(units) - round), true, i => work(Unit(round + i)));
}
