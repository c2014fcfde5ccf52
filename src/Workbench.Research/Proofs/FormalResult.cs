namespace Workbench.Research;

/// <summary>What became of a Coq file.</summary>
public enum FormalStatus
{
    /// <summary>Coq accepts it, and has shown of everything in it that it rests on no assumption.</summary>
    Proved,

    /// <summary>Coq rejects it, or a file that it needs.</summary>
    Fails,

    /// <summary>Something in it is an axiom or is admitted, or rests on one that is.</summary>
    Assumes,

    /// <summary>Coq did not finish, or lacks a library; or part of the file was given up, or cannot be inspected.</summary>
    Unknown,

    /// <summary>
    /// As <see cref="Proved"/>, but something in it rests on Coq's machine integers, whose laws are axioms of Coq's own library.
    /// </summary>
    ProvedWithMachineIntegers,
}

/// <summary>Coq's verdict on one file.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Status">The verdict.</param>
/// <param name="Theorems">The theorems and lemmas that it proves; none unless the whole file is proved.</param>
/// <param name="Reason">Coq's own words, where it is not proved.</param>
public sealed record FormalResult(string File, FormalStatus Status, IReadOnlyList<string> Theorems, string? Reason = null)
{
    /// <summary>Whether the whole file is proved, with machine integers or without.</summary>
    public bool IsAccepted => Status is FormalStatus.Proved or FormalStatus.ProvedWithMachineIntegers;
}
