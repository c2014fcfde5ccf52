using System.Runtime.CompilerServices;

namespace Workbench.Formats;

/// <summary>The sample or the coefficient that a row gives, under a layout.</summary>
internal sealed class RowValues(CellValues cells, Layout layout)
{
    private readonly int first = layout[Column.Value] ?? layout[Column.Real] ?? layout[Column.Magnitude]!.Value;
    private readonly int? imaginary = layout[Column.Imaginary];
    private readonly PhaseColumn? phase = (layout[Column.Radians] ?? layout[Column.Degrees]) is { } column
        ? new(cells, column, inDegrees: layout[Column.Degrees] is not null)
        : null;

    /// <exception cref="InputException">The phase is no rational part of a turn.</exception>
    public Cyclotomic Exact(int row) => TryExact(row) ?? throw new InputException(
        $"line {cells.Grid.LineOf(row)}: this phase has no exact value; write it as a multiple of pi or in whole degrees, or use float arithmetic",
        Remedy.UseFloats);

    public Cyclotomic? TryExact(int row)
    {
        Cyclotomic value = cells.Exact(row, first);
        return imaginary is { } im ? value + (Cyclotomic.I * cells.Exact(row, im))
            : phase is null ? value
            : phase.Exact(row) is { } phasor ? value * phasor
            : value.IsZero ? value
            : null;
    }

    /// <summary>The value with each part correctly rounded; or, for a phase that is not exact, to within 6·2^−53 of its size.</summary>
    public Complex Rounded(int row) => TryExact(row)?.ToComplex() ?? (cells.Rounded(row, first) * phase!.Precise(row));

    /// <summary>Checks a row, and gives its value if it is written in plain decimals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex? Plain(int row)
    {
        Complex? value = cells.Plain(row, first);
        if (imaginary is { } im)
        {
            return cells.Plain(row, im) is { Imaginary: 0 } y && value is { Imaginary: 0 } x ? new Complex(x.Real, y.Real) : null;
        }

        if (phase is null)
        {
            return value;
        }

        if (phase.PlainTurns(row) is { } turns)
        {
            return value * Phasors.Of(turns);
        }

        phase.Exact(row);
        return null;
    }

    /// <summary>A bound on the error of any row, plain or rounded, as a share of its size; 0 where all are correctly rounded.</summary>
    public double RoundingError() =>
        phase is null ? 0 : Phasors.Error(Enumerable.Range(0, cells.Grid.Rows).Max(row => Math.Abs(phase.PlainTurns(row) ?? 0)));
}
