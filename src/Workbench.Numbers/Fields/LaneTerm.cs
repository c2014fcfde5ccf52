using System.ComponentModel;

namespace Workbench.Numbers.Primitives;

/// <summary>A polynomial in some inputs, kept as the steps c ± ab that a <see cref="LaneProgram"/> will take.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LaneTerm
{
    /// <summary>A new input.</summary>
    public LaneTerm()
    {
    }

    /// <summary>The constant 0.</summary>
    public static LaneTerm Zero { get; } = new();

    /// <summary>The constant 1.</summary>
    public static LaneTerm One { get; } = new();

    /// <summary>The last step, c + sign·ab; null for an input or a constant.</summary>
    internal (LaneTerm C, int Sign, LaneTerm A, LaneTerm B)? Step { get; private init; }

    /// <summary>This plus ab.</summary>
    public LaneTerm Plus(LaneTerm a, LaneTerm b) => Then(1, a, b);

    /// <summary>This minus ab.</summary>
    public LaneTerm Minus(LaneTerm a, LaneTerm b) => Then(-1, a, b);

    private LaneTerm Then(int sign, LaneTerm a, LaneTerm b)
    {
        ArgumentNullException.ThrowIfNull(a);
        ArgumentNullException.ThrowIfNull(b);
        if (a == Zero || b == Zero)
        {
            return this;
        }

        bool isOneFactor = this == Zero && sign > 0 && (a == One || b == One);
        return isOneFactor ? (a == One ? b : a) : new() { Step = (this, sign, a, b) };
    }
}
