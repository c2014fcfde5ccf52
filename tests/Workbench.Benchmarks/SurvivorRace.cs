using System.Diagnostics;
using System.Globalization;

namespace Workbench.Benchmarks;

/// <summary>The search of five tones at N = 46189 as a whole command, beside plain C and beside the resultants of a release.</summary>
internal static class SurvivorRace
{
    private const double Supports = 1_772_854;

    private static readonly string[] Command = ["search", "survivor", "--primes", "11,13,17,19", "--exhaust"];

    public static int Run(string tool, string released, string plainC)
    {
        double[] inC = [.. Peer.Lines(plainC, ["11", "13", "17", "19"])[0].Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
        double rateInC = inC[1] / inC[3], before = Seconds(released, Environment.ProcessorCount, repeats: 1);
        double oneCore = Seconds(tool, cores: 1, repeats: 5), allCores = Seconds(tool, Environment.ProcessorCount, repeats: 5);
        Timing.Header("search of five tones", "cores", "supports a second", "time", "ratio");
        Timing.Row("plain C, first test alone", 1, $"{rateInC:0.0e0}", Timing.Show(inC[3]), "");
        Timing.Row("ours", 1, $"{Supports / oneCore:0.0e0}", Timing.Show(oneCore), Timing.Ratio(Supports / oneCore / rateInC));
        Timing.Row("by resultants", Environment.ProcessorCount, $"{Supports / before:0.0e0}", Timing.Show(before), "");
        Timing.Row("ours", Environment.ProcessorCount, $"{Supports / allCores:0.0e0}", Timing.Show(allCores), Timing.Ratio(before / allCores));
        return inC[0] == Supports && inC[2] == 0 ? 0 : 1;
    }

    private static double Seconds(string program, int cores, int repeats)
    {
        double Once()
        {
            long start = Stopwatch.GetTimestamp();
            string[] witness = Peer.Lines(program, Command, ("DOTNET_PROCESSOR_COUNT", $"{cores}"));
            return witness.Any(line => line.Contains("no fewer can", StringComparison.Ordinal))
                ? Stopwatch.GetElapsedTime(start).TotalSeconds
                : throw new InvalidOperationException($"{program} did not settle the question");
        }

        return Enumerable.Range(0, repeats).Select(_ => Once()).Order().ElementAt(repeats / 2);
    }
}
