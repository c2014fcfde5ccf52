namespace Workbench.Engine;

/// <summary>The tones that Prony's method found in a bin.</summary>
/// <param name="Stage">The stage prime, or the size of the view.</param>
/// <param name="Residue">The bin.</param>
/// <param name="Tones">Its frequencies, ascending.</param>
public sealed record ResolvedBin(int Stage, int Residue, IReadOnlyList<ulong> Tones);
