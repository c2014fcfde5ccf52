namespace Workbench.Numbers;

/// <summary>A value met while reading: a cyclotomic number times a power of π, which a function must use up.</summary>
/// <param name="Factor">The cyclotomic number.</param>
/// <param name="PiPower">The power of π.</param>
/// <param name="Suffixed">The text, if this is a bare literal with an imaginary suffix, such as 4i.</param>
internal sealed record Quantity(Cyclotomic Factor, int PiPower = 0, string? Suffixed = null)
{
    /// <summary>The text of such a literal without its suffix.</summary>
    public string? Digits => Suffixed?.TrimEnd('i', 'j', 'I', 'J', 'm');

    /// <summary>In a rule, the formula of a value that depends on the readings. The factor is then 1.</summary>
    public Formula? Open { get; private init; }

    public static Quantity Of(Formula open) => new(1) { Open = open };

    /// <summary>The value, which must be free of π and of readings.</summary>
    public Cyclotomic Plain(int position) =>
        Open is not null ? throw new ExpressionException(position, "a reading cannot stand here, since this must be a fixed number")
        : PiPower == 0 || Factor.IsZero ? Factor
        : throw new ExpressionException(position, "pi is not cyclotomic; it may stand only inside exp, cos, sin or tan");

    public Formula AsFormula(int position) => Open ?? Formula.Of(Plain(position));

    /// <summary>exp(i·this), for a rational multiple of π; otherwise null.</summary>
    public Cyclotomic? AsTurn() => (PiPower == 1 || Factor.IsZero) && Factor.AsRational() is { } halfTurns
        ? Radicals.Turn(halfTurns.Numerator, 2 * halfTurns.Denominator)
        : null;
}
