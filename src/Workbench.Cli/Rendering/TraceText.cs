namespace Workbench.Cli;

/// <summary>A trace in words, shared by the terminal, the snapshots, the report and the explorer.</summary>
internal sealed class TraceText(RunTrace trace, Signal signal, List<ResolvedBin>? resolved = null)
{
    public string Title => $"{trace.Plan}; {Names.Arithmetics[(int)trace.Options.Arithmetic]} arithmetic; "
        + (trace.Options.Screen == Screen.Paper ? $"shifts {trace.Plan.Shifts}" : $"shifts 0 to {trace.Plan.K}");

    public string Route => trace.Reason switch
    {
        null => "sparse",
        FallbackReason.NoLabels => trace.Options.Strategy == Strategy.Peel ? "dense, because peeling stuck with signal left over" : $"dense, because stage {trace.Stages[^1].Prime} emitted no label",
        FallbackReason.Budget => "dense, because the labels passed their budget",
        FallbackReason.VerifierFailed => "dense, because the verifier failed",
        _ => "dense, because N is not a product of two or more distinct odd primes",
    };

    public string Verdict => trace.Verifier switch
    {
        null => "not reached",
        { FirstFailure: { } n } => $"FAIL: the residual is not zero at sample {n} (window {trace.Verifier.Window})",
        _ => $"PASS: the residual is {(trace.IsExact ? "exactly zero" : "within the tolerance")} on {trace.Verifier.Window} consecutive samples",
    };

    /// <summary>What a reader must know to take the result rightly.</summary>
    public List<string> Notes()
    {
        List<string> notes = [];
        (Plan plan, RunOptions options) = (trace.Plan, trace.Options);
        if (!trace.IsExact)
        {
            notes.Add($"Float arithmetic at tolerance {options.Tolerance:0.###e0}: this is not a proof.");
        }

        if (plan.Departures is { Count: > 0 } departures)
        {
            notes.Add($"The plan is outside the paper's family: {string.Join("; ", departures)}.");
        }

        if (options.Strategy == Strategy.Peel)
        {
            notes.Add("Peeling is our variant, not the paper's Algorithm 1.");
        }

        if (options.Screen == Screen.Consecutive && trace.Stages.Count > 0)
        {
            long extra = (plan.K - 2L) * (trace.Stages.Sum(s => (long)s.Prime) + trace.AddedViews.Sum(v => (long)v));
            notes.Add($"The consecutive screen is our variant; its {plan.K + 1} shifts read {Math.Abs(extra)} {(extra < 0 ? "fewer" : "extra")} samples against the paper's three.");
        }

        if (signal.Tones is null && trace.IsSparse && !options.CheckAllSamples)
        {
            notes.Add($"This PASS rests on the promise of at most k = {plan.K} tones. --check-all checks all {plan.N} samples.");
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

    public bool IsPhantom(ulong label) => signal.Tones is not null && !IsTone(label);

    public string Labels(IEnumerable<ulong> labels)
    {
        List<string> marked = [];
        foreach (ulong g in labels)
        {
            marked.Add(IsPhantom(g) ? $"{g} (phantom)" : $"{g}");
        }

        return $"{{{string.Join(", ", marked)}}}";
    }

    public string Why(int prime, BinTrace bin) => bin.Outcome switch
    {
        BinOutcome.UnequalMagnitudes => "fails: the magnitudes differ between shifts",
        BinOutcome.NotARoot => "fails: equal magnitudes, but w is no N-th root of unity",
        BinOutcome.WrongClass => $"fails: w reads {bin.RootIndex}, which is {bin.RootIndex % (ulong)prime} mod {prime}",
        BinOutcome.NonlinearPhase => "fails: the unwrapped phases are not on a line",
        _ when IsPhantom(bin.Label!.Value) => "passes, but is a PHANTOM: no tone has this frequency",
        _ when Members(prime, bin).Count > 1 => "passes, but masks a collision",
        _ => "passes: equal magnitudes, w a root, right class",
    };

    public Mood MoodOf(int prime, BinTrace bin) => bin.Label is not { } g ? Mood.Bad : IsPhantom(g) || Members(prime, bin).Count > 1 ? Mood.Warning : Mood.Good;

    /// <summary>The tones known to be in a bin.</summary>
    public List<Tone> Members(int prime, BinTrace bin) => new List<Tone>(signal.Tones ?? []).FindAll(tone => tone.Frequency % (ulong)prime == (ulong)bin.Residue);

    /// <summary>Everything up to the route.</summary>
    public Document Attempt()
    {
        Document document = new Document().Heading(Title);
        foreach (StageTrace stage in trace.Stages)
        {
            document.Heading($"Stage {stage.Prime}");
            List<Line> rows = new List<BinTrace>(stage.Bins).ConvertAll(bin =>
                new Line(MoodOf(stage.Prime, bin), $"{bin.Residue}", Occupants(stage.Prime, bin), bin.Label is { } g ? $"{g}" : "-", Why(stage.Prime, bin)));
            _ = rows.Count == 0 ? document.Text("  every bin is empty") : document.Table(["bin", "tones", "label", "screen"], rows);
        }

        return Outcome(document);
    }

    /// <summary>Adds the peeling rounds, the candidates, the verdict and the route.</summary>
    public Document Outcome(Document document)
    {
        bool peels = trace.Options.Strategy == Strategy.Peel;
        if (peels)
        {
            Rounds(document);
        }

        return document.Heading("Result")
            .Text($"{(peels ? "Candidates" : "Intersection")}: G = {Labels(trace.Candidates)}")
            .Text($"Verifier: {Verdict}", trace.Verifier is null ? Mood.Plain : trace.Verifier.Passed ? Mood.Good : Mood.Bad)
            .Text($"Route: {Route}")
            .Text($"Samples read by the sparse attempt: {trace.SamplesRead}");
    }

    /// <summary>Adds the spectrum.</summary>
    public Document Spectrum(Document document) => trace.Spectrum switch
    {
        null => document.Heading("Spectrum").Text("  not computed: the dense route did not run"),
        [] => document.Heading("Spectrum").Text("  zero: there are no tones"),
        var tones => document.Heading("Spectrum").Table(
            ["f", "decimal", trace.IsExact ? "exact coefficient" : ""],
            new List<Tone>(tones).ConvertAll(tone => new Line(Mood.Plain, $"{tone.Frequency}", Decimal(tone.Coefficient), trace.IsExact ? $"{tone.Coefficient}" : ""))),
    };

    /// <summary>A decimal to go beside an exact value. Failing to round one must not lose the exact result.</summary>
    public static string Decimal(Cyclotomic value)
    {
        try
        {
            return value.Approximate(8);
        }
        catch (LimitExceededException)
        {
            return "past the precision limit";
        }
    }

    private bool IsTone(ulong label)
    {
        foreach (Tone tone in signal.Tones!)
        {
            if (tone.Frequency == label)
            {
                return true;
            }
        }

        return false;
    }

    private string Occupants(int prime, BinTrace bin) => resolved?.Find(r => r.Stage == prime && r.Residue == bin.Residue) is { } found
        ? $"{found.Tones.Count} by Hankel rank: {string.Join(", ", found.Tones)}"
        : signal.Tones is null ? "?" : string.Join(", ", Members(prime, bin).ConvertAll(tone => $"{tone.Frequency}"));

    private void Rounds(Document document)
    {
        document.Heading("Peeling").Table(
            ["round", "view", "labels accepted and subtracted"],
            trace.Peeled.GroupBy(step => (step.Round, step.View), step => step.Label).Select(g => new Line(Mood.Plain, $"{g.Key.Round}", $"{g.Key.View}", Labels(g))));
        if (trace.AddedViews.Count > 0)
        {
            document.Text($"  Views added when stuck: {string.Join(", ", trace.AddedViews)}");
        }
    }
}
