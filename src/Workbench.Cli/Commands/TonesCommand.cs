using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>tones</c>: frequencies on the grid or off it, in measured samples.</summary>
internal sealed class TonesCommand(Verb verb, Terminal terminal)
{
    private readonly Argument<string> file = verb.Positional(
        "FILE", "Evenly spaced samples, as a table or a NumPy .npy array; - reads standard input.");
    private readonly Option<string> k = verb.Value(
        "--k", "K", $"The most tones to look for (default {ToneFinder.UsualK}). In real samples it counts cosines.");
    private readonly RateOption rate = new(verb);
    private readonly Option<string> columns = verb.Columns();
    private readonly Option<string> length = verb.Value("--n", "N", "The number of samples, where a first row may be a header.");
    private readonly Option<bool> allSamples = verb.Flag(
        "--all-samples", "Read every sample of a long file, for weaker tones and narrower intervals.");
    private readonly Option<string> svg = verb.Value("--svg", "OUT", "Also draw the tones and the floor.");
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "tones",
            "Find the frequencies in measured samples, with intervals: exit 3 if tones and white noise do not fit them.",
            "workbench tones recording.csv --svg tones.svg");
        return verb.Does(new TonesCommand(verb, terminal).Run);
    }

    private static IEnumerable<string> Advice(ToneFit fit)
    {
        if (fit.Misfits.Contains(Misfit.MoreTones))
        {
            yield return "A larger --k lists more tones.";
        }

        if ((ulong)fit.SamplesRead < fit.N)
        {
            yield return $"This rests on {fit.SamplesRead} of the {fit.N} samples. "
                + "--all-samples lowers the floor, narrows the intervals, and parts closer tones.";
        }
    }

    private int Run(ParseResult parsed)
    {
        int most = parsed.Get(k, TextValues.Small, ToneFinder.UsualK);
        SignalInput input = Read(parsed);
        List<string> notes = [];
        double? samplesInASecond = rate.Read(parsed, input, notes);

        terminal.Progress.Begin("fitting tones");
        ToneFit fit = ToneFinder.Find(input.Signal, most, parsed.GetValue(allSamples), terminal.Cancellation);

        notes.AddRange(Advice(fit));
        Report(parsed, input, fit, samplesInASecond, notes);
        return fit.Fits ? Exit.Yes : Exit.CannotTell;
    }

    private SignalInput Read(ParseResult parsed)
    {
        var options = new ReadOptions
        {
            K = 1,
            N = parsed.Has(length) ? parsed.Get(length, TextValues.Positive) : null,
            Columns = parsed.GetList(columns, Names.Parse<Column>),
            AllowsRounding = true,
            AllowsAnyLength = true,
            Warn = terminal.Warn,
        };
        try
        {
            return SignalInput.FromSamples(terminal.Open(parsed.GetRequiredValue(file)), options);
        }
        catch (InputException refusal) when (refusal.Remedy == Remedy.GiveLength)
        {
            // The usual remedy also names the stage primes, which this command has no use for.
            throw new InputException($"{refusal.Message} ({length.Name} N)");
        }
    }

    private void Report(ParseResult parsed, SignalInput input, ToneFit fit, double? samplesInASecond, List<string> notes)
    {
        string reading = SignalOptions.HowItWasRead(input)!;
        if (parsed.GetValue(asJson))
        {
            terminal.Print(TonesJson.Write(fit, samplesInASecond));
            notes.Prepend(reading).ToList().ForEach(terminal.Note);
        }
        else
        {
            Document report = new Document().Text(reading).Append(TonesReport.Of(fit, samplesInASecond));
            notes.ForEach(note => report.Text("Note: " + note, Mood.Warning));
            terminal.Show(report);
        }

        if (parsed.GetValue(svg) is { } path)
        {
            terminal.Save(path, TonesReport.Svg(fit, samplesInASecond));
        }
    }
}
