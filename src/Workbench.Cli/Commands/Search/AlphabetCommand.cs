using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search alphabet</c>: the long search.</summary>
internal sealed class AlphabetCommand(Verb verb, Terminal terminal)
{
    // About the cases that one core filters in a second, at best: for the paper's screen, and for another.
    private const double CasesPerSecond = 2e9, OtherCasesPerSecond = 5e6;
    private const double SecondsInAMonth = 30 * 86_400;

    private readonly PlanOptions planOptions = new(verb, primesRequired: true, kHelp: null);
    private readonly Option<string> stage = verb.Stage();
    private readonly Option<string> size = verb.Value("--size", "M", "The number of tones.", required: true);
    private readonly Option<string> alphabet = verb.Value("--alphabet", "A,B,...", "The coefficients, as expressions.", required: true);
    private readonly Option<string> screen = verb.Value("--screen", ScreenOption.Values, "The screen to fool (default paper), or a file with a rule.");
    private readonly Option<string> shard = verb.Value(
        "--shard", "I/COUNT", "Do only this part, counting from 0; `search merge` joins the parts.");
    private readonly Option<string> checkpoint = verb.Value(
        "--checkpoint", "FILE", "Keep the state in this file, and resume from it if it exists.");
    private readonly AlphabetOutput output = new(verb, terminal);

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
        AlphabetSearch search = identity.ToSearch();
        var start = new SearchFile(identity, parsed.Get(shard, SearchFile.ParseShard, Shard.Whole), AlphabetTally.Empty) { Round = 0 };
        WarnIfHopeless(search, start.Shard);
        SearchFile result = new CheckpointedRun(terminal, search, start, parsed.GetValue(checkpoint)).Finish();
        output.Report(parsed, search, result);
        return Exit.Yes;
    }

    private void WarnIfHopeless(AlphabetSearch search, Shard part)
    {
        double rate = search.Screen.Traits.IsPapers ? CasesPerSecond : OtherCasesPerSecond;
        double seconds = search.CasesUpToSymmetry / part.Count / (rate * Environment.ProcessorCount);
        if (seconds > SecondsInAMonth)
        {
            double oneTone = (double)search.Plan.N / search.Stage / search.Size * search.Alphabet.Count;
            terminal.Warn(
                $"this search will take roughly {ProgressMeter.Duration(seconds)} here. One tone fewer in --size is about {oneTone:F0} times faster, "
                + $"and half the letters {Math.Pow(2, search.Size):F0} times. Smaller primes shrink it too, and --shard spreads it over machines.");
        }
    }
}
