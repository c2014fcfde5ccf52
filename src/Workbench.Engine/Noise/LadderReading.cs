namespace Workbench.Engine;

/// <summary>
/// The ladder's verdict on rounded readings: it climbs to a label, and asks whether noise explains the rest.
/// </summary>
internal static class LadderReading
{
    // Below so many times the noise's energy in one reading, a neighbouring frequency may fit as well as the true one.
    private const double LeastStrength = 8;

    public static BinTrace Judge(Bin bin)
    {
        Rough[] readings = bin.RoughReadings();
        Complex[] z = Array.ConvertAll(readings, reading => reading.Value);
        ulong g = Label(bin, z);
        Complex[] turnedBack = TurnedBack(bin, z, g);
        Complex tone = Mean(turnedBack);

        double noise = readings.Average(reading => reading.Error) / NoisyArithmetic.Margin;
        double Energy(Complex value) => Math.Pow(value.Magnitude / noise, 2);
        if (turnedBack.Sum(value => Energy(value - tone)) > NoisyArithmetic.MostEnergy(z.Length - 1))
        {
            return bin.RejectFor("more is left after the best lone tone than the noise explains");
        }

        return Energy(tone) < LeastStrength
            ? bin.RejectFor("it is too weak for its label to be read in this view")
            : bin.Emit(g);
    }

    // If every reading is within half its tone's size, the plain climb is right, and leaves the phases within 60° of
    // each other. Under more noise, it is safer to compare each rung with the mean of those below it.
    private static ulong Label(Bin bin, Complex[] z)
    {
        (ulong plain, ulong averaged) = (Climb(bin, z, averages: false), Climb(bin, z, averages: true));
        double[] phases = Array.ConvertAll(TurnedBack(bin, z, plain), value => (value * Complex.Conjugate(z[0])).Phase);
        double Fit(ulong g) => Mean(TurnedBack(bin, z, g)).Magnitude;
        return phases.Max() - phases.Min() <= Math.PI / 3 || Fit(plain) >= Fit(averaged) ? plain : averaged;
    }

    // The frequency r + p·j turns by j/M more than r does at each step. Each rung corrects that share by what it still
    // sees.
    private static ulong Climb(Bin bin, Complex[] z, bool averages)
    {
        Complex[] y = TurnedBack(bin, z, (ulong)bin.Residue);
        double share = 0;
        Complex Unturned(int rung) => y[rung] * Complex.FromPolarCoordinates(1, -Math.Tau * (share * bin.Shifts[rung] % 1));
        for (int rung = 1; rung < y.Length; rung++)
        {
            Complex reference = averages ? Mean([.. Enumerable.Range(0, rung).Select(Unturned)]) : y[0];
            share += (Unturned(rung) * Complex.Conjugate(reference)).Phase / (Math.Tau * bin.Shifts[rung]);
        }

        ulong m = bin.Plan.N / (ulong)bin.Size;
        return (ulong)bin.Residue + ((ulong)bin.Size * Modular.Reduce(new BigInteger(Math.Round(share * m)), m));
    }

    private static Complex[] TurnedBack(Bin bin, Complex[] z, ulong g)
    {
        ulong n = bin.Plan.N;
        Complex Turn(int shift) => FloatArithmetic.Root(Modular.Multiply(g, (ulong)shift, n), n);
        return [.. z.Zip(bin.Shifts, (value, shift) => value * Complex.Conjugate(Turn(shift)))];
    }

    private static Complex Mean(Complex[] values) => values.Aggregate(Complex.Add) / values.Length;
}
