namespace Workbench.Engine;

/// <summary>The sizes past which a run is refused; docs/limits.md lists them.</summary>
internal static class EngineLimits
{
    public const int Sparsity = 4096;

    /// <summary>An exact DFT of prime length p costs up to p² for each term, in a stage and in the dense route alike.</summary>
    public const int Prime = 20_000;

    public const ulong DefaultDenseLength = 10_000_000;
    public const ulong FloatDenseLength = 1 << 26;

    /// <summary>Tones that the exact dense route returns for a signal that breaks its promise.</summary>
    public const int DenseTones = 1024;

    /// <summary>The largest view that a strategy may read.</summary>
    public const int View = 1 << 20;

    /// <summary>Coefficients in the power basis that one stage holds at once.</summary>
    public const long PowerBasisStage = 1L << 27;

    /// <summary>N·φ(M) up to which the dense route also runs in the power basis.</summary>
    public const long PowerBasisDense = 1L << 22;
}
