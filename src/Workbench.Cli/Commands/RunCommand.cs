using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>run</c>: a signal goes in, and its spectrum comes out with a trace of how.</summary>
internal sealed class RunCommand(Verb verb, Terminal terminal)
{
    private readonly SignalOptions signalOptions = new(verb);
    private readonly Option<bool> asJson = verb.Json();
    private readonly Option<string> html = verb.Value("--html", "OUT", "Also write the run as one self-contained page.");
    private readonly Option<string> arithmetic = verb.Value("--arithmetic", "exact|power-basis|float", "The numbers to compute with (default exact). Float is not a proof.");
    private readonly Option<string> strategy = verb.Value("--strategy", "paper|peel", "Intersect labels as the paper does (default), or peel, which is ours.");
    private readonly Option<string> screen = verb.Value("--screen", "paper|consecutive", "The paper's three shifts (default), or k + 1 consecutive ones, which is ours.");
    private readonly Option<bool> noFallback = verb.Flag("--no-fallback", "Stop after the sparse attempt.");
    private readonly Option<string> denseLimit = verb.Value("--dense-limit", "N", "The longest signal that the dense route may read (default 10000000).");
    private readonly Option<bool> checkAll = verb.Flag("--check-all", "Verify all N samples, so that a PASS does not rest on the promise of k tones.");
    private readonly Option<bool> countTones = verb.Flag("--count-tones", "Find the exact number of tones in each failing bin, by Hankel rank.");
    private readonly Option<string> tolerance = verb.Value("--tolerance", "T", "For float: the tolerance of every surrogate (default 1e-9).");
    private readonly Option<string> phaseTest = verb.Value("--phase-test", "EPSILON", "For float: also require R^2 > 1 - EPSILON of the unwrapped phases. It rejects true singletons.");

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb("run", "Run the sparse FFT on a signal, and show every decision.", "workbench run --primes 11,13,17,19 --k 8 --tone 67=1 --tone 300=1+2i");
        return verb.Does(new RunCommand(verb, terminal).Run);
    }

    /// <summary>Runs a tiny signal, only so that the code which it needs is loaded.</summary>
    public static void Preload()
    {
        Witness tiny = SignalJson.Read("""{"k": 1, "primes": [3], "tones": [{"f": 1, "coefficient": "1"}]}""", new PlanChoice());
        new TraceText(SparseFft.Attempt(tiny.Plan, tiny.Signal), tiny.Signal).Spectrum(new Document());
    }

    // Rounded samples fill every bin, and their exact spectrum has N entries of N terms each.
    private static void RefuseRounded(GivenSignal given, RunTrace trace)
    {
        if (given.DecimalSamples is { } file && trace is { IsExact: true, IsSparse: false }
            && (trace.Stages.Any(s => s.Bins.Count > trace.Plan.K || (s.Bins.Count == s.Prime && s.Labels.Count == 0)) || (trace.Stages.Count == 0 && trace.Plan.N > 1000)))
        {
            throw new InputException(
                $"{file}: rounded decimal samples are not exactly sparse, and these do not pass as k = {trace.Plan.K} tones. Use --arithmetic float, with a --tolerance above their rounding; or, if they are exact, write them as fractions.");
        }
    }

    private static List<ResolvedBin> Resolve(RunTrace trace, Signal signal) =>
    [
        .. from stage in trace.Stages
           let failing = stage.Bins.Where(bin => bin.Label is null).Select(bin => bin.Residue).ToArray()
           where failing.Length > 0
           from found in failing.Zip(Prony.Resolve(trace.Plan, signal, stage.Prime, failing))
           select new ResolvedBin(stage.Prime, found.First, found.Second),
    ];

    private int Run(ParseResult parsed)
    {
        RunOptions options = Options(parsed);
        GivenSignal given = signalOptions.Read(parsed, terminal);
        Signal signal = given.Signal;
        RunTrace trace = SparseFft.Attempt(given.Plan, signal, options);
        bool fallsBack = !trace.IsSparse && !parsed.GetValue(noFallback);
        RefuseRounded(given, trace);
        List<ResolvedBin> resolved = parsed.GetValue(countTones) ? Resolve(trace, signal) : [];
        if (!parsed.GetValue(asJson))
        {
            terminal.Show(new TraceText(trace, signal, resolved).Attempt());
        }

        // A refused or interrupted dense route still leaves the trace to show.
        try
        {
            trace = fallsBack ? Complete(trace, signal) : trace;
        }
        finally
        {
            Finish(parsed, trace, signal, resolved);
        }

        return Exit.Yes;
    }

    private RunTrace Complete(RunTrace attempt, Signal signal)
    {
        using var meter = new ProgressMeter(terminal, "dense route");
        return Terminal.Interruptible(cancellation => SparseFft.Complete(attempt, signal, meter, cancellation));
    }

    private void Finish(ParseResult parsed, RunTrace trace, Signal signal, List<ResolvedBin> resolved)
    {
        var words = new TraceText(trace, signal);
        List<string> notes = words.Notes();
        if (parsed.GetValue(asJson))
        {
            terminal.Out.Write(TraceJson.Write(trace, resolved, notes));
            notes.ForEach(terminal.Note);
        }
        else
        {
            Document rest = words.Spectrum(new Document());
            notes.ForEach(note => rest.Text("Note: " + note, Mood.Warning));
            terminal.Out.WriteLine();
            terminal.Show(rest);
        }

        if (parsed.GetValue(html) is { } path)
        {
            TextFile.Write(path, HtmlReport.Of(trace, signal));
        }
    }

    private RunOptions Options(ParseResult parsed)
    {
        var options = new RunOptions
        {
            Arithmetic = (Arithmetic)parsed.Get(arithmetic, text => Values.Choice(text, Names.Arithmetics)),
            Strategy = (Strategy)parsed.Get(strategy, text => Values.Choice(text, Names.Strategies)),
            Screen = (Screen)parsed.Get(screen, text => Values.Choice(text, Names.Screens)),
            DenseLimit = parsed.Get(denseLimit, Values.Whole, EngineLimits.DefaultDenseLength),
            CheckAllSamples = parsed.GetValue(checkAll),
            KeepValues = parsed.GetValue(html) is not null,
        };
        if (parsed.GetValue(tolerance) is null && parsed.GetValue(phaseTest) is null)
        {
            return options;
        }

        return options.Arithmetic == Arithmetic.FloatingPoint
            ? options with { Tolerance = parsed.Get(tolerance, Values.Real, options.Tolerance), PhaseTolerance = parsed.Get<double?>(phaseTest, text => Values.Real(text)) }
            : throw new InputException("--tolerance and --phase-test need --arithmetic float; exact arithmetic has no tolerance");
    }
}
