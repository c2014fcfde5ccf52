namespace Workbench.Engine;

/// <summary>One nonzero entry X[f] of a spectrum, which adds X[f]·ω^(fn)/N to the sample x[n].</summary>
/// <param name="Frequency">The frequency f, in [0, N).</param>
/// <param name="Coefficient">The coefficient X[f].</param>
public sealed record Tone(ulong Frequency, Cyclotomic Coefficient);
