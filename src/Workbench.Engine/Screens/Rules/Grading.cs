namespace Workbench.Engine;

/// <summary>
/// How a formula changes when its readings do. Scaling a bin by c multiplies it by c^Direct·conj(c)^Conjugate, and
/// moving all tones by d multiplies it by ω^(d·Weight).
/// </summary>
/// <param name="Direct">The degree in the readings.</param>
/// <param name="Conjugate">The degree in their conjugates; abs gives half to each.</param>
/// <param name="Weight">The sum of the shifts in a term; null if the terms disagree.</param>
internal sealed record Grading(Cyclotomic Direct, Cyclotomic Conjugate, BigInteger? Weight)
{
    /// <summary>The grading of a formula; null for one that is plainly 0, which has every one.</summary>
    /// <exception cref="ArgumentException">The formula is not homogeneous.</exception>
    public static Grading? Of(Formula formula)
    {
        Grading?[] parts = [.. formula.Operands.Select(Of)];
        return (formula.Operation, parts) switch
        {
            (Operation.Constant, _) => formula.Value.IsZero ? null : new(0, 0, 0),
            (Operation.Reading, _) => new(1, 0, formula.Number),
            (Operation.Add or Operation.Subtract, _) => Common(parts[0], parts[1]),
            (Operation.Multiply, [{ } a, { } b]) => a.Times(b),
            (Operation.Divide, [{ } a, { } b]) => a.Times(b.Power(-1)),
            (Operation.Divide, [_, null]) => throw new ArgumentException("it divides by 0"),
            (Operation.Power, [null]) when formula.Number <= 0 =>
                throw new ArgumentException("it raises 0 to a power that is not positive"),
            (Operation.Power, [{ } a]) => a.Power(formula.Number),
            (Operation.Conjugate, [{ } a]) => new(a.Conjugate, a.Direct, -a.Weight),
            (Operation.Magnitude, [{ } a]) => a.OfMagnitude(),
            _ => null,
        };
    }

    /// <summary>The grading of two terms that are added or compared.</summary>
    /// <exception cref="ArgumentException">They scale differently.</exception>
    public static Grading? Common(Grading? a, Grading? b)
    {
        if (a is null || b is null)
        {
            return a ?? b;
        }

        return (a.Direct, a.Conjugate) == (b.Direct, b.Conjugate)
            ? a with { Weight = a.Weight == b.Weight ? a.Weight : null }
            : throw new ArgumentException(
                $"it is not homogeneous: scaling the bin by c multiplies one term by {a.Factor} and another by {b.Factor}. "
                + "A tone may have any coefficient, so a screen must not depend on c");
    }

    /// <summary>
    /// Whether moving all tones keeps the bins at which a formula divides by zero. Its own grading need not show that:
    /// 0/(z0 − z1) is 0 wherever it is defined, but it rejects the lone tone 0 and no other.
    /// </summary>
    public static bool KeepsPoles(Formula formula) =>
        formula.Parts.Select(Divisor).OfType<Formula>().All(divisor => Of(divisor)?.Weight is not null);

    /// <summary>Whether scaling the bin leaves the formula as it is.</summary>
    public bool IsUnscaled => Direct.IsZero && Conjugate.IsZero;

    /// <summary>The factor that scaling by c gives, in words.</summary>
    public string Factor => IsUnscaled ? "1"
        : Direct == Conjugate ? Raised("abs(c)", 2 * Direct)
        : Conjugate.IsZero ? Raised("c", Direct)
        : Direct.IsZero ? Raised("conj(c)", Conjugate)
        : $"{Raised("c", Direct)}*{Raised("conj(c)", Conjugate)}";

    private static Formula? Divisor(Formula formula) => formula.Operation switch
    {
        Operation.Divide => formula.Operands[1],
        Operation.Power when formula.Number < 0 => formula.Operands[0],
        _ => null,
    };

    private static string Raised(string name, Cyclotomic power) =>
        power == 1 ? name : FormattableString.Invariant($"{name}^{power.ToComplex().Real}");

    private Grading OfMagnitude() => new((Direct + Conjugate) / 2, (Direct + Conjugate) / 2, 0 * Weight);

    private Grading Times(Grading other) => new(Direct + other.Direct, Conjugate + other.Conjugate, Weight + other.Weight);

    private Grading Power(int exponent) => new(exponent * Direct, exponent * Conjugate, exponent * Weight);
}
