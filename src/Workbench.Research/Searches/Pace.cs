using System.Diagnostics;

namespace Workbench.Research;

/// <summary>
/// Sizes a long search's batches to about a tenth of a second, so that it can be saved between them. The sizes follow
/// the clock, but the tally at any place does not depend on them.
/// </summary>
internal sealed class Pace
{
    private const int LargestBatch = 1 << 14;

    private long started;
    private int batch;

    /// <summary>The number of jobs to do next, given the time since the last call.</summary>
    public int NextBatch()
    {
        bool wasQuick = Stopwatch.GetElapsedTime(started).TotalSeconds < 0.1;
        started = Stopwatch.GetTimestamp();
        batch = Math.Clamp(wasQuick ? 2 * batch : batch / 2, Environment.ProcessorCount, LargestBatch);
        return batch;
    }
}
