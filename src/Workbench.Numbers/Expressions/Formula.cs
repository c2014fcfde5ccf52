using System.ComponentModel;
using System.Globalization;

namespace Workbench.Numbers.Primitives;

/// <summary>The outermost step of a <see cref="Formula"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Operation
{
    /// <summary>A number.</summary>
    Constant,

    /// <summary>The reading at a shift.</summary>
    Reading,

    /// <summary>A sum of two.</summary>
    Add,

    /// <summary>A difference.</summary>
    Subtract,

    /// <summary>A product of two.</summary>
    Multiply,

    /// <summary>A quotient.</summary>
    Divide,

    /// <summary>A whole power.</summary>
    Power,

    /// <summary>The complex conjugate.</summary>
    Conjugate,

    /// <summary>The absolute value.</summary>
    Magnitude,
}

/// <summary>An expression in the readings z0, z1, … of a bin, kept as a tree to be evaluated on many bins.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Formula
{
    internal const int LargestExponent = 1_000_000;

    // The walks over a tree are recursive.
    private const int MostSteps = 1000;

    private readonly int steps;

    internal Formula(Operation operation, params Formula[] operands)
    {
        (Operation, Operands, steps) = (operation, operands, 1 + operands.Sum(operand => operand.steps));
        if (steps > MostSteps)
        {
            throw new LimitExceededException($"the formula has more than the limit of {MostSteps} steps. Shorten it.");
        }
    }

    /// <summary>The outermost step.</summary>
    public Operation Operation { get; }

    /// <summary>What that step is applied to.</summary>
    public IReadOnlyList<Formula> Operands { get; }

    /// <summary>The value of a constant.</summary>
    public Cyclotomic Value { get; private init; } = Cyclotomic.Zero;

    /// <summary>The shift of a reading, or the exponent of a power.</summary>
    public int Number { get; internal init; }

    /// <summary>The formula and everything in it.</summary>
    public IEnumerable<Formula> Parts => Operands.SelectMany(operand => operand.Parts).Prepend(this);

    internal bool IsZero => Operation == Operation.Constant && Value.IsZero;

    /// <summary>Reads an expression in which zσ is the reading at the shift σ.</summary>
    /// <exception cref="ExpressionException">The text is malformed, or names a shift that is not listed.</exception>
    public static Formula Parse(string text, IReadOnlyList<int> shifts)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(shifts);
        return Parser.ParseFormula(text, shifts);
    }

    /// <summary>The same function without abs, by abs(x)² = x·conj(x); null if that does not remove them all.</summary>
    public Formula? WithoutMagnitudes()
    {
        if (Operation == Operation.Power && Number % 2 == 0 && Operands[0].WithoutMagnitudes() is null)
        {
            return Operands[0].Square() is { } square ? new(Operation.Power, square) { Number = Number / 2 } : null;
        }

        return Operation == Operation.Magnitude ? null : With(operand => operand.WithoutMagnitudes());
    }

    /// <summary>The square, without abs, of a formula that is plainly real and not negative; otherwise null.</summary>
    public Formula? Square() => Operation switch
    {
        Operation.Constant when Value.AsRational() is { Sign: >= 0 } => Of(Value * Value),
        Operation.Magnitude when Operands[0].WithoutMagnitudes() is { } x => new(Operation.Multiply, x, new(Operation.Conjugate, x)),
        Operation.Multiply or Operation.Divide or Operation.Power => With(operand => operand.Square()),
        _ => null,
    };

    /// <summary>The formula in another system's notation, which is given a step at a time.</summary>
    /// <param name="constant">Writes a number.</param>
    /// <param name="reading">Writes the reading at a shift.</param>
    /// <param name="conjugate">Writes the conjugate of what has been written.</param>
    /// <param name="power">Writes a power, from its base and its exponent.</param>
    /// <param name="binary">Joins two operands by one of + - * /.</param>
    /// <exception cref="NotSupportedException">The formula has an absolute value.</exception>
    public string Write(
        Func<Cyclotomic, string> constant,
        Func<int, string> reading,
        Func<string, string> conjugate,
        Func<string, string, string> power,
        Func<string, char, string, string> binary)
    {
        ArgumentNullException.ThrowIfNull(constant);
        ArgumentNullException.ThrowIfNull(reading);
        ArgumentNullException.ThrowIfNull(conjugate);
        ArgumentNullException.ThrowIfNull(power);
        ArgumentNullException.ThrowIfNull(binary);
        string Operand(int i) => Operands[i].Write(constant, reading, conjugate, power, binary);
        return Operation switch
        {
            Operation.Constant => constant(Value),
            Operation.Reading => reading(Number),
            Operation.Conjugate => conjugate(Operand(0)),
            Operation.Power => power(Operand(0), Number.ToString(CultureInfo.InvariantCulture)),
            Operation.Add => binary(Operand(0), '+', Operand(1)),
            Operation.Subtract => binary(Operand(0), '-', Operand(1)),
            Operation.Multiply => binary(Operand(0), '*', Operand(1)),
            Operation.Divide => binary(Operand(0), '/', Operand(1)),
            _ => throw new NotSupportedException("A notation has no absolute value."),
        };
    }

    internal static Formula Of(Cyclotomic value) => new(Operation.Constant) { Value = value };

    /// <summary>A function of that name applied to this formula; null if it cannot take readings.</summary>
    internal Formula? Under(string function)
    {
        Formula conjugate = new(Operation.Conjugate, this);
        return Functions.UsualName(function) switch
        {
            "conj" => conjugate,
            "abs" => new(Operation.Magnitude, this),
            "re" => new(Operation.Divide, new(Operation.Add, this, conjugate), Of(2)),
            "im" => new(Operation.Divide, new(Operation.Subtract, this, conjugate), Of(2 * Cyclotomic.I)),
            _ => null,
        };
    }

    private Formula? With(Func<Formula, Formula?> change)
    {
        Formula[] changed = [.. Operands.Select(change).OfType<Formula>()];
        return changed.Length == Operands.Count ? new(Operation, changed) { Value = Value, Number = Number } : null;
    }
}
