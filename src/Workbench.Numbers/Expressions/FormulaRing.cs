using System.ComponentModel;

namespace Workbench.Numbers.Primitives;

/// <summary>Evaluates formulas without dividing: a value is a numerator and a denominator, and conj is moved down to the readings.</summary>
/// <typeparam name="T">An element of the ring.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class FormulaRing<T>
{
    /// <summary>The unit.</summary>
    protected abstract T One { get; }

    /// <summary>A formula, or its conjugate, as a fraction.</summary>
    public (T Above, T Below) Evaluate(Formula formula, bool conjugated = false)
    {
        ArgumentNullException.ThrowIfNull(formula);
        (T Above, T Below) Operand(int i) => Evaluate(formula.Operands[i], conjugated);
        return formula.Operation switch
        {
            Operation.Constant => (Constant(formula.Value, conjugated), One),
            Operation.Reading => (Reading(formula.Number, conjugated), One),
            Operation.Add or Operation.Subtract => Sum(Operand(0), Operand(1), formula.Operation == Operation.Subtract),
            Operation.Multiply => Product(Operand(0), Operand(1)),
            Operation.Divide => Product(Operand(0), Inverse(Operand(1))),
            Operation.Power => Power(formula.Number < 0 ? Inverse(Operand(0)) : Operand(0), Math.Abs(formula.Number)),
            Operation.Conjugate => Evaluate(formula.Operands[0], !conjugated),
            _ => Magnitudes(Operand(0)),
        };
    }

    /// <summary>The numerator of left − right.</summary>
    public T Difference(Formula left, Formula right) => Sum(Evaluate(left), Evaluate(right), subtracts: true).Above;

    /// <summary>A number, or its conjugate.</summary>
    protected abstract T Constant(Cyclotomic value, bool conjugated);

    /// <summary>The reading at a shift, or its conjugate.</summary>
    protected abstract T Reading(int shift, bool conjugated);

    /// <summary>a + b, or a − b.</summary>
    protected abstract T Add(T a, T b, bool subtracts);

    /// <summary>a·b.</summary>
    protected abstract T Multiply(T a, T b);

    /// <summary>|a|, in a ring that has it.</summary>
    protected virtual T Magnitude(T a) => throw new NotSupportedException("This ring has no absolute value.");

    /// <summary>Is told each value that the formula divides by.</summary>
    protected virtual void Divides(T divisor)
    {
    }

    private (T Above, T Below) Sum((T Above, T Below) a, (T Above, T Below) b, bool subtracts) =>
        (Add(Multiply(a.Above, b.Below), Multiply(b.Above, a.Below), subtracts), Multiply(a.Below, b.Below));

    private (T, T) Product((T Above, T Below) a, (T Above, T Below) b) => (Multiply(a.Above, b.Above), Multiply(a.Below, b.Below));

    private (T, T) Magnitudes((T Above, T Below) a) => (Magnitude(a.Above), Magnitude(a.Below));

    private (T, T) Inverse((T Above, T Below) a)
    {
        Divides(a.Above);
        return (a.Below, a.Above);
    }

    private (T, T) Power((T, T) a, int exponent)
    {
        if (exponent < 2)
        {
            return exponent == 0 ? (One, One) : a;
        }

        (T, T) even = Power(Product(a, a), exponent / 2);
        return exponent % 2 == 0 ? even : Product(even, a);
    }
}
