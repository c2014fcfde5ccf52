using System.Collections.Concurrent;

namespace Workbench.Tests;

/// <summary>No estimate passes that a sample which the run has read contradicts.</summary>
public class EstimateTests
{
    private static readonly Plan Small = new(3, [7, 11, 13]);

    [Theory]
    [InlineData(Arithmetic.Exact)]
    [InlineData(Arithmetic.FloatingPoint)]
    public void AMutedStartDoesNotPassAsNoTones(Arithmetic arithmetic)
    {
        var plan = new Plan(4, [11, 13, 17, 19]);
        Cyclotomic Sines(ulong n) => plan.Omega(440 * n).Imaginary + plan.Omega(1300 * n).Imaginary;
        var muted = Signal.FromFunction(plan.N, n => n < 20 ? 0 : Sines(n));
        RunTrace trace = SparseFft.Attempt(plan, muted, new() { Arithmetic = arithmetic });
        Assert.Equal((FallbackReason.VerifierFailed, true), (trace.Reason, trace.RefutesPromise));
        Assert.Contains(new TraceReport(trace, muted).Notes(), note => note.Contains("k = 4 tones is broken", StringComparison.Ordinal));
    }

    [Fact]
    public void TheMutedSinesGoDenseOnTheCommandLine()
    {
        static double Sample(int n) => n < 20 ? 0 : Math.Sin(Math.Tau * 440 * n / 46189) + Math.Sin(Math.Tau * 1300 * n / 46189);
        string table = string.Join('\n', Enumerable.Range(0, 46189).Select(n => FormattableString.Invariant($"{Sample(n):R}")));
        JsonNode run = Tool.Pipe(table, "run --samples - --n 46189 --k 4 --arithmetic float --json").Succeeds("is broken").Json;
        Assert.Equal(("dense", false), ((string)run["route"]!, (bool)run["verifier"]!["passed"]!));
        Assert.Equal([440, 1300, 44889, 45749], run["spectrum"]!.AsArray().Select(tone => (int)tone!["f"]!));
    }

    [Theory]
    [InlineData("exact")]
    [InlineData("float")]
    public void ABeepBetweenTheSamplesReadDoesNotPassAsSilence(string arithmetic)
    {
        string table = string.Join('\n', Enumerable.Range(0, 1001).Select(n => n is >= 10 and < 14 ? 1 : 0));
        Outcome outcome = Tool.Pipe(table, $"run --samples - --n 1001 --k 3 --strategy peel --no-fallback --json --arithmetic {arithmetic}");
        Assert.All(outcome.Json["stages"]!.AsArray(), stage => Assert.Empty(stage!["bins"]!.AsArray()));
        Assert.Equal(("dense", 10), ((string)outcome.Json["route"]!, (int)outcome.Json["verifier"]!["firstFailure"]!));
    }

    [Fact]
    public void ACorruptedSampleThatIsReadNeverPassesUnexplained()
    {
        Gen<RunOptions> options = Gen.Select(
            Gen.OneOfConst(Arithmetic.Exact, Arithmetic.FloatingPoint),
            Gen.Enum<Strategy>(),
            Gen.OneOfConst(Screen.Paper, Screen.Consecutive, Screen.Pattern),
            (arithmetic, strategy, screen) => new RunOptions { Arithmetic = arithmetic, Strategy = strategy, Screen = screen });
        int refuted = 0;
        Gen.Select(Generators.Signals(Small), options, Gen.Int[0, 2], Gen.ULong).ForAll(300, x =>
        {
            (Signal clean, RunOptions chosen, int damage, var random) = (x.Item1, x.Item2, x.Item3, new SplitMix(x.Item4));
            ulong[] times = Run(clean.Sample, chosen).Times;
            ulong at = times[random.Below((ulong)times.Length)], other = random.Below(Small.N);

            // A spike; a muted start; and two more tones that start after the window, and collide at the first stage.
            Cyclotomic Damaged(ulong n) => damage switch
            {
                0 => clean.Sample(n) + (n == at ? 1 : 0),
                1 => n < 8 ? 0 : clean.Sample(n),
                _ => clean.Sample(n) + (n < 8 ? 0 : Small.Omega(other * n) - Small.Omega((other + 7) * n)),
            };
            (RunTrace trace, ulong[] read) = Run(Damaged, chosen);
            refuted += trace.RefutesPromise ? 1 : 0;
            if (trace.IsSparse)
            {
                var estimate = Signal.FromTones(Small.N, trace.Spectrum!);
                Assert.All(read, n => Assert.InRange((estimate.Sample(n) - Damaged(n)).ToComplex().Magnitude, 0, 1e-9));
            }
        });
        Assert.InRange(refuted, 5, int.MaxValue);
    }

    [Fact]
    public void ASparseSignalHasOneTraceHoweverItIsGiven() => Generators.Signals(Small).ForAll(60, signal =>
    {
        RunTrace ofTones = SparseFft.Attempt(Small, signal);
        (RunTrace ofSamples, ulong[] read) = Run(signal.Sample, new());
        Assert.Equal((ofTones.Verifier, ofTones.SamplesRead), (ofSamples.Verifier, ofSamples.SamplesRead));
        Assert.Equal(ofTones.SamplesRead, read.Length);
    });

    private static (RunTrace Trace, ulong[] Times) Run(Func<ulong, Cyclotomic> sample, RunOptions options)
    {
        ConcurrentQueue<ulong> times = [];
        Cyclotomic Watched(ulong n)
        {
            times.Enqueue(n);
            return sample(n);
        }

        return (SparseFft.Attempt(Small, Signal.FromFunction(Small.N, Watched), options), [.. times]);
    }
}
