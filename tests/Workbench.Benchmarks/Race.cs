using System.Globalization;
using System.Text.Json.Nodes;

namespace Workbench.Benchmarks;

/// <summary>Races the sparse attempt against GAP and PARI/GP on the same workloads, and checks that the answers agree.</summary>
internal static class Race
{
    public static int Run(TimeSpan allowed)
    {
        List<double> againstGap = [], againstPari = [];
        int disagreements = 0;
        Timing.Header("workload", "exact", "GAP", "ratio", "power-basis", "PARI/GP", "ratio");
        foreach ((string name, JsonNode? file) in JsonNode.Parse(Peer.File("workloads.json"))!.AsObject())
        {
            var plan = new Plan((int)file!["k"]!, [.. file["primes"]!.AsArray().Select(p => (int)p!)]);
            var signal = Signal.FromTones(plan.N, file["tones"]!.AsArray().Select(t => new Tone((ulong)t!["f"]!, Cyclotomic.Parse((string)t["coefficient"]!))));
            string expected = Peer.Answer(SparseFft.Attempt(plan, signal));

            // Each peer times itself, so that its start-up and its parsing are not counted. It prints microseconds.
            string[] Versus(Arithmetic arithmetic, string[]? lines, List<double> ratios)
            {
                var options = new RunOptions { Arithmetic = arithmetic };
                double? theirs = lines is [[_, '[', ..], var time] ? double.Parse(time, CultureInfo.InvariantCulture) / 1e6 : null;
                string peer = theirs is { } t ? Timing.Show(t) : lines is null ? $"over {allowed.TotalSeconds} s" : "fails";
                (RunTrace? trace, double ours) = (null, 0);
                try
                {
                    ours = Timing.Seconds(() => trace = SparseFft.Attempt(plan, signal, options), arithmetic == Arithmetic.Exact ? 9 : 3);
                }
                catch (LimitExceededException)
                {
                    return ["refused", peer, ""];
                }

                if (Peer.Answer(trace!) != expected || (theirs is not null && lines![0] != expected))
                {
                    disagreements++;
                    return ["DISAGREES", peer, ""];
                }

                ratios.AddRange(theirs is null ? [] : [theirs.Value / ours]);
                return [Timing.Show(ours), peer, theirs is null ? "" : $"{Timing.Ratio(theirs.Value / ours)}"];
            }

            string gap = $"input := [{Peer.GapArguments(plan, signal)}];; t := NanosecondsSinceEpoch();; r := CallFuncList(SparseAttempt, input);; Print(r, \"\\n\", QuoInt(NanosecondsSinceEpoch() - t, 1000), \"\\n\");";
            string pari = $"args = [{Peer.PariArguments(plan, signal)}]; t = getwalltime(); r = call(attempt, args); print(r); print(1000 * (getwalltime() - t));";
            Timing.Row([name, .. Versus(Arithmetic.Exact, Peer.Gap(gap, allowed), againstGap), .. Versus(Arithmetic.PowerBasis, Peer.Pari(pari, allowed), againstPari)]);
        }

        static string Summary(List<double> ratios) =>
            ratios.Count == 0 ? "it finished nothing" : $"geometric mean {Timing.Ratio(Math.Exp(ratios.Average(Math.Log)))}, least {Timing.Ratio(ratios.Min())}, over {ratios.Count} workloads";
        Console.WriteLine($"\nAgainst GAP: {Summary(againstGap)}.\nAgainst PARI/GP: {Summary(againstPari)}.\nAnswers that disagree: {disagreements}.");
        return disagreements > 0 ? 1 : againstGap.Count == 0 || againstPari.Count == 0 ? 3 : 0;
    }
}
