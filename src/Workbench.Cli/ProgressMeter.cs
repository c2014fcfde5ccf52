using System.Diagnostics;

namespace Workbench.Cli;

/// <summary>Shows the share done and the time left on standard error, once a job has run long enough to need it.</summary>
internal sealed class ProgressMeter(Terminal terminal, string job, double alreadyDone = 0) : IProgress<double>, IDisposable
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly bool redraws = terminal.RedrawsProgress();
    private double next = 0.5;
    private bool drawn;

    public void Report(double value)
    {
        lock (clock)
        {
            double seconds = clock.Elapsed.TotalSeconds;
            if (seconds < next || value <= alreadyDone)
            {
                return;
            }

            // A log gets a line at growing intervals, so that a week's run stays readable.
            next = seconds + (redraws ? 0.2 : Math.Clamp(seconds / 2, 2, 600));
            double left = seconds * Math.Max(0, 1 - value) / (value - alreadyDone);
            string time = left < 120 ? $"{left:F0} s" : left < 7200 ? $"{left / 60:F0} min" : left < 172_800 ? $"{left / 3600:F1} h" : $"{left / 86_400:G3} days";
            string line = $"{job}: {Math.Min(value, 1) * 100:F1}%, about {time} left";
            terminal.Error.Write(redraws ? $"\r{line} (Ctrl+C stops it)".PadRight(78) : line + "\n");
            drawn = redraws;
        }
    }

    public void Dispose()
    {
        if (drawn)
        {
            terminal.Error.Write("\r".PadRight(79) + "\r");
        }
    }
}
