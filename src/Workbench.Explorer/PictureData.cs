using System.Text.Json;

namespace Workbench.Explorer;

/// <summary>What the page needs to draw a bin, and the verifier's window. Positions are rounded, and every yes or no is exact.</summary>
internal static class PictureData
{
    private const int ShownSamples = 8;

    public static void WriteBin(Utf8JsonWriter json, ExplorerRequest asked, BinTrace? bin)
    {
        (Plan plan, Tone[] tones) = (asked.Plan, asked.TonesWith(asked.Watched));
        IReadOnlyList<int> shifts = asked.Witness.Options.ShiftsFor(plan);
        IReadOnlyList<Cyclotomic> sums = bin?.Observations ?? [.. shifts.Select(_ => Cyclotomic.Zero)];
        Complex[] values = PhasorFigure.InRange([.. sums, .. tones.Select(tone => tone.Coefficient)]);
        json.WriteNumber("stage", asked.Stage);
        json.WriteString("outcome", bin is null ? "empty" : Names.Of(bin.Outcome));
        json.WriteString("radius", sums[0].IsZero ? "0" : Size(sums[0]));
        json.WriteObjects("tones", tones.Index(), tone =>
        {
            WriteTurn(json, tone.Item.Frequency, plan.N);
            WritePoint(json, values[sums.Count + tone.Index]);
        });
        json.WriteObjects("readings", shifts.Index(), shift =>
        {
            Gap gap = bin?.Outcome == BinOutcome.UnequalMagnitudes ? Gap.Of(sums[shift.Index], sums[0]) : Gap.None;
            json.WriteNumber("shift", shift.Item);
            WritePoint(json, values[shift.Index]);
            json.WriteBoolean("on", gap.IsZero);
            json.WriteNumber("gap", gap.Share);
            json.WriteString("gapText", gap.ToString());
        });
        json.WriteObject("label", bin?.Label is null ? null : bin, emitted =>
        {
            ulong g = emitted.Label!.Value;
            WriteTurn(json, g, plan.N);
            json.WriteBoolean("isTone", tones.Any(tone => tone.Frequency == g));
            Cyclotomic Lone(int shift) => sums[0] * plan.Omega((BigInteger)g * shift);
            json.WriteBoolean("sameReadings", shifts.Zip(sums).All(reading => reading.Second == Lone(reading.First)));
        });
    }

    public static void WriteWindow(Utf8JsonWriter json, RunTrace trace, Signal signal)
    {
        Signal estimate = Signal.FromTones(trace.Plan.N, trace.Estimate);
        int count = (int)Math.Min(trace.Verifier?.Window ?? 0, ShownSamples);
        Cyclotomic[] Samples(Signal of) => [.. Enumerable.Range(0, count).Select(n => of.Sample((ulong)n) * (BigInteger)of.N)];
        (Cyclotomic[] read, Cyclotomic[] predicted) = (Samples(signal), Samples(estimate));
        Complex[] values = PhasorFigure.InRange([.. read, .. predicted]);
        json.WriteObjects("window", Enumerable.Range(0, count), n =>
        {
            json.WriteNumber("read", values[n].Real);
            json.WriteNumber("predicted", values[count + n].Real);
            json.WriteString("residual", read[n] - predicted[n] is { IsZero: false } residual ? Size(residual) : "0");
        });
    }

    private static string Size(Cyclotomic z) => z.ToComplex().Magnitude is var size and > 1e-300 and < 1e300
        ? size.ToString(size is > 1e-3 and < 1e3 ? "G3" : "0.##e0", System.Globalization.CultureInfo.InvariantCulture)
        : $"|{z.Approximate(2)}|";

    private static void WriteTurn(Utf8JsonWriter json, ulong frequency, ulong n)
    {
        json.WriteString("f", $"{frequency}");
        json.WriteNumber("turn", (double)frequency / n);
    }

    private static void WritePoint(Utf8JsonWriter json, Complex z)
    {
        json.WriteNumber("re", z.Real);
        json.WriteNumber("im", z.Imaginary);
    }
}
