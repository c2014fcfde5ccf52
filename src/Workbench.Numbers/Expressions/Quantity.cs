namespace Workbench.Numbers;

/// <summary>A value met while reading: a cyclotomic number times a power of π, which a function must use up.</summary>
/// <param name="Factor">The cyclotomic number.</param>
/// <param name="PiPower">The power of π.</param>
/// <param name="Suffixed">The text, if this is a bare literal with an imaginary suffix, such as 4i.</param>
internal sealed record Quantity(Cyclotomic Factor, int PiPower = 0, string? Suffixed = null)
{
    /// <summary>The text of such a literal without its suffix.</summary>
    public string? Digits => Suffixed?.TrimEnd('i', 'j', 'I', 'J', 'm');

    /// <summary>The value, which must be free of π.</summary>
    public Cyclotomic Plain(int position) => PiPower == 0 || Factor.IsZero
        ? Factor
        : throw new ExpressionException(position, "pi is not cyclotomic; it may stand only inside exp, cos, sin or tan");

    /// <summary>exp(i·this), for a rational multiple of π; otherwise null.</summary>
    public Cyclotomic? AsTurn() => (PiPower == 1 || Factor.IsZero) && Factor.AsRational() is { } halfTurns
        ? Radicals.Turn(halfTurns.Numerator, 2 * halfTurns.Denominator)
        : null;
}
