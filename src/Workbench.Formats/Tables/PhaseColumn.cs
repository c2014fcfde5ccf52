using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>The column of phases in a table, each taken to its phasor exp(iθ). proofs/certificate.md accounts for each way.</summary>
internal sealed partial class PhaseColumn(CellValues cells, int column, bool inDegrees)
{
    // A phase in degrees with more places than this has been rounded.
    private const int FinestDegree = 1000;

    // Beyond so many turns, a double keeps too few digits of the angle.
    private const double MostPlainTurns = 1L << 32;

    // A precise phasor is the nearest root of unity of order 10^18.
    private const int Places = 18;
    private const ulong PreciseOrder = 1_000_000_000_000_000_000;

    /// <summary>The phase in turns, if it is a plain decimal of modest size.</summary>
    public double? PlainTurns(int row)
    {
        bool plain = PlainNumbers.TryRead(cells.Grid.Bytes(cells.Grid.At(row, column)), out Complex angle) && angle.Imaginary == 0;
        double turns = angle.Real / (inDegrees ? 360 : Math.Tau);
        return plain && Math.Abs(turns) <= MostPlainTurns ? turns : null;
    }

    /// <summary>The phasor, if the phase is written as an exact part of a turn; otherwise null.</summary>
    public Cyclotomic? Exact(int row)
    {
        if (!inDegrees && cells.Read(row, column, AtMultipleOfPi) is { } phasor)
        {
            return phasor;
        }

        Cyclotomic angle = Angle(row);
        bool exact = angle.IsZero || (inDegrees && angle.AsRational()?.Denominator <= FinestDegree);
        return exact && angle.AsRational() is { } degrees ? Cyclotomic.E(360 * (ulong)degrees.Denominator, degrees.Numerator) : null;
    }

    /// <summary>The phasor of a phase that is not exact, to within 2^−52. The whole turns are taken off by interval arithmetic.</summary>
    public Complex Precise(int row)
    {
        try
        {
            CertifiedReal turns = CertifiedReal.Of(Angle(row)) / (inDegrees ? 360 : 2 * CertifiedReal.Pi);
            return Cyclotomic.E(PreciseOrder, turns.Rounded(Places)).ToComplex();
        }
        catch (LimitExceededException)
        {
            throw new LimitExceededException(
                $"line {cells.Grid.LineOf(row)}: the phase is too large for its angle to be found. Take the whole turns off it.");
        }
    }

    // Null if pi stands only inside a function, as in 2*cos(pi/5), or nowhere.
    private static Cyclotomic? AtMultipleOfPi(string text)
    {
        if (!Pi().IsMatch(text) || Cyclotomic.TryParse(text, null, out _))
        {
            return null;
        }

        return Balanced().IsMatch(text) && Cyclotomic.TryParse($"exp(i*({text}))", null, out Cyclotomic? phasor)
            ? phasor
            : throw new InputException($"the phase {UserText.Quote(text)} is neither a number nor a rational multiple of pi");
    }

    private Cyclotomic Angle(int row)
    {
        Cyclotomic angle = cells.Exact(row, column);
        return cells.Read(row, column, _ => angle.IsReal ? angle : throw new InputException("a phase must be real"));
    }

    [GeneratedRegex("pi|Pi|PI|π")]
    private static partial Regex Pi();

    [GeneratedRegex(@"^(?>[^()]+|\((?<depth>)|\)(?<-depth>))*(?(depth)(?!))$")]
    private static partial Regex Balanced();
}
