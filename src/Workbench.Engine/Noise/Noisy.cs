namespace Workbench.Engine;

/// <summary>A double-precision value that was computed from noisy samples.</summary>
/// <param name="Value">The value.</param>
/// <param name="Spread">The RMS of its noise, as a multiple of that of one sample.</param>
internal readonly record struct Noisy(Complex Value, double Spread);
