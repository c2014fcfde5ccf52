using System.CommandLine;

namespace Workbench.Cli;

/// <summary>The options of <c>run</c>, and their reading into one request.</summary>
internal sealed class RunArguments(Verb verb, Terminal terminal)
{
    private const ulong LongTable = 100_000;

    private readonly SignalOptions signalOptions = new(verb);
    private readonly Option<bool> asJson = verb.Json();
    private readonly Option<string> html = verb.Value("--html", "OUT", "Also write the run as one self-contained page.");
    private readonly EngineOptions engineOptions = new(verb);
    private readonly FloatOptions floatOptions = new(verb);
    private readonly Option<bool> noFallback = verb.Flag("--no-fallback", "Stop after the sparse attempt.");
    private readonly Option<bool> countTones = verb.Flag(
        "--count-tones", "Find the exact number of tones in each failing bin, by Hankel rank.");
    private readonly Option<bool> readings = verb.Flag("--readings", "Also give each occupied bin's value at every shift.");
    private readonly RateOption rate = new(verb);

    public RunRequest Read(ParseResult parsed)
    {
        RunOptions options = engineOptions.Read(parsed, usual: floatOptions.Defaults(parsed));
        options = floatOptions.Read(parsed, options);
        (SignalInput input, IScreen? namedScreen) = ReadSignal(parsed, options);

        List<string> remarks = [];
        double? samplesInASecond = rate.Read(parsed, input, remarks);
        options = floatOptions.Suit(parsed, options, input.Signal, remarks);
        return new()
        {
            Input = input,
            Options = options with
            {
                CustomScreen = namedScreen,
                KeepValues = parsed.Has(html) || parsed.GetValue(readings),
                Cancellation = terminal.Cancellation,
            },
            GivesTolerance = floatOptions.GivesTolerance(parsed),
            FallsBack = !parsed.GetValue(noFallback),
            Certifies = floatOptions.Certifies(parsed),
            CountsTones = parsed.GetValue(countTones),
            HasReadings = parsed.GetValue(readings),
            Rate = samplesInASecond,
            AsJson = parsed.GetValue(asJson),
            HtmlPath = parsed.GetValue(html),
            Remarks = remarks,
        };
    }

    private (SignalInput Input, IScreen? Screen) ReadSignal(ParseResult parsed, RunOptions options)
    {
        bool floats = options.Arithmetic == Arithmetic.FloatingPoint;
        (SignalInput input, IScreen? screen) = signalOptions.Read(parsed, terminal, given => given with
        {
            AllowsRounding = floats,
            AllowsAnyLength = options.ToStrategy().Traits.TakesAnyLength,
        });
        if (floats && input.Columns is not null && input.Plan.N > LongTable)
        {
            // The table's text is no longer needed, and the dense route can have its memory.
            GC.Collect();
        }

        return (input, screen);
    }
}
