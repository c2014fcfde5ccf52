namespace Workbench.Research;

/// <summary>What comparing a claim with the computation shows.</summary>
internal enum Verdict
{
    Holds,

    /// <summary>A printed figure is off in its last digit.</summary>
    Rounding,
    Refuted,

    /// <summary>The claim concerns a case that cannot occur.</summary>
    Vacuous,

    /// <summary>The paper gives nothing that could be checked.</summary>
    Unsupported,

    /// <summary>A growth rate, with which the measurements agree.</summary>
    Asymptotic,

    /// <summary>The solver is missing, or gave no answer.</summary>
    NotChecked,
}

/// <summary>What a verdict rests on.</summary>
internal enum Evidence
{
    ExactIdentity,
    ExhaustiveEnumeration,
    SmtProof,
    CertifiedDecimal,

    /// <summary>Examples, which prove nothing about other cases.</summary>
    InstancesOnly,
}

/// <summary>A printed value beside the computed one, and the verdict that <see cref="Check"/> derived from them.</summary>
internal sealed record Finding(string Printed, string Computed, Verdict Verdict)
{
    public string? Counterexample { get; init; }

    /// <summary>Measurements too many for one line: a header row, then data rows.</summary>
    public IReadOnlyList<string[]> Table { get; init; } = [];
}

/// <summary>A checkable statement.</summary>
/// <param name="Id">Its name.</param>
/// <param name="Source">Its labels in the paper, or its written proof if it is ours.</param>
/// <param name="Statement">What it says, in our words.</param>
/// <param name="Evidence">The kind of evidence that <paramref name="Compute"/> gives.</param>
/// <param name="Compute">Computes and compares.</param>
/// <param name="Recorded">The verdict that the ledger page records. It never decides a verdict.</param>
/// <param name="Remark">What a fair reader should know beside the verdict.</param>
internal sealed record Claim(string Id, string Source, string Statement, Evidence Evidence, Func<Finding> Compute, Verdict Recorded = Verdict.Holds, string? Remark = null);

/// <summary>Claims that belong together.</summary>
internal sealed record Topic(string Title, IReadOnlyList<Claim> Claims, bool IsOurs = false);

/// <summary>A claim, evaluated.</summary>
internal sealed record LedgerEntry(Topic Topic, Claim Claim, Finding Finding)
{
    public bool IsAsRecorded => Finding.Verdict == Claim.Recorded;
}
