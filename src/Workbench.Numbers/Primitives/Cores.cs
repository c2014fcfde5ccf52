using System.ComponentModel;
using System.Runtime.ExceptionServices;

namespace Workbench.Numbers.Primitives;

/// <summary>Independent jobs on all cores, with the same results as on one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Cores
{
    /// <summary>The results of the jobs 0 to count − 1, in order. A job's failure is thrown as itself.</summary>
    /// <param name="count">The number of jobs.</param>
    /// <param name="worthThreads">Whether the jobs are long enough to pay for threads.</param>
    /// <param name="job">One job.</param>
    public static T[] Map<T>(int count, bool worthThreads, Func<int, T> job)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(job);
        var results = new T[count];
        if (worthThreads && Environment.ProcessorCount > 1)
        {
            InParallel(results, job);
            return results;
        }

        for (int i = 0; i < count; i++)
        {
            results[i] = job(i);
        }

        return results;
    }

    private static void InParallel<T>(T[] results, Func<int, T> job)
    {
        try
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.For(0, results.Length, options, i => results[i] = job(i));
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }
    }
}
