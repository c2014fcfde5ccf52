using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Workbench.Benchmarks;

/// <summary>Tones off the grid: the errors beside the Cramér–Rao bound, and beside those of Harminv.</summary>
internal static class ToneRuns
{
    private const ulong N = 765_049;
    private const int Trials = 1000, RaceTrials = 10;

    public static int Run(string harminv, string folder)
    {
        Timing.Header("N", "signal", "trials", "found", "invented", "median samples", "over 600", "error ÷ bound", "intervals hold");
        foreach (ulong n in (ulong[])[N, 1 << 20, 1_000_003])
        {
            Row(n, Trials, isReal: false, allSamples: false);
        }

        Row(N, Trials / 10, isReal: false, allSamples: true);
        Row(9000, Trials, isReal: true, allSamples: true);
        Console.WriteLine();
        Race(harminv, Path.Combine(folder, "samples"));
        return 0;
    }

    private static void Row(ulong n, int trials, bool isReal, bool allSamples)
    {
        var score = OffGridScore.Of(
            trials, seed => OffGridSignal.Equal(n, 10, noise: 1, seed, isReal), signal => ToneFinder.Find(signal, 10, allSamples));
        Timing.Row(
            n,
            isReal ? "ten cosines" : "ten tones",
            trials,
            $"{score.Found:P2}",
            score.Invented,
            score.Samples[trials / 2],
            score.Samples.Count(read => read > 600),
            $"{score.Error / score.Bound:F2}",
            $"{score.Covered:P1}");
    }

    // Harminv is told where each tone is, to the nearest bin.
    private static void Race(string harminv, string file)
    {
        Dictionary<string, List<(double Squares, double Seconds)>> results = [];
        for (int seed = 0; seed < RaceTrials; seed++)
        {
            var truth = OffGridSignal.Equal(N, 10, noise: 1, seed);
            Complex[] samples = InDoubles.All(truth.Signal, default);
            File.WriteAllBytes(file, MemoryMarshal.AsBytes(samples.AsSpan()));
            void Record(string name, IEnumerable<double> found, double seconds)
            {
                double squares = truth.Tones.Average(tone => found.Min(f => Math.Pow(f - tone.F, 2)));
                results.TryAdd(name, []);
                results[name].Add((squares, seconds));
            }

            long start = Stopwatch.GetTimestamp();
            ToneFit fit = ToneFinder.Find(Signal.FromDoubles(N, time => samples[time]), 10, allSamples: true);
            Record("tones --all-samples", fit.Tones.Select(tone => tone.Frequency), Stopwatch.GetElapsedTime(start).TotalSeconds);
            foreach (int reach in (int[])[2, 8])
            {
                string[] words = [$"{N}", file, $"{reach}", .. truth.Tones.Select(tone => $"{Math.Round(tone.F)}")];
                double[] lines = [.. Peer.Lines(harminv, words).Where(line => line != "nan").Select(Number)];
                Record($"Harminv, within {reach} bins", lines[..^1], lines[^1]);
            }
        }

        Timing.Header("method", "RMS error in bins", "median time");
        Timing.Row("the bound", $"{OffGridSignal.Equal(N, 1, 1, 0).Bound(N):G2}", "");
        foreach ((string name, List<(double Squares, double Seconds)> runs) in results)
        {
            double median = runs.Select(run => run.Seconds).Order().ElementAt(RaceTrials / 2);
            Timing.Row(name, $"{Math.Sqrt(runs.Average(run => run.Squares)):G2}", Timing.Show(median));
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
