namespace Workbench.Reports;

/// <summary>A run in words, shared by the terminal, the snapshots, the HTML report and the explorer.</summary>
/// <param name="trace">The run.</param>
/// <param name="signal">Its signal. Where its tones are known, phantoms are marked.</param>
public sealed class TraceReport(RunTrace trace, Signal signal)
{
    private const int MostRows = 60, CharactersInATable = 4000, ShortestCell = 48;

    /// <summary>The tones found in the bins that failed the screen.</summary>
    public IReadOnlyList<ResolvedBin> Resolved { get; init; } = [];

    /// <summary>Whether long tables and long values are cut, so that the text fits a person.</summary>
    public bool Abridges { get; init; }

    /// <summary>The certificate of the spectrum, if one was made.</summary>
    public Certificate? Certificate { get; init; }

    /// <summary>The samples in a second, if frequencies are to be shown in hertz too.</summary>
    public double? Rate { get; init; }

    /// <summary>Whether the samples are real, so that the spectrum is shown as cosines too.</summary>
    public bool IsReal { get; init; }

    /// <summary>Whether anything has been cut so far.</summary>
    public bool HasCut { get; private set; }

    /// <summary>The plan, the arithmetic and the shifts.</summary>
    public string Title => $"{trace.Plan}; {trace.ArithmeticName} arithmetic; {trace.Screen.Describe(trace.Shifts)}";

    /// <summary>The route, and why it was taken.</summary>
    public string Route => trace.IsSparse ? "sparse" : $"dense, because {UserText.Printable(trace.Cause ?? UsualCause)}";

    internal string Verdict => trace.Verifier switch
    {
        null => "not reached",
        { FirstFailure: { } n } when n >= trace.Verifier.Window =>
            $"FAIL: the residual is zero on the window of {trace.Verifier.Window} samples, but not at sample {n}",
        { FirstFailure: { } n } => $"FAIL: the residual is not zero at sample {n} (window {trace.Verifier.Window})",
        _ => $"PASS: the residual is {Smallness} on {trace.Verifier.Window} consecutive samples",
    };

    private string UsualCause => trace.Reason switch
    {
        FallbackReason.NoLabels => "the strategy gave up",
        FallbackReason.Budget => "the labels passed their budget",
        FallbackReason.VerifierFailed when trace.RefutesPromise =>
            $"the samples break the promise of k = {trace.Plan.K} tones",
        FallbackReason.VerifierFailed => "the verifier failed",
        _ => "N is not a product of two or more distinct odd primes",
    };

    private string Smallness => trace.IsExact ? "exactly zero" : trace.Noise > 0 ? "within the noise" : "within the tolerance";

    /// <summary>What a reader must know to take the result rightly.</summary>
    public IReadOnlyList<string> Notes() => TraceNotes.Of(trace, signal, Certificate);

    /// <summary>Whether a label is known to be no tone.</summary>
    public bool IsPhantom(ulong label)
    {
        foreach (Tone tone in signal.Tones ?? [])
        {
            if (tone.Frequency == label)
            {
                return false;
            }
        }

        return signal.Tones is not null;
    }

    /// <summary>A set of labels, with its phantoms marked.</summary>
    public string Labels(IEnumerable<ulong> labels)
    {
        List<string> marked = [];
        foreach (ulong g in labels)
        {
            marked.Add(IsPhantom(g) ? $"{g} (phantom)" : $"{g}");
        }

        return $"{{{Cut(string.Join(", ", marked), 4)}}}";
    }

    /// <summary>How the screen's verdict on a bin reads: a collision that passes is a warning.</summary>
    public Mood MoodOf(int prime, BinTrace bin) => bin.Label is not { } g ? Mood.Bad
        : IsPhantom(g) || Members(prime, bin).Count > 1 ? Mood.Warning
        : Mood.Good;

    /// <summary>The stages, the candidates, the verdict and the route.</summary>
    public Document Attempt()
    {
        Document document = new Document().Heading(Title);
        foreach (StageTrace stage in trace.Stages)
        {
            document.Heading($"{(trace.Plan.Primes.Contains(stage.Prime) ? "Stage" : "View")} {stage.Prime}");
            if (stage.Bins.Count == 0)
            {
                document.Text("  every bin is empty");
                continue;
            }

            Table(document, ["bin", "tones", "label", "screen"], stage.Bins, bin => new Row(
                MoodOf(stage.Prime, bin),
                $"{bin.Residue}",
                Cut(Occupants(stage.Prime, bin), stage.Bins.Count),
                bin.Label is { } g ? $"{g}" : "-",
                Why(stage.Prime, bin)));
        }

        return document.Append(Outcome());
    }

    /// <summary>The spectrum.</summary>
    public Document Spectrum()
    {
        Document document = new Document().Heading("Spectrum");
        if (trace.Spectrum is not { Count: > 0 } tones)
        {
            return document.Text(trace.Spectrum is null ? "  not computed: the dense route did not run" : "  zero: there are no tones");
        }

        string Whole(Tone tone) => trace.IsExact ? Cut($"{tone.Coefficient}", tones.Count)
            : Certificate is null ? ""
            : TextValues.Doubles(tone.Coefficient);
        string heading = trace.IsExact ? "exact coefficient" : Certificate is null ? "" : "as certified";
        string[] Hertz(Tone tone) => Rate is null ? [] : [Cosines.Figure(ToneValue.Of(tone, trace.Plan.N, Rate).Hertz)];
        Row Line(Tone tone) => new(Mood.Plain, [$"{tone.Frequency}", .. Hertz(tone), Decimal(tone.Coefficient), Whole(tone)]);
        Table(document, ["f", .. Rate is null ? [] : (string[])["Hz"], "decimal", heading], tones, Line);
        return IsReal ? Table(Cosines.Introduce(document), Cosines.Header(Rate), Cosines.Rows(tones, trace.Plan.N, Rate), row => row) : document;
    }

    /// <summary>What the certificate proves; nothing if there is none.</summary>
    public Document Certified()
    {
        if (Certificate is not { } proof)
        {
            return new();
        }

        string ranking = proof.Largest ? "So the reported tones are its largest entries."
            : proof.ProvedLargest > 0 ? $"So the {proof.ProvedLargest} largest of the reported tones are its largest entries; of the others, that is not proved."
            : "That does not prove the reported tones to be its largest entries.";
        return new Document().Heading($"Certificate, from all {trace.Plan.N} samples")
            .Text($"  Proved: no entry of the exact DFT differs from this spectrum by more than {proof.Bound}.", Mood.Good)
            .Text($"  {ranking}", proof.Largest ? Mood.Good : Mood.Warning);
    }

    /// <summary>The first residuals x[n] − x̂[n] of the verifier's window, times N, for a run that kept its values.</summary>
    public Document Residuals(int most)
    {
        var document = new Document();
        if (trace.Verifier is not { } verifier)
        {
            return document;
        }

        var estimate = Signal.FromTones(trace.Plan.N, trace.Estimate);
        Cyclotomic Residual(int n) => (signal.Sample((ulong)n) - estimate.Sample((ulong)n)) * (BigInteger)trace.Plan.N;
        Cyclotomic[] residuals = [.. Enumerable.Range(0, (int)Math.Min(verifier.Window, (ulong)most)).Select(Residual)];
        string shown = (ulong)residuals.Length < verifier.Window
            ? $"The first {residuals.Length} of the {verifier.Window} samples"
            : $"All {verifier.Window} samples";
        if (residuals.All(residual => residual.IsZero))
        {
            return document.Text($"{shown} of the window have residual exactly 0.", Mood.Good);
        }

        IEnumerable<Row> rows = residuals.Select((r, n) => new Row(r.IsZero ? Mood.Good : Mood.Bad, $"{n}", Decimal(r), $"{r}"));
        return document.Text($"{shown} of the window:").Table(["sample n", "N × residual", "exactly"], rows);
    }

    /// <summary>A decimal to go beside an exact value. Failing to round one must not lose the exact result.</summary>
    internal static string Decimal(Cyclotomic value)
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

    internal string Why(int prime, BinTrace bin)
    {
        string? own = trace.Screen.Explain(bin.Outcome) is { } words ? UserText.Printable(words) : null;
        if (bin.Label is not { } label)
        {
            return $"fails: {(bin.Failure is null ? own ?? UsualFailure(prime, bin) : UserText.Printable(bin.Failure))}";
        }

        return IsPhantom(label) ? "passes, but is a PHANTOM: no tone has this frequency"
            : Members(prime, bin).Count > 1 ? "passes, but masks a collision"
            : own is null ? "passes"
            : $"passes: {own}";
    }

    /// <summary>The tones known to be in a bin.</summary>
    internal List<Tone> Members(int prime, BinTrace bin) =>
        new List<Tone>(signal.Tones ?? []).FindAll(tone => tone.Frequency % (ulong)prime == (ulong)bin.Residue);

    /// <summary>The peeling rounds, the candidates, the verdict and the route.</summary>
    internal Document Outcome()
    {
        Document document = trace.Strategy.Traits.OnlyPeels || trace.Peeled.Count > 0 ? Rounds() : new Document();
        if (trace.Resolved.Count > 0)
        {
            Table(document.Heading("Prony's method"), ["view", "bin", "tones found"], trace.Resolved, bin =>
                new Row(Mood.Plain, $"{bin.Stage}", $"{bin.Residue}", Cut(string.Join(", ", bin.Tones), trace.Resolved.Count)));
        }

        Mood verdict = trace.Verifier is null ? Mood.Plain : trace.Verifier.Passed ? Mood.Good : Mood.Bad;
        return document.Heading("Result")
            .Text($"{(trace.Strategy.Traits.IsPapers ? "Intersection" : "Candidates")}: G = {Labels(trace.Candidates)}")
            .Text($"Verifier: {Verdict}", verdict)
            .Text($"Route: {Route}")
            .Text($"Samples read by the sparse attempt: {trace.SamplesRead}");
    }

    private static string UsualFailure(int prime, BinTrace bin) => bin.Outcome switch
    {
        BinOutcome.UnequalMagnitudes => "the magnitudes differ between shifts",
        BinOutcome.NotARoot => "equal magnitudes, but w is no N-th root of unity",
        BinOutcome.WrongClass => $"w reads {bin.RootIndex}, which is {bin.RootIndex % (ulong)prime} mod {prime}",
        BinOutcome.NonlinearPhase => "the unwrapped phases are not on a line",
        BinOutcome.NoPattern => "equal magnitudes, but not the turns of a lone tone",
        _ => "the screen rejects it",
    };

    private string Occupants(int prime, BinTrace bin)
    {
        if (Resolved.Count > 0 && Resolved.FirstOrDefault(r => r.Stage == prime && r.Residue == bin.Residue) is { } found)
        {
            return $"{found.Tones.Count} by Hankel rank: {string.Join(", ", found.Tones)}";
        }

        return signal.Tones is null ? "?" : string.Join(", ", Members(prime, bin).ConvertAll(tone => $"{tone.Frequency}"));
    }

    private Document Rounds()
    {
        IGrouping<(int Round, int View), ulong>[] rounds = [.. trace.Peeled.GroupBy(step => (step.Round, step.View), step => step.Label)];
        Document document = Table(new Document().Heading("Peeling"), ["round", "view", "labels accepted and subtracted"], rounds, labels =>
            new Row(Mood.Plain, $"{labels.Key.Round}", $"{labels.Key.View}", Cut(Labels(labels), rounds.Length)));

        // A strategy for any length has no stages of its own to add views to.
        bool addedViews = trace.AddedViews.Count > 0 && !trace.Strategy.Traits.TakesAnyLength;
        return addedViews ? document.Text($"  Views added when stuck: {string.Join(", ", trace.AddedViews)}") : document;
    }

    private Document Table<T>(Document document, string[] header, IReadOnlyList<T> items, Func<T, Row> row)
    {
        int shown = Abridges && items.Count > MostRows ? MostRows / 3 : items.Count;
        List<Row> rows = [];
        for (int i = 0; i < shown; i++)
        {
            rows.Add(row(items[i]));
        }

        HasCut |= shown < items.Count;
        document.Table(header, rows);
        return shown == items.Count ? document : document.Text($"  ... and {items.Count - shown} more rows");
    }

    // The cells of a column share one allowance.
    private string Cut(string text, int rows)
    {
        int room = Math.Max(ShortestCell, CharactersInATable / rows);
        if (!Abridges || text.Length <= room + 20)
        {
            return text;
        }

        HasCut = true;
        return $"{text[..room]}... ({text.Length} characters)";
    }
}
