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
    private readonly Option<string> rate = verb.Value(
        "--rate", "HZ", "The samples in a second, to show frequencies in hertz. A column of times gives it too.");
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

    private static double Positive(string text) =>
        TextValues.Real(text) is var x and > 0 and < 1e100 ? x : throw new InputException("the rate must be a positive number");

    private int Run(ParseResult parsed)
    {
        RunOptions options = engineOptions.Read(parsed) with { KeepValues = parsed.Has(html), Cancellation = terminal.Cancellation };
        bool floats = options.Arithmetic == Arithmetic.FloatingPoint;
        if (parsed.GetValue(certify) && !floats)
        {
            throw new InputException(
                "--certify needs --arithmetic float; an exact run is its own proof, and --check-all extends it to all samples");
        }

        (SignalInput input, RunOptions screen) = signalOptions.Read(parsed, terminal, given => given with
        {
            AllowsRounding = floats,
            AllowsAnyLength = options.ToStrategy().Traits.TakesAnyLength,
        });
        double? samplesInASecond = parsed.Get<double?>(rate, text => Positive(text), input.Rate);
        if (input.Rate is { } timed)
        {
            advice.Add(FormattableString.Invariant($"The times give {timed} samples a second, taking any without a unit for seconds")
                + (samplesInASecond == timed ? "." : "; --rate overrides that."));
        }

        // A screen that the user or the file names goes before the one that the noise chose.
        options = signalOptions.NamesScreen(parsed) || screen.ToScreen() is not PaperScreen ? options.WithScreenOf(screen) : options;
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
        RunAdvice.RefuseRounded(input, trace);
        Advise((engineOptions.Tolerance(parsed) is null ? RunAdvice.OnTolerance(input, trace) : null) ?? RunAdvice.OnRoute(input, trace));

        var attempt = new TraceReport(trace, input.Signal)
        {
            Resolved = parsed.GetValue(countTones) ? Prony.ResolveFailures(trace, input.Signal) : [],
            Abridges = true,
        };
        if (SignalOptions.HowItWasRead(input) is { } reading)
        {
            Action<string> say = parsed.GetValue(asJson) ? terminal.Note : line => terminal.Print(line + "\n");
            say(reading);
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
            Finish(parsed, input, trace, attempt, certificate, samplesInASecond);
        }

        return Exit.Yes;
    }

    private void Advise(RunAdvice? advised)
    {
        if (advised is not null)
        {
            advice.Add(Failures.WithOptions(advised.Text, advised.Remedy) + ".");
        }
    }

    private void Finish(ParseResult parsed, SignalInput input, RunTrace trace, TraceReport attempt, Certificate? certificate, double? perSecond)
    {
        var report = new TraceReport(trace, input.Signal) { Abridges = true, Certificate = certificate, Rate = perSecond, IsReal = input.IsReal };
        List<string> notes = [.. report.Notes()];
        if (input.Signal.Tones is null && trace.IsSparse && !trace.Options.CheckAllSamples && certificate is null)
        {
            notes.Add(trace.IsExact ? "--check-all makes that check." : "--check-all makes that check, and --certify proves a bound.");
        }

        notes.AddRange(advice);
        notes.AddRange(parsed.GetValue(certify) && trace.Spectrum is null ? ["There is no spectrum to certify."] : []);
        if (parsed.GetValue(asJson))
        {
            var json = new TraceJson(trace) { Resolved = attempt.Resolved, Notes = notes, Columns = input.Columns, Certificate = certificate, Rate = perSecond };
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
