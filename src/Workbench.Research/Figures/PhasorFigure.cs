namespace Workbench.Research;

/// <summary>
/// Draws one bin as SVG: its tones' phasors head to tail at each shift, against the circle on which equal magnitudes
/// must end, and then the sums together. Positions are rounded; which sums are on the circle is decided exactly.
/// </summary>
public static class PhasorFigure
{
    private const int MostShifts = 5;

    /// <summary>The figure of the bin that holds the frequency <paramref name="member"/> at a stage, for a signal given by its tones.</summary>
    public static string Svg(Plan plan, Signal signal, int stage, ulong member)
    {
        Tone[] tones = Bins.TonesIn(signal, stage, member);
        return Svg(plan.Shifts.All, [.. plan.Shifts.All.Select(s => Bins.Sum(plan, tones, s))], plan.N, tones, exact: true, columns: 4);
    }

    /// <summary>The figure of a bin of a run that kept its values, two panels to a row so that it suits a narrow page.</summary>
    /// <param name="trace">The run. Of many shifts, the first five get a panel.</param>
    /// <param name="bin">One of its bins.</param>
    /// <param name="tones">The tones known to be in the bin, if any.</param>
    public static string Svg(RunTrace trace, BinTrace bin, IReadOnlyList<Tone> tones)
    {
        if (bin.Observations.Count == 0)
        {
            return "";
        }

        IReadOnlyList<int> shifts = trace.Stages.FirstOrDefault(stage => stage.Bins.Contains(bin))?.Shifts ?? trace.Shifts;
        return Svg(shifts, bin.Observations, trace.Plan.N, [.. tones], trace.IsExact, columns: 2);
    }

    /// <summary>Values as doubles to draw, all divided by one of them where they would overflow or vanish.</summary>
    public static Complex[] InRange(IReadOnlyList<Cyclotomic> values)
    {
        Complex[] rounded = [.. values.Select(v => v.ToComplex())];
        foreach (Cyclotomic unit in values.Where(v => !v.IsZero))
        {
            if (rounded.Max(z => z.Magnitude) is > 1e-100 and < 1e100)
            {
                break;
            }

            rounded = [.. values.Select(v => (v / unit).ToComplex())];
        }

        return rounded;
    }

    private static string Svg(IReadOnlyList<int> shifts, IReadOnlyList<Cyclotomic> sums, ulong n, Tone[] tones, bool exact, int columns)
    {
        int count = Math.Min(MostShifts, sums.Count);
        int[] shown = [.. shifts.Take(count)];
        Complex[] values = InRange([.. sums.Take(count), .. tones.Select(t => t.Coefficient)]);
        Complex[] PathAt(int shift, int s) => tones.Length == 0 ? [0, values[s]] : Path(values[count..], tones, shift, n);
        Gap? GapAt(int s) => s == 0 ? Gap.None : exact ? Gap.Of(sums[s], sums[0]) : null;
        var panels = new BinPanels(shown, values[..count], [.. shown.Select(PathAt)], [.. Enumerable.Range(0, count).Select(GapAt)])
        {
            ShiftsLeftOut = sums.Count - count,
        };
        return panels.Svg(columns, [.. tones.Select(tone => n < 100_000_000 ? $"tone {tone.Frequency}" : $"{tone.Frequency}")]);
    }

    private static Complex[] Path(Complex[] coefficients, Tone[] tones, int shift, ulong n)
    {
        var path = new Complex[tones.Length + 1];
        for (int i = 0; i < tones.Length; i++)
        {
            double angle = Math.Tau * Modular.Multiply(tones[i].Frequency, (ulong)shift, n) / n;
            path[i + 1] = path[i] + (coefficients[i] * Complex.FromPolarCoordinates(1, angle));
        }

        return path;
    }
}
