using System.Globalization;

namespace Workbench.Reports;

/// <summary>The spectrum of real samples as a sum of cosines, for which X[N − f] is the conjugate of X[f].</summary>
internal static class Cosines
{
    public static Document Introduce(Document document) => document.Heading("As cosines")
        .Text("  The samples are real, so a cosine is two tones, f and N - f, and k counts both. Each row is amplitude * cos(2*pi*f*n/N + phase).");

    public static string[] Header(double? rate) => ["f", .. rate is null ? [] : (string[])["Hz"], "amplitude", "phase in degrees"];

    public static Row[] Rows(IReadOnlyList<Tone> tones, ulong n, double? rate)
    {
        Row Of(IGrouping<ulong, Tone> pair)
        {
            (ulong f, Tone first) = (pair.Key, pair.First());
            ToneValue tone = ToneValue.Of(first.Frequency == f ? first : new(f, first.Coefficient.Conjugate()), n, rate);

            // The tones 0 and N/2 are their own partners.
            double? amplitude = tone.Coefficient?.Magnitude * (f == 0 || f == n - f ? 1 : 2) / n;
            string phase = tone.Coefficient is { } z ? Figure(Math.Round(double.RadiansToDegrees(z.Phase), 4) + 0.0) : "";
            return new(Mood.Plain, [$"{f}", .. rate is null ? [] : (string[])[Figure(tone.Hertz)], Figure(amplitude), phase]);
        }

        return [.. tones.GroupBy(tone => Math.Min(tone.Frequency, n - tone.Frequency)).OrderBy(pair => pair.Key).Select(Of)];
    }

    public static string Figure(double? value) => value?.ToString("G8", CultureInfo.InvariantCulture) ?? "";
}
