using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search alphabet</c>: the long search.</summary>
internal sealed class AlphabetCommand(Verb verb, Terminal terminal)
{
    // About the cases that one core filters in a second, at best: for the paper's screen, and for another.
    private const double CasesPerSecond = 2e9, OtherCasesPerSecond = 5e6;

    private readonly PlanOptions planOptions = new(verb, needsStages: true, kHelp: null);
    private readonly Option<string> stage = verb.Stage();
    private readonly Option<string> size = verb.Value("--size", "M", "The number of tones.", required: true);
    private readonly Option<string> alphabet = verb.Value("--alphabet", "A,B,...", "The coefficients, as expressions.", required: true);
    private readonly Option<string> screen = verb.Value("--screen", ScreenOption.Values, "The screen to fool (default paper), or a file with a rule.");
    private readonly LongRunOptions longRun = new(verb, terminal);
    private readonly Option<string> folder = verb.Value("--out", "DIR", "Save the first phantoms found, up to 16, as witnesses.");
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "alphabet",
            "Search every support in one bin with every assignment of coefficients from an alphabet.",
            "workbench search alphabet --primes 5,7,31 --stage 5 --size 3 --alphabet \"1,-1\" --out finds");
        return verb.Does(new AlphabetCommand(verb, terminal).Run);
    }

    private int Run(ParseResult parsed)
    {
        ReadOptions given = planOptions.Read(parsed).WithScreen(parsed.GetValue(screen), terminal) with { K = 1 };
        Plan plan = given.ToPlan();
        given.Vet(plan.N, terminal);
        Cyclotomic Letter(string text) => InputException.At(UserText.Quote(text), () => Cyclotomic.Read(text, plan.N, terminal.Warn));
        var identity = new SearchIdentity(
            [.. plan.Primes], parsed.Get(stage, TextValues.Small), parsed.Get(size, TextValues.Small), parsed.GetList(alphabet, Letter)!, plan.Shifts)
        {
            Screen = given.ToScreen(),
        };
        var search = new LongAlphabetSearch(identity);
        WarnIfHopeless(parsed, search.Search);
        SearchFile result = longRun.Finish(parsed, search);
        AlphabetOutput.Report(terminal, search.Search, result, parsed.GetValue(asJson), parsed.GetValue(folder));
        return Exit.Yes;
    }

    private void WarnIfHopeless(ParseResult parsed, AlphabetSearch search)
    {
        double rate = search.Screen.Traits.IsPapers ? CasesPerSecond : OtherCasesPerSecond;
        double oneTone = (double)search.Plan.N / search.Stage / search.Size * search.Alphabet.Count;
        string advice = $"One tone fewer in --size is about {oneTone:F0} times faster, and half the letters "
            + $"{Math.Pow(2, search.Size):F0} times. Smaller primes shrink it too, and --shard spreads it over machines.";
        longRun.WarnIfHopeless(parsed, search.CasesUpToSymmetry / rate, advice);
    }
}
