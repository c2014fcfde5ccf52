using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search least</c>: the fewest tones that fool some shifts at a stage.</summary>
internal sealed class LeastCommand(Verb verb, Terminal terminal)
{
    private const int LongestCoefficient = 100;

    private readonly PlanOptions planOptions = new(
        verb,
        primesRequired: true,
        "The k of the witness (default: its number of tones, at least 3).",
        shiftsHelp: "From 2 to 16 shifts, the first 0 (default 0,31,63).");

    private readonly Option<string> stage = verb.Stage();
    private readonly Option<string> budget = verb.Value(
        "--budget", "COLUMNS", "The most columns to try for one size (default 10^10, a few minutes).");
    private readonly Option<string> output = verb.Value("--out", "FILE", Finds.FileHelp);
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "least",
            "Find the fewest tones that show another tone's pattern at every shift, and prove that fewer cannot.",
            "workbench search least --primes 11,13,17,19 --stage 11 --shifts 0,31,63,127");
        return verb.Does(new LeastCommand(verb, terminal).Run);
    }

    private static string Verdict(LeastCollision result) => result switch
    {
        { Witness: null } => "No collision fools these shifts.",
        { Least: { } least } => $"The fewest tones that fool these shifts: {least}. Any smaller collision is always caught.",
        _ => $"The fewest tones that fool these shifts: from {result.AtLeast} to {result.Witness.Tones.Count}.",
    };

    private static Row Line(Tone tone) => new(
        Mood.Plain,
        $"{tone.Frequency}",
        $"{tone.Coefficient}" is { Length: <= LongestCoefficient } text ? text : $"~ {tone.Coefficient.Approximate(10)}");

    private int Run(ParseResult parsed)
    {
        ReadOptions given = planOptions.Read(parsed) with { Screen = Screen.Pattern };
        Plan plan = (given with { K = given.K ?? 3 }).ToPlan();
        (int p, IReadOnlyList<int> shifts) = (parsed.Get(stage, TextValues.Small), given.ToScreen().ShiftsFor(plan));
        long? allowed = parsed.Get<long?>(budget, text => (long)Math.Min(TextValues.Whole(text), long.MaxValue));
        LeastCollision result = LeastCollision.Search(plan, p, shifts, allowed, terminal.Progress.Begin("search"), terminal.Cancellation);
        string place = $"Stage {p} of N = {plan.N}, shifts {string.Join(',', shifts)}";
        Witness? witness = result.Witness is { } found ? found with { Note = $"{place}. {Verdict(result)}" } : null;
        if (parsed.GetValue(asJson))
        {
            terminal.Print(JsonOutput.Document(json =>
            {
                json.WriteInteger("least", result.Least);
                json.WriteInteger("atLeast", result.AtLeast);
                json.WriteInteger("atMost", witness?.Tones.Count);
                json.WriteInteger("label", witness?.Claims[0].Label);
                json.WriteString("proof", result.Proof);
                json.WriteObject("witness", witness, members => SignalFile.Write(json, members));
            }));
        }
        else
        {
            Document document = new Document().Heading(place).Text(Verdict(result), Mood.Good).Text(result.Proof);
            terminal.Show(witness is null ? document : document
                .Heading("These tones show the pattern of a lone tone at 0, as the engine confirms")
                .Table(["f", "X[f]"], witness.Tones.Select(Line)));
        }

        if (witness is null)
        {
            return Exit.No;
        }

        Finds.Save(terminal, witness, parsed.GetValue(output));
        return result.Least is not null ? Exit.Yes : throw new LimitExceededException(
            $"only the bracket from {result.AtLeast} to {witness.Tones.Count} is proved. A larger --budget goes on, within the limit on a class.");
    }
}
