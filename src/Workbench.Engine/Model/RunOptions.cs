namespace Workbench.Engine;

/// <summary>The numbers that a run computes with.</summary>
public enum Arithmetic
{
    /// <summary>Short sums of roots of unity. Every verdict is proved.</summary>
    Exact,

    /// <summary>Remainders mod Φ_M: slower, and an independent check that gives the same trace.</summary>
    PowerBasis,

    /// <summary>Doubles with the paper's surrogate tests. No verdict is a proof.</summary>
    FloatingPoint,
}

/// <summary>How labels become candidates.</summary>
public enum Strategy
{
    /// <summary>Algorithm 1: keep the labels that every stage emits.</summary>
    Paper,

    /// <summary>Not in the paper: accept a label from any stage, subtract its tone, and repeat.</summary>
    Peel,
}

/// <summary>The test that a bin must pass to emit a label.</summary>
public enum Screen
{
    /// <summary>The paper's three shifts, which admit phantoms.</summary>
    Paper,

    /// <summary>Not in the paper: the k + 1 shifts 0, …, k, which admit none.</summary>
    Consecutive,
}

/// <summary>The choices for a run. The defaults are Algorithm 1 as printed, in exact arithmetic.</summary>
public sealed record RunOptions
{
    /// <summary>The numbers to compute with.</summary>
    public Arithmetic Arithmetic { get; init; }

    /// <summary>How labels become candidates.</summary>
    public Strategy Strategy { get; init; }

    /// <summary>The test that a bin must pass.</summary>
    public Screen Screen { get; init; }

    /// <summary>For floats: the bound on nMAD, on |w − ω^g|, and on a bin or residual relative to the signal.</summary>
    public double Tolerance { get; init; } = 1e-9;

    /// <summary>For floats: if set, a bin also needs R² &gt; 1 − this for its unwrapped phases, which rejects most true singletons.</summary>
    public double? PhaseTolerance { get; init; }

    /// <summary>The longest signal that the dense route, or a check of all samples, may read.</summary>
    public ulong DenseLimit { get; init; } = EngineLimits.DefaultDenseLength;

    /// <summary>Whether the verifier reads all N samples, so that a PASS does not rest on the promise of at most k tones.</summary>
    public bool CheckAllSamples { get; init; }

    /// <summary>Whether the trace keeps each bin's observations and a rejected estimate.</summary>
    public bool KeepValues { get; init; }

    /// <summary>A bound on one stage's labels in place of ck, which no stage can pass.</summary>
    internal int? StageBudget { get; init; }
}
