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
    private readonly Option<string> rate = verb.Value(
        "--rate", "HZ", "The samples in a second, to show frequencies in hertz. A column of times gives it too.");

    public RunRequest Read(ParseResult parsed)
    {
        RunOptions options = engineOptions.Read(parsed, usual: floatOptions.Defaults(parsed));
        options = floatOptions.Read(parsed, options);
        (SignalInput input, IScreen? namedScreen) = ReadSignal(parsed, options);

        List<string> remarks = [];
        double? samplesInASecond = ReadRate(parsed, input, remarks);
        options = floatOptions.Suit(parsed, options, input.Signal, remarks);
        return new()
        {
            Input = input,
            Options = options with
            {
                CustomScreen = namedScreen,
                KeepValues = parsed.Has(html),
                Cancellation = terminal.Cancellation,
            },
            GivesTolerance = floatOptions.GivesTolerance(parsed),
            FallsBack = !parsed.GetValue(noFallback),
            Certifies = floatOptions.Certifies(parsed),
            CountsTones = parsed.GetValue(countTones),
            Rate = samplesInASecond,
            AsJson = parsed.GetValue(asJson),
            HtmlPath = parsed.GetValue(html),
            Remarks = remarks,
        };
    }

    private static double Positive(string text) => TextValues.Real(text) is var x and > 0 and < 1e100
        ? x
        : throw new InputException("the rate must be a positive number");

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

    private double? ReadRate(ParseResult parsed, SignalInput input, List<string> remarks)
    {
        double? chosen = parsed.Get<double?>(rate, text => Positive(text), input.Rate);
        if (input.Rate is { } timed)
        {
            string ending = chosen == timed ? "." : "; --rate overrides that.";
            remarks.Add(FormattableString.Invariant(
                $"The times give {timed} samples a second, taking any without a unit for seconds{ending}"));
        }

        return chosen;
    }
}
