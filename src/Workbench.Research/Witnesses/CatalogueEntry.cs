namespace Workbench.Research;

/// <summary>A built-in witness, which is made afresh from its construction.</summary>
public sealed class CatalogueEntry
{
    private readonly Func<Witness> build;

    internal CatalogueEntry(string id, Func<Witness> build) => (Id, this.build) = (id, build);

    /// <summary>Its name, and that of its folder.</summary>
    public string Id { get; }

    /// <summary>What it shows.</summary>
    public string Title { get; internal init; } = "";

    /// <summary>Why it matters, in a sentence.</summary>
    public string Point { get; internal init; } = "";

    /// <summary>Its place in the paper, as printed there, or that it is ours.</summary>
    public string Place => Paper.Place(Source);

    internal string Source { get; init; } = "";

    internal Func<Witness, IEnumerable<(string Name, string Value)>>? Computations { get; init; }

    /// <summary>Runs its construction.</summary>
    public Witness Build() => build();

    /// <summary>What else a reviewer should see computed for the witness that it builds, as names and values.</summary>
    public IReadOnlyList<(string Name, string Value)> Facts(Witness witness) => [.. Computations?.Invoke(witness) ?? []];
}
