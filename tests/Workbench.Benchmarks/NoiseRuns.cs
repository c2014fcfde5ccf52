namespace Workbench.Benchmarks;

/// <summary>How often the ladder finds the right support when it is not told the noise.</summary>
internal static class NoiseRuns
{
    public static int Run()
    {
        double[] equal = [.. Enumerable.Repeat(1.0, 10)], uneven = [.. equal.Select((_, i) => i % 2 == 0 ? 10.0 : 1)];
        Timing.Header("N", "signal", "noise", "trials", "right", "wrong PASS", "mean samples");
        foreach (ulong n in (ulong[])[765_049, 44_100, 1_000_000, 1 << 20])
        {
            Row(n, "ten equal tones", equal, 1, trials: n == 765_049 ? 1000 : 300);
        }

        Row(765_049, "five cosines", equal[..5], 1, isReal: true);
        Row(44_100, "five cosines", equal[..5], 1, isReal: true);
        Row(765_049, "ten tones, 20 dB apart", uneven, 1);
        Row(765_049, "ten equal tones", equal, 2);
        Row(765_049, "ten equal tones", equal, 4);
        return 0;
    }

    private static void Row(ulong n, string name, double[] amplitudes, double noise, bool isReal = false, int trials = 100)
    {
        (int right, int wrong, double samples) = NoisySignals.Measure(n, 10, amplitudes, noise, trials, isReal);
        Timing.Row(n, name, noise, trials, right, wrong, $"{samples:F0}");
    }
}
