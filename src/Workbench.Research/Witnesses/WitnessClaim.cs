namespace Workbench.Research;

/// <summary>What a witness can claim about its signal.</summary>
public enum ClaimKind
{
    /// <summary>The stage emits the label.</summary>
    Emits,

    /// <summary>The stage emits the label, and it is no tone.</summary>
    Phantom,

    /// <summary>A phantom whose bin has exactly the readings of a lone tone at the label.</summary>
    Impersonation,

    /// <summary>The stage emits the label from a bin of several tones, and it is one of them.</summary>
    Masked,

    /// <summary>Every stage emits the label, and it is no tone.</summary>
    Survivor,

    /// <summary>The stage's bin at the residue is occupied and fails the pre-screen.</summary>
    UnequalMagnitudes,

    /// <summary>The stage's bin at the residue has equal magnitudes and w = ω^label, but the label is in another class.</summary>
    WrongClass,

    /// <summary>The residue-tuple cascade accepts exactly this count of frequencies.</summary>
    Tuples,

    /// <summary>The estimate is not the spectrum, yet has the same first samples for the length of the window.</summary>
    FalsePass,
}

/// <summary>One claim of a witness. Each kind uses only the fields that its description names.</summary>
/// <param name="Kind">What is claimed.</param>
public sealed record WitnessClaim(ClaimKind Kind)
{
    /// <summary>A stage prime.</summary>
    public int Stage { get; init; }

    /// <summary>A frequency.</summary>
    public ulong Label { get; init; }

    /// <summary>A bin of the stage.</summary>
    public int Residue { get; init; }

    /// <summary>A number of frequencies.</summary>
    public ulong Count { get; init; }

    /// <summary>A number of consecutive samples from 0.</summary>
    public int Window { get; init; }

    /// <summary>A claimed spectrum of at most k tones.</summary>
    public IReadOnlyList<Tone> Estimate { get; init; } = [];

    /// <summary>The claim as a sentence.</summary>
    public override string ToString() => Kind switch
    {
        ClaimKind.Emits => $"stage {Stage} emits {Label}",
        ClaimKind.Phantom => $"stage {Stage} emits {Label}, which is no tone",
        ClaimKind.Impersonation => $"at stage {Stage} a bin has the readings of a lone tone at {Label}, which is no tone",
        ClaimKind.Masked => $"at stage {Stage} a collision emits {Label}, one of its own tones",
        ClaimKind.Survivor => $"every stage emits {Label}, which is no tone",
        ClaimKind.UnequalMagnitudes => $"bin {Residue} of stage {Stage} has unequal magnitudes",
        ClaimKind.WrongClass => $"bin {Residue} of stage {Stage} reads {Label}, which is in another class",
        ClaimKind.Tuples => $"the residue-tuple cascade accepts {Count} frequencies",
        _ => $"a wrong spectrum on {{{string.Join(", ", Estimate.Select(t => t.Frequency))}}} matches the first {Window} samples",
    };
}
