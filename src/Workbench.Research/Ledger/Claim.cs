namespace Workbench.Research;

/// <summary>A checkable statement, of the paper's or of ours.</summary>
public sealed class Claim
{
    private readonly Func<Finding> check;

    internal Claim(string id, Func<Finding> check) => (Id, this.check) = (id, check);

    /// <summary>Its name, which never changes.</summary>
    public string Id { get; }

    /// <summary>Its LaTeX labels in the paper, or its written proof if it is ours.</summary>
    public string Source { get; internal init; } = "";

    /// <summary>The source as the paper prints it, such as <c>Theorem VI.3</c>.</summary>
    public string Place => Paper.Place(Source);

    /// <summary>Whether the claim is ours, and not the paper's.</summary>
    public bool IsOurs { get; private init; }

    /// <summary>Whether it is one of the theorems on which the algorithm's correctness rests.</summary>
    public bool IsCore { get; internal init; }

    /// <summary>What it says, in our words.</summary>
    public string Statement { get; internal init; } = "";

    /// <summary>The kind of evidence that its own check gives.</summary>
    public Evidence Evidence { get; internal init; }

    /// <summary>The strongest evidence that there is for it: its theorems in Coq if it has any, or else its own check.</summary>
    public Evidence StrongestEvidence => Theorems.Count == 0 ? Evidence
        : TheoremsFile == CoqDevelopment.LongTheoremsFile ? Evidence.FormalProofWithMachineIntegers
        : Evidence.FormalProof;

    /// <summary>The verdict that the ledger page records. It never decides a verdict.</summary>
    public Verdict Recorded { get; internal init; }

    /// <summary>What a fair reader should know beside the verdict.</summary>
    public string? Remark { get; internal init; }

    /// <summary>The theorems of the Coq development that together prove it, if any do.</summary>
    public IReadOnlyList<string> Theorems { get; internal init; } = [];

    /// <summary>The Coq file that has those theorems.</summary>
    internal string TheoremsFile { get; init; } = CoqDevelopment.TheoremsFile;

    /// <summary>For a claim of ours, the file of proofs/ that has its written proof.</summary>
    internal string OurProof
    {
        init => (Source, IsOurs) = ($"ours: proofs/{value}", true);
    }

    internal Finding Check() => check();
}
