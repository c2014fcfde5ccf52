namespace Workbench.Research;

/// <summary>What comparing a claim with the computation shows.</summary>
public enum Verdict
{
    /// <summary>The computation agrees.</summary>
    Holds,

    /// <summary>A printed figure is off in its last digit.</summary>
    Rounding,

    /// <summary>There is a counterexample.</summary>
    Refuted,

    /// <summary>The claim concerns a case that cannot occur.</summary>
    Vacuous,

    /// <summary>The paper gives nothing that could be checked.</summary>
    Unsupported,

    /// <summary>A growth rate or a limit, with which the measurements agree.</summary>
    Asymptotic,

    /// <summary>A tool is missing, or gave no answer.</summary>
    NotChecked,
}

/// <summary>What a verdict rests on.</summary>
public enum Evidence
{
    /// <summary>An equation decided in exact arithmetic.</summary>
    ExactIdentity,

    /// <summary>Every case of a finite statement.</summary>
    ExhaustiveEnumeration,

    /// <summary>An obligation that Z3 has proved.</summary>
    SmtProof,

    /// <summary>Decimals from interval arithmetic.</summary>
    CertifiedDecimal,

    /// <summary>Examples, which prove nothing about other cases.</summary>
    InstancesOnly,

    /// <summary>Theorems that Coq has just checked, and found to rest on no assumption.</summary>
    FormalProof,

    /// <summary>Theorems that Coq has just checked, and found to rest only on the axioms of its machine integers.</summary>
    FormalProofWithMachineIntegers,
}
