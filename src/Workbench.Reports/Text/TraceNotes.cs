namespace Workbench.Reports;

/// <summary>What a reader must know to take a run's result rightly.</summary>
internal static class TraceNotes
{
    public static List<string> Of(RunTrace trace, Signal signal)
    {
        List<string> notes = [];
        (Plan plan, RunOptions options) = (trace.Plan, trace.Options);
        if (!trace.IsExact)
        {
            notes.Add(options.Arithmetic == Arithmetic.FloatingPoint
                ? FormattableString.Invariant($"Float arithmetic at tolerance {options.Tolerance:0.###e0}: this is not a proof.")
                : $"The arithmetic {trace.ArithmeticName} does not say that it is exact: this is not a proof.");
        }

        if (plan.Departures is { Count: > 0 } departures)
        {
            notes.Add($"The plan is outside the paper's family: {string.Join("; ", departures)}.");
        }

        if (trace.Strategy is not Algorithm1)
        {
            notes.Add(trace.Strategy is Peeling
                ? "Peeling is our variant, not the paper's Algorithm 1."
                : $"The strategy {trace.Strategy.Name} is not the paper's Algorithm 1.");
        }

        if (trace.Screen is not PaperScreen && trace.Stages.Count > 0)
        {
            notes.Add(OtherScreen(trace));
        }

        if (signal.Tones is null && trace.IsSparse && !options.CheckAllSamples)
        {
            notes.Add($"This PASS rests on the promise of at most k = {plan.K} tones. A check of all {plan.N} samples would not.");
        }

        if (trace.Spectrum?.Count > plan.K)
        {
            notes.Add($"The spectrum has {trace.Spectrum.Count} tones, so the promise of at most k = {plan.K} was broken.");
        }

        if (trace.OmittedEntries > 0)
        {
            notes.Add($"The spectrum is cut to its k largest entries; {trace.OmittedEntries} more are above the tolerance.");
        }

        return notes;
    }

    private static string OtherScreen(RunTrace trace)
    {
        long bins = trace.Stages.Sum(stage => (long)stage.Prime) + trace.AddedViews.Sum(size => (long)size);
        long extra = (trace.Shifts.Count - 3) * bins;
        return $"The {trace.Screen.Name} screen is {(trace.Options.CustomScreen is null ? "our variant" : "not the paper's")}; "
            + $"its {trace.Shifts.Count} shifts read {Math.Abs(extra)} {(extra < 0 ? "fewer" : "extra")} samples against the paper's three.";
    }
}
