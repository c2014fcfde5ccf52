using System.ComponentModel;
using System.Globalization;
using static System.FormattableString;

namespace Workbench.Reports;

/// <summary>A <see cref="ToneFit"/> for people, with hertz if the rate is given in samples a second.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TonesReport
{
    /// <summary>The tones, the noise, and whether the model fits.</summary>
    public static Document Of(ToneFit fit, double? rate)
    {
        ArgumentNullException.ThrowIfNull(fit);
        Document document = Table(fit, rate).Heading("What is left");
        if (fit.IsReal)
        {
            document.Text($"  The offset is {Rounded(fit.Offset, fit.Noise / Math.Sqrt(fit.SamplesRead))}.");
        }

        if (fit.LeftOut > 0)
        {
            document.Text($"  The first and the last {fit.LeftOut} samples do not fit, as when a filter rings, and were left out.");
        }

        string where = fit.Misfits.Contains(Misfit.NotWhite) ? ", or a stronger one where the noise is high," : "";
        document.Text(Invariant($"  The noise has an RMS of {fit.Noise:G3}."))
            .Text(Invariant($"  A tone weaker than about {fit.Floor:G2}{where} would not have shown."))
            .Heading(fit.Fits ? "The model fits" : "The model does not fit");
        foreach (Misfit misfit in fit.Misfits)
        {
            document.Text($"  {Sentence(misfit)}", Mood.Warning);
        }

        return fit.Fits ? document.Text("  What is left looks like white noise. That is statistics, and no proof.") : document;
    }

    /// <summary>The tones and the floor as SVG, over the spectrum where all samples were read.</summary>
    public static string Svg(ToneFit fit, double? rate)
    {
        ArgumentNullException.ThrowIfNull(fit);
        return new TonesChart(fit, rate).Svg();
    }

    private static string Sentence(Misfit misfit) => misfit switch
    {
        Misfit.MoreTones => "There are more tones than k allows for, and only the strongest are listed.",
        Misfit.NotWhite => "What is left is not white noise. Each tone was judged beside the noise at its own frequency.",
        Misfit.Unsteady => "An unresolved tone changes in size or in frequency, or is several that are too close to part.",
        _ => "The level drifts, or has a slow swing that cannot be told from a drift.",
    };

    private static Document Table(ToneFit fit, double? rate)
    {
        Document document = new Document().Heading("Tones");
        if (fit.Tones.Count == 0)
        {
            return document.Text("  None stands above the noise.");
        }

        string[] Hertz(FittedTone tone) =>
            rate is { } known ? [Interval(fit.Hertz(tone.Frequency, known), tone.HalfWidth * known / fit.N)] : [];
        Row Line(FittedTone tone) => new(
            tone.IsResolved ? Mood.Plain : Mood.Warning,
            [
                .. Hertz(tone),
                Interval(tone.Frequency, tone.HalfWidth),
                Invariant($"{tone.Amplitude:G4}"),
                Rounded(double.RadiansToDegrees(tone.Phase), 1),
                tone.IsResolved ? "" : "unresolved",
            ]);
        string[] header = [.. rate is null ? [] : (string[])["Hz"], "f, in bins", "amplitude", "phase in degrees", ""];
        string wave = fit.IsReal ? "cos(2*pi*f*n/N + phase)" : "exp(i*(2*pi*f*n/N + phase))";
        string proviso = rate is null ? "" : ", if the rate is exact";
        return document.Table(header, fit.Tones.Select(Line))
            .Text($"  Each row is amplitude * {wave}. The intervals hold the true frequency 95 times in 100{proviso}.");
    }

    private static string Interval(double value, double halfWidth) => $"{Rounded(value, halfWidth)} +/- {Rounded(halfWidth, halfWidth)}";

    // To the second digit of its error.
    private static string Rounded(double value, double error)
    {
        double places = 1 - Math.Floor(Math.Log10(error));
        return places is >= 0 and <= 15 && Math.Abs(value) < 1e15
            ? (Math.Round(value, (int)places) + 0.0).ToString($"F{places}", CultureInfo.InvariantCulture)
            : value.ToString(places > 0 ? "G15" : "F0", CultureInfo.InvariantCulture);
    }
}
