namespace Workbench.Benchmarks;

/// <summary>The alphabet search against the plain loop, which puts every raw case to the engine.</summary>
internal static class SearchRate
{
    public static int Run()
    {
        var plan = new Plan(4, [11, 13, 17, 19]);
        Cyclotomic[] alphabet = [1, -1, 2, -2, 3, -3];
        var search = new AlphabetSearch(plan, 11, 4, alphabet);
        double whole = Timing.Seconds(() => new AlphabetSearch(plan, 11, 4, alphabet).Run(), 3);

        // The plain loop would take years, so it is timed on random cases and credited with perfect use of every core.
        var random = new Random(1);
        var options = new RunOptions();
        Signal Case() => Signal.FromTones(plan.N, Enumerable.Range(0, 4).Select(i => new Tone(i == 0 ? 0 : 11 * (ulong)((3 * random.Next(1399)) + i), alphabet[random.Next(6)])));
        double one = Timing.Seconds(() => SparseFft.Stage(plan, Case(), 11, options)) / Environment.ProcessorCount;
        Timing.Header("method", "raw cases a second", $"time for all {(double)search.Space:0.0e0}");
        Timing.Row("search alphabet", $"{(double)search.Space / whole:0.0e0}", Timing.Show(whole));
        Timing.Row("plain loop", $"{1 / one:0.0e0}", $"{one * (double)search.Space / 31_557_600:G2} years, extrapolated");
        Console.WriteLine();
        return 0;
    }
}
