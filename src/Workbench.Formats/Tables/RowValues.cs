using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>The sample or the coefficient that a row gives, under a layout.</summary>
internal sealed partial class RowValues(CellValues cells, Layout layout)
{
    // A phase in degrees with more places than this has been rounded.
    private const int FinestDegree = 1000;

    private readonly int first = layout[Column.Value] ?? layout[Column.Real] ?? layout[Column.Magnitude]!.Value;
    private readonly int? imaginary = layout[Column.Imaginary];
    private readonly int? phase = layout[Column.Radians] ?? layout[Column.Degrees];
    private readonly bool inDegrees = layout[Column.Degrees] is not null;

    private double FullTurn => inDegrees ? 360 : Math.Tau;

    /// <exception cref="InputException">The phase is no rational part of a turn.</exception>
    public Cyclotomic Exact(int row) => TryExact(row) ?? throw new InputException(
        $"line {cells.Grid.LineOf(row)}: this phase has no exact value; write it as a multiple of pi or in whole degrees, or use float arithmetic",
        Remedy.UseFloats);

    public Cyclotomic? TryExact(int row)
    {
        Cyclotomic value = cells.Exact(row, first);
        return imaginary is { } im ? value + (Cyclotomic.I * cells.Exact(row, im))
            : phase is null ? value
            : Phasor(row) is { } phasor ? value * phasor
            : value.IsZero ? value
            : null;
    }

    /// <summary>The value with each part correctly rounded; a magnitude and a phase are rounded first.</summary>
    public Complex Rounded(int row)
    {
        if (Plain(row) is { } plain)
        {
            return plain;
        }

        return TryExact(row)?.ToComplex() ?? Polar(cells.Rounded(row, first), cells.Rounded(row, phase!.Value));
    }

    /// <summary>Checks a row, and gives its value if it is written in plain decimals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex? Plain(int row)
    {
        Complex? value = cells.Plain(row, first);
        if (imaginary is { } im)
        {
            return cells.Plain(row, im) is { Imaginary: 0 } y && value is { Imaginary: 0 } x ? new Complex(x.Real, y.Real) : null;
        }

        if (phase is not { } angle)
        {
            return value;
        }

        if (PlainNumbers.TryRead(cells.Grid.Bytes(cells.Grid.At(row, angle)), out Complex turn) && turn.Imaginary == 0)
        {
            return value is { } size ? Polar(size, turn) : null;
        }

        Phasor(row);
        return null;
    }

    /// <summary>A bound on the error of any rounded row, as a share of its size; 0 where all are correctly rounded.</summary>
    public double RoundingError()
    {
        double Turns(int row) => Pi().IsMatch(cells.Grid[row, phase!.Value]) ? 0 : Math.Abs(cells.Rounded(row, phase.Value).Real) / FullTurn;
        return phase is null ? 0 : Phasors.Error(Enumerable.Range(0, cells.Grid.Rows).Max(Turns));
    }

    private Complex Polar(Complex size, Complex angle) => size * Phasors.Of(angle.Real / FullTurn);

    private Cyclotomic? Phasor(int row) => cells.Read(row, phase!.Value, text =>
    {
        if (!inDegrees && Pi().IsMatch(text))
        {
            return Cyclotomic.Parse($"exp(i*({text}))");
        }

        Cyclotomic angle = CellValues.Parse(text, 1, null);
        if (!angle.IsReal)
        {
            throw new InputException("a phase must be real");
        }

        bool exact = angle.IsZero || (inDegrees && angle.AsRational()?.Denominator <= FinestDegree);
        return exact && angle.AsRational() is { } degrees ? Cyclotomic.E(360 * (ulong)degrees.Denominator, degrees.Numerator) : null;
    });

    [GeneratedRegex("pi|Pi|PI|π")]
    private static partial Regex Pi();
}
