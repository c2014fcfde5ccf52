using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>run</c>: a signal goes in, and its spectrum comes out with a trace of how.</summary>
internal sealed class RunCommand(Verb verb, Terminal terminal)
{
    private const ulong LongTable = 100_000;

    private readonly SignalOptions signalOptions = new(verb);
    private readonly Option<bool> asJson = verb.Json();
    private readonly Option<string> html = verb.Value("--html", "OUT", "Also write the run as one self-contained page.");
    private readonly EngineOptions engineOptions = new(verb);
    private readonly Option<bool> certify = verb.Flag(
        "--certify", "For float: read all N samples, and prove a bound on the spectrum's error.");
    private readonly Option<bool> noFallback = verb.Flag("--no-fallback", "Stop after the sparse attempt.");
    private readonly Option<bool> countTones = verb.Flag(
        "--count-tones", "Find the exact number of tones in each failing bin, by Hankel rank.");
    private readonly List<string> advice = [];

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "run",
            "Run the sparse FFT on a signal, and show every decision.",
            "workbench run --primes 11,13,17,19 --k 8 --tone 67=1 --tone 300=1+2i");
        return verb.Does(new RunCommand(verb, terminal).Run);
    }

    /// <summary>Runs a tiny signal, only so that the code which it needs is loaded.</summary>
    public static void Preload()
    {
        Witness tiny = SignalFile.Parse("""{"k": 1, "primes": [3], "tones": [{"f": 1, "coefficient": "1"}]}""");
        _ = new TraceReport(SparseFft.Attempt(tiny.Plan, tiny.Signal), tiny.Signal).Spectrum().ToString();
    }

    // Rounded samples fill every bin, and their exact spectrum has N entries of N terms each.
    private static void RefuseRounded(SignalInput input, RunTrace trace)
    {
        if (!input.LooksRounded || !trace.IsExact || trace.IsSparse)
        {
            return;
        }

        bool Overfull(StageTrace stage) => stage.Bins.Count > trace.Plan.K || (stage.Bins.Count == stage.Prime && stage.Labels.Count == 0);
        if (trace.Stages.Any(Overfull) || (trace.Stages.Count == 0 && trace.Plan.N > 1000))
        {
            throw new InputException(
                $"read {input.Reading}: rounded samples are not exactly sparse, and these do not pass as k = {trace.Plan.K} tones. "
                + "Use --arithmetic float, with --tolerance auto or one above their rounding; or, if they are exact, write them as fractions.");
        }
    }

    private int Run(ParseResult parsed)
    {
        RunOptions options = engineOptions.Read(parsed) with { KeepValues = parsed.Has(html), Cancellation = terminal.Cancellation };
        bool floats = options.Arithmetic == Arithmetic.FloatingPoint;
        if (parsed.GetValue(certify) && !floats)
        {
            throw new InputException(
                "--certify needs --arithmetic float; an exact run is its own proof, and --check-all extends it to all samples");
        }

        (SignalInput input, RunOptions screen) = signalOptions.Read(parsed, terminal, given => given with { AllowsRounding = floats });
        options = options.WithScreenOf(screen);
        if (floats && input.Columns is not null && input.Plan.N > LongTable)
        {
            // The text is no longer needed, and the dense route can have its memory.
            GC.Collect();
        }

        if (EngineOptions.IsAuto(engineOptions.Tolerance(parsed)))
        {
            SamplePrecision precision = SamplePrecision.Of(input.Signal);
            options = precision.Suit(options);
            advice.Add(precision.Rms > 0
                ? $"The samples are rounded to {precision.Name}."
                : "No rounding shows in the samples, so the tolerance is the default.");
        }

        RunTrace trace = SparseFft.Attempt(input.Plan, input.Signal, options with { Progress = terminal.Progress.Begin("sparse attempt") });
        RefuseRounded(input, trace);
        if (floats && !trace.IsSparse && engineOptions.Tolerance(parsed) is null)
        {
            AdviseTolerance(input, options);
        }

        var attempt = new TraceReport(trace, input.Signal)
        {
            Resolved = parsed.GetValue(countTones) ? Prony.ResolveFailures(trace, input.Signal) : [],
            Abridges = true,
        };
        if (input.Reading is { } reading)
        {
            Action<string> say = parsed.GetValue(asJson) ? terminal.Note : line => terminal.Print(line + "\n");
            say(input.Skipped is { } lines ? $"Read {reading}.\nSkipped {lines}." : $"Read {reading}.");
        }

        if (!parsed.GetValue(asJson))
        {
            terminal.Show(attempt.Attempt());
        }

        // A refused or interrupted dense route still leaves the trace to show.
        Certificate? certificate = null;
        try
        {
            if (!parsed.GetValue(noFallback))
            {
                trace = SparseFft.Complete(trace, input.Signal, terminal.Progress.Begin("dense route"), terminal.Cancellation);
            }

            if (parsed.GetValue(certify) && trace.Spectrum is { } spectrum)
            {
                certificate = Certificate.Of(input.Signal, spectrum, terminal.Progress.Begin("certificate"), terminal.Cancellation);
            }
        }
        finally
        {
            terminal.Progress.Begin("writing the result");
            Finish(parsed, input, trace, attempt, certificate);
        }

        return Exit.Yes;
    }

    // A second attempt costs little, and shows whether the default tolerance alone was in the way.
    private void AdviseTolerance(SignalInput input, RunOptions options)
    {
        SamplePrecision precision = SamplePrecision.Of(input.Signal);
        if (precision.Rms > 0 && SparseFft.Attempt(input.Plan, input.Signal, precision.Suit(options)).IsSparse)
        {
            advice.Add($"The samples are rounded to {precision.Name}, which the default tolerance does not allow for. With --tolerance auto the sparse route completes.");
        }
    }

    private void Finish(ParseResult parsed, SignalInput input, RunTrace trace, TraceReport attempt, Certificate? certificate)
    {
        var report = new TraceReport(trace, input.Signal) { Abridges = true, Certificate = certificate };
        List<string> notes = [.. report.Notes()];
        if (input.Signal.Tones is null && trace.IsSparse && !trace.Options.CheckAllSamples && certificate is null)
        {
            notes.Add(trace.IsExact ? "--check-all makes that check." : "--check-all makes that check, and --certify proves a bound.");
        }

        notes.AddRange(advice);
        notes.AddRange(parsed.GetValue(certify) && trace.Spectrum is null ? ["There is no spectrum to certify."] : []);
        if (parsed.GetValue(asJson))
        {
            var json = new TraceJson(trace) { Resolved = attempt.Resolved, Notes = notes, Columns = input.Columns, Certificate = certificate };
            terminal.Print(json.ToString());
            notes.ForEach(terminal.Note);
        }
        else
        {
            Document rest = report.Spectrum().Append(report.Certified());
            notes.AddRange(attempt.HasCut || report.HasCut ? ["Long tables and values are cut short here. --json has them whole."] : []);
            notes.ForEach(note => rest.Text("Note: " + note, Mood.Warning));
            terminal.Print("\n");
            terminal.Show(rest);
        }

        if (parsed.GetValue(html) is { } path)
        {
            terminal.Save(path, HtmlReport.Of(trace, input.Signal));
        }
    }
}
