namespace Workbench.Engine;

/// <summary>A double with a bound on its error.</summary>
internal readonly record struct Rough(Complex Value, double Error);

/// <summary>A rule in doubles. Each value carries the error that the readings' own errors allow it, and is zero if that explains it.</summary>
/// <param name="shifts">The shifts of the readings.</param>
/// <param name="z">The readings, of size about 1.</param>
internal sealed class RoughRing(int[] shifts, Rough[] z) : RuleRing<Rough>
{
    protected override Rough One => new(1, 0);

    protected override Rough Constant(Cyclotomic value, bool conjugated) => Mirrored(new(value.ToComplex(), 0), conjugated);

    protected override Rough Reading(int shift, bool conjugated) => Mirrored(z[Array.IndexOf(shifts, shift)], conjugated);

    protected override Rough Add(Rough a, Rough b, bool subtracts) => new(subtracts ? a.Value - b.Value : a.Value + b.Value, a.Error + b.Error);

    protected override Rough Multiply(Rough a, Rough b) =>
        new(a.Value * b.Value, (a.Error * b.Value.Magnitude) + (b.Error * a.Value.Magnitude) + (a.Error * b.Error));

    protected override Rough Magnitude(Rough a) => a with { Value = a.Value.Magnitude };

    protected override bool IsZero(Rough value) => value.Value.Magnitude <= value.Error;

    protected override ulong? RootIndex(Rough above, Rough below, ulong n)
    {
        double error = (above.Error + below.Error) / below.Value.Magnitude;
        return double.IsFinite(error) ? new FloatArithmetic(n, error).RootIndex(above.Value, below.Value) : null;
    }

    private static Rough Mirrored(Rough a, bool conjugated) => conjugated ? a with { Value = Complex.Conjugate(a.Value) } : a;
}
