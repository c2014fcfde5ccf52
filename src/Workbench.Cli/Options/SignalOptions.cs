using System.CommandLine;

namespace Workbench.Cli;

/// <summary>The ways to give a command a signal.</summary>
internal sealed class SignalOptions(Verb verb)
{
    private readonly Argument<string> file = verb.Positional<string>(
        "FILE", $"A signal as JSON or a table of tones: {NamedWitness.Help}; - reads standard input.", ArgumentArity.ZeroOrOne);

    private readonly Option<string[]> tones = verb.Repeated("--tone", "F=COEFFICIENT", "One tone; repeat it for more.");
    private readonly Option<string> samples = verb.Value("--samples", "FILE", "All N time samples, as a table or a NumPy .npy array. N need not be given.");

    private readonly Option<string> columns = verb.Columns();

    private readonly PlanOptions planOptions = new(verb, kHelp: "The most tones that the signal may have (default: as many as are given).");

    private readonly Option<string> screen = verb.Value(
        "--screen",
        ScreenOption.Values,
        "The paper's three shifts (default); ours, at k + 1 consecutive shifts, at up to 16 of your choice, or for noise; or a file with your own rule.");

    /// <summary>What was read from a file and what was skipped, in sentences; null if there is nothing to say.</summary>
    public static string? HowItWasRead(SignalInput input) => (input.Reading, input.Skipped) switch
    {
        (null, _) => null,
        (var reading, null) => $"Read {reading}.",
        (var reading, var lines) => $"Read {reading}.\nSkipped {lines}.",
    };

    /// <summary>The signal, and the screen that the options or the signal's file name; null if neither does.</summary>
    public (SignalInput Input, IScreen? Screen) Read(
        ParseResult parsed, Terminal terminal, Func<ReadOptions, ReadOptions> adjust)
    {
        (string? path, string? samplePath) = (parsed.GetValue(file), parsed.GetValue(samples));
        string[] assignments = parsed.GetValue(tones) ?? [];
        if ((path is null ? 0 : 1) + (samplePath is null ? 0 : 1) + Math.Sign(assignments.Length) != 1)
        {
            throw new InputException($"give the signal in exactly one way: a FILE, --tone or --samples. For example: {verb.Example}");
        }

        ReadOptions options = adjust(planOptions.Read(parsed).WithScreen(parsed.GetValue(screen), terminal) with
        {
            Columns = parsed.Has(columns) ? parsed.GetList(columns, Names.Parse<Column>) : null,
            Warn = terminal.Warn,
        });
        SignalInput input = samplePath is not null ? SignalInput.FromSamples(terminal.Open(samplePath), options)
            : path is not null ? ReadTones(NamedWitness.Of(path).Open(terminal), options)
            : options.Columns is null ? SignalInput.FromAssignments(assignments, options)
            : throw new InputException("--columns names the columns of a table, and --tone gives none");
        options.Vet(input.Plan.N, terminal);
        IScreen chosen = input.Witness?.Options.ToScreen() ?? options.ChosenScreen();
        bool isNamed = parsed.Has(screen) || options.Shifts is not null || !chosen.Traits.IsPapers;
        return (input, isNamed ? chosen : null);
    }

    private static SignalInput ReadTones(InputFile file, ReadOptions options)
    {
        try
        {
            return SignalInput.FromTones(file, options);
        }
        catch (InputException refusal) when (refusal.Remedy is Remedy.GiveLength or Remedy.NameColumns)
        {
            throw new InputException($"a FILE is read as tones, and time samples need --samples FILE. {refusal.Message}", refusal.Remedy);
        }
    }
}
