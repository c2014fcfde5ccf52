using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace Workbench.Benchmarks;

/// <summary>Times any job with BenchmarkDotNet, in this process, so that a ratio comes from one run.</summary>
public class Timing
{
    private static Func<object> current = () => 0;

    private readonly Func<object> job = current;

    /// <summary>The median time of a job in seconds, after warming up; or its first time, if that is over two seconds.</summary>
    public static double Seconds(Func<object> job, int iterations = 9)
    {
        long start = Stopwatch.GetTimestamp();
        job();
        if (Stopwatch.GetElapsedTime(start).TotalSeconds is var once and > 2)
        {
            return once;
        }

        current = job;
        Job settings = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance).WithUnrollFactor(1).WithEvaluateOverhead(false)
            .WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(1 + (iterations / 2)).WithIterationCount(iterations);
        ManualConfig config = ManualConfig.CreateEmpty().AddJob(settings).AddLogger(NullLogger.Instance).AddColumnProvider(DefaultColumnProviders.Instance)
            .WithOptions(ConfigOptions.DisableLogFile | ConfigOptions.DisableOptimizationsValidator).WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
        return BenchmarkRunner.Run<Timing>(config).Reports.Single().ResultStatistics!.Median / 1e9;
    }

    public static string Show(double seconds) => seconds < 1e-3 ? $"{seconds * 1e6:F0} µs" : seconds < 1 ? $"{seconds * 1e3:G3} ms" : $"{seconds:G3} s";

    public static string Ratio(double ratio) => ratio < 100 ? $"{ratio:F1}×" : $"{ratio:F0}×";

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static void Header(params string[] cells)
    {
        Row(cells);
        Row([.. cells.Select(_ => "---")]);
    }

    [Benchmark]
    public object Run() => job();
}
