using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search least</c>: the fewest tones that fool a screen at a stage.</summary>
internal sealed class LeastCommand(Verb verb, Terminal terminal)
{
    private const int LongestCoefficient = 100;

    private readonly PlanOptions planOptions = new(
        verb,
        needsStages: true,
        "The k of the witness (default: its number of tones, at least 3).",
        shiftsHelp: "From 2 to 16 shifts, the first 0 (default 0,31,63).");

    private readonly Option<string> stage = verb.Stage();
    private readonly Option<string> screen = verb.Value(
        "--screen", ScreenOption.Values, "The screen to fool, or a file with a rule (default pattern: a lone tone's values at every shift).");
    private readonly Option<string> budget = verb.Value(
        "--budget", "COLUMNS", "The most columns to try for one size (default 10^10, a few minutes).");
    private readonly Option<string> output = verb.Value("--out", "FILE", Finds.FileHelp);
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "least",
            "Find the fewest tones that fool a screen, and prove what can be proved of fewer.",
            "workbench search least --primes 11,13,17,19 --stage 11 --shifts 0,31,63,127");
        return verb.Does(new LeastCommand(verb, terminal).Run);
    }

    private static string Verdict(LeastCollision result, IScreen screen)
    {
        (string fooled, string smaller) = screen.Traits.IsPattern
            ? ("these shifts", "Any smaller collision is always caught.")
            : ($"the {screen.Name} screen", "No fewer make it emit a phantom.");
        return result switch
        {
            { AtLeast: null } => $"No collision fools {fooled}.",
            { Witness: null } => $"No collision was found that fools {fooled}, which does not prove that there is none.",
            { Least: { } least } => $"The fewest tones that fool {fooled}: {least}. {smaller}",
            _ => $"The fewest tones that fool {fooled}: from {result.AtLeast} to {result.Witness.Tones.Count}.",
        };
    }

    private static string Json(LeastCollision result, Witness? witness) => JsonOutput.Document(json =>
    {
        json.WriteInteger("least", result.Least);
        json.WriteInteger("atLeast", result.AtLeast);
        json.WriteInteger("atMost", witness?.Tones.Count);
        json.WriteInteger("label", witness?.Claims[0].Label);
        json.WriteString("proof", result.Proof);
        json.WriteObject("witness", witness, members => SignalFile.Write(json, members));
    });

    private static Document WithTones(Document document, Witness witness, IScreen screen)
    {
        string feat = screen.Traits.IsPattern
            ? "show the pattern of a lone tone at 0"
            : $"emit {witness.Claims[0].Label}, which is none of them";
        return document
            .Heading($"These tones {feat}, as the engine confirms")
            .Table(["f", "X[f]"], witness.Tones.Select(Line));
    }

    private static Row Line(Tone tone) => new(
        Mood.Plain,
        $"{tone.Frequency}",
        $"{tone.Coefficient}" is { Length: <= LongestCoefficient } text ? text : $"~ {tone.Coefficient.Approximate(10)}");

    private int Run(ParseResult parsed)
    {
        ReadOptions given = planOptions.Read(parsed).WithScreen(parsed.GetValue(screen) ?? "pattern", terminal);
        Plan plan = (given with { K = given.K ?? 3 }).ToPlan();
        int p = parsed.Get(stage, TextValues.Small);
        IScreen chosen = given.ChosenScreen();
        long? allowed = parsed.Get<long?>(budget, text => (long)Math.Min(TextValues.Whole(text), long.MaxValue));
        given.Vet(plan.N, terminal);

        IProgress<double> progress = terminal.Progress.Begin("search");
        LeastCollision result = LeastCollision.Against(plan, p, chosen, allowed, progress, terminal.Cancellation);

        IReadOnlyList<int> shifts = chosen.ShiftsInView(plan, p) ?? chosen.Shifts(plan);
        string place = $"Stage {p} of N = {plan.N}, shifts {string.Join(',', shifts)}";
        string verdict = Verdict(result, chosen);
        Witness? witness = result.Witness is { } found ? found with { Note = $"{place}. {verdict}" } : null;
        if (parsed.GetValue(asJson))
        {
            terminal.Print(Json(result, witness));
        }
        else
        {
            Document document = new Document().Heading(place).Text(verdict, Mood.Good).Text(result.Proof);
            terminal.Show(witness is null ? document : WithTones(document, witness, chosen));
        }

        if (witness is null)
        {
            return result.AtLeast is null ? Exit.No : Exit.CannotTell;
        }

        Finds.Save(terminal, witness, parsed.GetValue(output));
        string remedy = result.IsCutShort ? " A larger --budget goes on, within the limit on a class." : "";
        return result.Least is not null ? Exit.Yes : throw new LimitExceededException(
            $"only the bracket from {result.AtLeast} to {witness.Tones.Count} is proved.{remedy}");
    }
}
