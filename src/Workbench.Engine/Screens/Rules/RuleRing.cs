namespace Workbench.Engine;

/// <summary>Decides a rule on the readings of one bin.</summary>
internal abstract class RuleRing<T> : FormulaRing<T>
{
    private bool dividedByZero;

    /// <summary>The g with label = ω^g; or else what failed, which is null if only the label is no such root.</summary>
    public (ulong? Index, string? Failure) Decide(RuleScreen rule, ulong n)
    {
        foreach (RuleCondition written in rule.Conditions)
        {
            RuleCondition condition = written.Algebraic ?? written;
            T difference = Difference(condition.Left, condition.Right);
            if (dividedByZero || IsZero(difference) != condition.IsEquation)
            {
                return (null, $"{written.Text} {(dividedByZero ? "divides by zero" : "does not hold")}");
            }
        }

        (T above, T below) = Evaluate(rule.AlgebraicLabel ?? rule.LabelFormula);
        return dividedByZero ? (null, $"the label {rule.Label} divides by zero") : (RootIndex(above, below, n), null);
    }

    protected abstract bool IsZero(T value);

    /// <summary>The g in [0, n) with above = ω^g·below, or null.</summary>
    protected abstract ulong? RootIndex(T above, T below, ulong n);

    protected override void Divides(T divisor) => dividedByZero |= IsZero(divisor);
}
