using System.ComponentModel;

namespace Workbench.Research;

/// <summary>What became of the supports in a <see cref="SurvivorSearch"/>, or in a part of one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SurvivorTally
{
    private const int Listed = 5;

    private static readonly Comparer<IReadOnlyList<ulong>> AsInADictionary =
        Comparer<IReadOnlyList<ulong>>.Create((one, other) => one.ToArray().AsSpan().SequenceCompareTo([.. other]));

    /// <summary>The placings covered: the supports, and those that repeat a tone.</summary>
    public long Placings { get; init; }

    /// <summary>The supports among them.</summary>
    public long Supports { get; init; }

    /// <summary>How many the conic tests exclude.</summary>
    public long ByConics { get; init; }

    /// <summary>How many resultants exclude, of those that were put to them.</summary>
    public long ByResultants { get; init; }

    /// <summary>How many linear equations exclude, of those that were put to them.</summary>
    public long ByEquations { get; init; }

    /// <summary>How many no method excludes.</summary>
    public long Undecided { get; init; }

    /// <summary>The frequencies of the first few of those, in the order of a dictionary.</summary>
    public IReadOnlyList<IReadOnlyList<ulong>> FirstUndecided { get; init; } = [];

    /// <summary>The tally of two disjoint parts.</summary>
    public SurvivorTally Plus(SurvivorTally other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return new()
        {
            Placings = Placings + other.Placings,
            Supports = Supports + other.Supports,
            ByConics = ByConics + other.ByConics,
            ByResultants = ByResultants + other.ByResultants,
            ByEquations = ByEquations + other.ByEquations,
            Undecided = Undecided + other.Undecided,
            FirstUndecided = other.FirstUndecided.Count == 0
                ? FirstUndecided
                : [.. FirstUndecided.Concat(other.FirstUndecided).Order(AsInADictionary).Take(Listed)],
        };
    }
}
