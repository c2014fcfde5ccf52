using MathNet.Numerics;

namespace Workbench.Research;

/// <summary>An estimate of the energy that noise puts into one complex observation, or two real ones.</summary>
/// <param name="Energy">The estimate.</param>
/// <param name="Count">It is as good as a mean of so many.</param>
internal readonly record struct NoiseLevel(double Energy, double Count)
{
    /// <summary>The chance that noise puts so much energy into so many real numbers, by Fisher's F test.</summary>
    public double ChanceOf(double energy, double numbers) =>
        SpecialFunctions.BetaRegularized(Count, numbers / 2, Count / (Count + Math.Max(energy / Energy, 0)));

    /// <summary>The energy in two real numbers that noise passes with the chance e^−threshold.</summary>
    public double Bound(double threshold) => Energy * Count * (Math.Exp(threshold / Count) - 1);

    /// <summary>The half-width of a 95% interval, given the variance that a noise of variance 1 would cause.</summary>
    public double HalfWidth(double variance) =>
        MathNet.Numerics.Distributions.StudentT.InvCDF(0, 1, Math.Min(2 * Count, 1e4), 0.975) * Math.Sqrt(variance * Energy / 2);
}
