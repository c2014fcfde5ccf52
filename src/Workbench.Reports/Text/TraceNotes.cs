namespace Workbench.Reports;

/// <summary>What a reader must know to take a run's result rightly.</summary>
internal static class TraceNotes
{
    public static List<string> Of(RunTrace trace, Signal signal, Certificate? certificate)
    {
        List<string> notes = [];
        (Plan plan, RunOptions options) = (trace.Plan, trace.Options);
        bool restsOnPromise = signal.Tones is null && trace.IsSparse && !options.CheckAllSamples && certificate is null;
        if (certificate is not null)
        {
            notes.AddRange(BesideCertificate(trace, certificate));
        }
        else if (!trace.IsExact)
        {
            notes.Add(trace.FloatTolerance is not null
                ? $"{Floats(trace)}: this is not a proof."
                : $"The arithmetic {trace.ArithmeticName} does not say that it is exact: this is not a proof.");
        }

        if (trace.IsTooShortForNoise)
        {
            notes.Add($"{plan.N} samples are too few to tell k = {plan.K} tones from noise, so every entry is taken as it is.");
        }
        else if (trace.Floor > 0 && trace.Spectrum is not null)
        {
            string unread = restsOnPromise ? " So may anything that lies between the samples that were read." : "";
            notes.Add(FormattableString.Invariant(
                $"A tone of an amplitude below about {trace.Floor:G2} may be missing, or a cosine of twice that.{unread}"));
        }

        StrategyTraits strategy = trace.Strategy.Traits;
        if (plan.Departures is { Count: > 0 } departures && !strategy.TakesAnyLength)
        {
            notes.Add($"The plan is outside the paper's family: {string.Join("; ", departures)}.");
        }

        // Whoever asks for noise to be read through has data, and is not comparing with the paper.
        bool isForData = !trace.IsExact && trace.Screen.Traits.ReadsThroughNoise;
        if (!strategy.IsPapers && !isForData)
        {
            notes.Add(strategy.Variant is { } ours
                ? $"{ours} is our variant, not the paper's Algorithm 1."
                : $"The strategy {trace.Strategy.Name} is not the paper's Algorithm 1.");
        }

        if (!trace.Screen.Traits.IsPapers && trace.Stages.Count > 0 && !isForData)
        {
            notes.Add(OtherScreen(trace));
        }

        if (restsOnPromise && trace.Floor == 0)
        {
            notes.Add($"This PASS rests on the promise of at most k = {plan.K} tones. A check of all {plan.N} samples would not.");
        }

        if (trace.Spectrum?.Count > plan.K)
        {
            notes.Add($"The spectrum has {trace.Spectrum.Count} tones, so the promise of at most k = {plan.K} was broken.");
        }
        else if (trace.RefutesPromise)
        {
            notes.Add(BrokenPromise(trace));
        }

        if (trace.OmittedEntries > 0)
        {
            notes.Add($"The spectrum is cut to its k largest entries; {trace.OmittedEntries} more are above the {(trace.Noise > 0 ? "noise" : "tolerance")}.");
        }

        return notes;
    }

    private static string Floats(RunTrace trace) =>
        trace.IsTooShortForNoise ? "Float arithmetic"
        : trace.Options.EstimatesNoise ? FormattableString.Invariant($"Float arithmetic, allowing for noise that is estimated at an RMS of {trace.Noise:G3} in the samples' own unit")
        : trace.Noise > 0 ? FormattableString.Invariant($"Float arithmetic, allowing for noise of RMS {trace.Noise:0.##e0} in the samples' own unit")
        : FormattableString.Invariant($"Float arithmetic at tolerance {Tolerance(trace):0.###e0}");

    private static double Tolerance(RunTrace trace) => trace.FloatTolerance ?? trace.Options.Tolerance;

    private static string BrokenPromise(RunTrace trace)
    {
        int k = trace.Plan.K;
        string evidence = $"The estimate matches the first {k + trace.Candidates.Count} samples and not sample {trace.Verifier!.FirstFailure}";
        string doubt = trace.IsExact ? "" : ", or the first samples cannot tell the tones apart within the tolerance";
        return $"{evidence}, so the promise of at most k = {k} tones is broken{doubt}.";
    }

    private static IEnumerable<string> BesideCertificate(RunTrace trace, Certificate certificate)
    {
        double tolerance = Tolerance(trace);
        double weight = trace.Spectrum?.Sum(tone => tone.Coefficient.ToComplex().Magnitude) ?? 0;
        yield return $"{Floats(trace)}: the route is not a proof, and the certificate is.";

        // Were every residual within the verifier's threshold, the bound would be below this.
        double allowed = (3 * tolerance * weight) + (3 * trace.Noise * trace.Plan.N) + 1e-300;
        if (trace.IsSparse && TextValues.Real(certificate.Bound) > allowed)
        {
            yield return "The PASS was fooled: outside the verifier's window, the samples differ from this spectrum by more than the tolerance.";
        }
    }

    private static string OtherScreen(RunTrace trace)
    {
        IScreen screen = trace.Screen;
        string whose = $"The {screen.Name} screen is {(screen.Traits.SavedAs is null ? "not the paper's" : "our variant")}";
        bool shiftsVary = trace.Stages.Any(stage => screen.ShiftsInView(trace.Plan, stage.Prime) is not null);
        if (shiftsVary)
        {
            return $"{whose}.";
        }

        IEnumerable<int> views = trace.Stages.Select(stage => stage.Prime).Except(trace.AddedViews).Concat(trace.AddedViews);
        long extra = (trace.Shifts.Count - 3) * views.Sum(size => (long)size);
        string samples = $"{Math.Abs(extra)} {(extra < 0 ? "fewer" : "extra")} samples";
        return $"{whose}; its {trace.Shifts.Count} shifts read {samples} against the paper's three.";
    }
}
