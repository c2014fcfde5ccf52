namespace Workbench.Research;

/// <summary>A phantom that an alphabet search found and the engine confirmed.</summary>
/// <param name="Frequencies">Its tones.</param>
/// <param name="Letters">The place in the alphabet of each tone's coefficient.</param>
/// <param name="Label">The label that it emits.</param>
public sealed record AlphabetFind(IReadOnlyList<ulong> Frequencies, IReadOnlyList<int> Letters, ulong Label)
{
    /// <summary>The unit of work that found it, which orders finds alike in any sharding.</summary>
    public long Unit { get; init; }
}

/// <summary>Raw counts of an alphabet search, or of a part of one, with no symmetry divided out.</summary>
/// <param name="Space">The cases covered.</param>
/// <param name="Passing">Those whose bin emits a label.</param>
/// <param name="Phantoms">Those whose label is none of their tones.</param>
/// <param name="Finds">The first few phantoms.</param>
public sealed record AlphabetTally(BigInteger Space, BigInteger Passing, BigInteger Phantoms, IReadOnlyList<AlphabetFind> Finds)
{
    internal const int MostFinds = 16;

    /// <summary>The tally of nothing.</summary>
    public static AlphabetTally Empty { get; } = new(0, 0, 0, []);

    /// <summary>The tally of two disjoint parts.</summary>
    public AlphabetTally Plus(AlphabetTally other) => new(
        Space + other.Space,
        Passing + other.Passing,
        Phantoms + other.Phantoms,
        other.Finds.Count == 0 ? Finds : [.. Finds.Concat(other.Finds).OrderBy(find => find.Unit).Take(MostFinds)]);
}
