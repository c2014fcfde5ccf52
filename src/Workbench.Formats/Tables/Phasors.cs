namespace Workbench.Formats;

/// <summary>exp(iθ) in doubles with a proved error, which the platform's sine does not promise; see proofs/certificate.md.</summary>
internal static class Phasors
{
    private const int Terms = 18;

    private static readonly Complex[] Quarters = [1, Complex.ImaginaryOne, -1, -Complex.ImaginaryOne];

    /// <summary>A bound on the error of a magnitude times <see cref="Of"/>, as a share of it, for angles up to so many turns.</summary>
    public static double Error(double turns) => Math.ScaleB(64 + (32 * turns), -53);

    /// <summary>The Taylor series by Horner's rule, at the angle from the nearest quarter turn.</summary>
    public static Complex Of(double turns)
    {
        double quarters = Math.Round(4 * turns), angle = Math.Tau * (turns - (quarters / 4));
        Complex sum = 1;
        for (int n = Terms; n > 0; n--)
        {
            sum = 1 + (new Complex(-sum.Imaginary, sum.Real) * (angle / n));
        }

        return sum * Quarters[(int)(quarters % 4) & 3];
    }
}
