namespace Workbench.Engine;

/// <summary>What a strategy says of itself. One that only forwards to another can pass on its traits.</summary>
public sealed record StrategyTraits
{
    /// <summary>
    /// Whether it runs at a length that has no stage primes. If not, such a run goes straight to the dense route.
    /// </summary>
    public bool TakesAnyLength { get; init; }

    /// <summary>
    /// Whether it is Steps 1 to 4 of Algorithm 1, so that its candidates are the labels that every stage emits.
    /// </summary>
    public bool IsPapers { get; internal init; }

    /// <summary>
    /// Whether peeling is all that it does, so that a report shows its rounds even when there were none.
    /// </summary>
    public bool OnlyPeels { get; internal init; }

    /// <summary>Whether an exact run of it resolves stuck bins by Prony's method, and so has to divide.</summary>
    public bool Escalates { get; internal init; }

    /// <summary>What a sentence calls it, if it is one of our variants; otherwise null.</summary>
    public string? Variant { get; internal init; }

    /// <summary>Whether it brings in no number of its own, so that an exact run can clear denominators once.</summary>
    internal bool TakesCoefficientsFromBins { get; init; }
}
