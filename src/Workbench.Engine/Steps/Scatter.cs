namespace Workbench.Engine;

/// <summary>Times that are spread over the whole of a signal.</summary>
internal static class Scatter
{
    /// <summary>Distinct times, at most all N. Steps of the golden section of N leave no long gap, however few are taken.</summary>
    public static IEnumerable<ulong> Times(ulong n, ulong count)
    {
        ulong step = (ulong)(n * 0.6180339887498949);
        while (Modular.Gcd(step, n) != 1)
        {
            step++;
        }

        for (ulong i = 0, time = 0; i < Math.Min(count, n); i++, time = Modular.Add(time, step % n, n))
        {
            yield return time;
        }
    }
}
