using System.Runtime.ExceptionServices;

namespace Workbench.Engine;

/// <summary>Independent jobs on all cores, with results in order and a failure thrown as itself.</summary>
internal static class Cores
{
    public static T[] Map<T>(int count, bool worthThreads, Func<int, T> job)
    {
        var results = new T[count];
        if (!worthThreads)
        {
            for (int i = 0; i < count; i++)
            {
                results[i] = job(i);
            }

            return results;
        }

        try
        {
            Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, i => results[i] = job(i));
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }

        return results;
    }
}
