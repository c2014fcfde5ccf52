using System.Diagnostics;

namespace Workbench.Cli;

/// <summary>
/// Shows on standard error that a command is working, once it has run long enough to need it. A job that reports its
/// share also gets the time left. A thread of its own draws, so no long step can silence it.
/// </summary>
internal sealed class ProgressMeter(Func<TextWriter> error) : IProgress<double>
{
    private const double QuietSeconds = 1.5;
    private const int Width = 78;

    private readonly Lock drawing = new();
    private readonly long started = Stopwatch.GetTimestamp();
    private (string Name, long Started, double AlreadyDone) job = ("working", Stopwatch.GetTimestamp(), 0);
    private double share;
    private double next = QuietSeconds;
    private bool drawn, waiting;

    /// <summary>A time in the unit that suits it.</summary>
    public static string Duration(double seconds) => seconds switch
    {
        < 120 => $"{seconds:F0} s",
        < 7200 => $"{seconds / 60:F0} min",
        < 172_800 => $"{seconds / 3600:F1} h",
        < 63_115_200 => $"{seconds / 86_400:F0} days",
        < 3e13 => $"{seconds / 31_557_600:N0} years",
        _ => $"{seconds / 31_557_600:0e0} years",
    };

    /// <summary>Starts the thread that draws.</summary>
    public void Watch() => new Thread(() =>
    {
        while (true)
        {
            Thread.Sleep(250);
            Draw();
        }
    })
    { IsBackground = true }.Start();

    /// <summary>Names the job whose share will be reported.</summary>
    public IProgress<double> Begin(string name, double alreadyDone = 0)
    {
        lock (drawing)
        {
            (job, share) = ((name, Stopwatch.GetTimestamp(), alreadyDone), alreadyDone);
        }

        return this;
    }

    public void Report(double value) => share = value;

    /// <summary>Clears the line, and keeps it clear while something else is written.</summary>
    public void Aside(Action write)
    {
        lock (drawing)
        {
            if (drawn)
            {
                error().Write("\r".PadRight(Width + 1) + "\r");
                drawn = false;
            }

            write();
        }
    }

    /// <summary>Waiting for input is not work.</summary>
    public T Waiting<T>(Func<T> wait)
    {
        Aside(() => waiting = true);
        T result = wait();
        Aside(() => (waiting, next) = (false, Stopwatch.GetElapsedTime(started).TotalSeconds + QuietSeconds));
        return result;
    }

    public void Stop() => Aside(() => waiting = true);

    private void Draw()
    {
        lock (drawing)
        {
            double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
            if (waiting || seconds < next)
            {
                return;
            }

            // A log gets a line at growing intervals, so that a week's run stays readable.
            drawn = !Console.IsErrorRedirected;
            next = seconds + (drawn ? 0 : Math.Clamp(seconds / 2, 2, 600));
            try
            {
                error().Write(drawn ? $"\r{Status(seconds)} (Ctrl+C stops it)".PadRight(Width) : Status(seconds) + "\n");
            }
            catch (IOException)
            {
                // Progress that cannot be shown must not end the work.
                (waiting, drawn) = (true, false);
            }
        }
    }

    private string Status(double seconds)
    {
        double done = share;
        if (done <= job.AlreadyDone || done >= 1)
        {
            return $"{job.Name}: {Duration(seconds)} so far";
        }

        double left = Stopwatch.GetElapsedTime(job.Started).TotalSeconds * (1 - done) / (done - job.AlreadyDone);
        return $"{job.Name}: {done * 100:F1}%, about {Duration(left)} left";
    }
}
