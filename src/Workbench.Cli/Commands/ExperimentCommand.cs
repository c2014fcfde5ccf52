using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>experiment</c>: Monte Carlo runs over every combination of the listed settings.</summary>
internal sealed class ExperimentCommand(Verb verb, Terminal terminal)
{
    private const int MostSettings = 10_000;

    private readonly Option<string> ks = verb.Value("--k", "K,K..K", "The numbers of tones; 2..8 is a range.", required: true);
    private readonly Option<string[]> primes = verb.Repeated("--primes", "P,P,...", "A plan's stage primes; repeat it for more plans.");
    private readonly Option<string> lengths = verb.Value("--min-length", "N,...", "Or, for each k, the plan of the smallest primes that reaches each length.");
    private readonly Option<string> shifts = verb.Value("--shifts", "0,A,B", "The screen's shifts (default 0,31,63).");
    private readonly Option<string> strategies = verb.Value("--strategy", "paper,peel", "The strategies (default paper).");
    private readonly Option<string> arithmetics = verb.Value("--arithmetic", "exact,float", "The arithmetics (default exact). Float runs are compared with exact ones.");
    private readonly Option<string> screen = verb.Value("--screen", "paper|consecutive", "The screen (default paper).");
    private readonly Option<string> tolerances = verb.Value("--tolerance", "T,...", "For float: the tolerances (default 1e-9).");
    private readonly Option<string> noises = verb.Value("--noise", "S,...", "For float: Gaussian noise, as a share of the signal's RMS (default 0).");
    private readonly Option<string> offsets = verb.Value("--offset", "D,...", "For float: how far off the grid the tones are, in bins (default 0).");
    private readonly Option<string> trials = verb.Value("--trials", "COUNT", "Random signals for each setting (default 1000).");
    private readonly Option<string> seed = verb.Value("--seed", "SEED", "The seed (default 1). It fixes every result.");
    private readonly Option<string> csv = verb.Value("--csv", "FILE", "Also write the table as CSV.");
    private readonly Option<string> svg = verb.Value("--svg", "FILE", "Also write a chart of the completion rate.");
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "experiment",
            "Measure how often the sparse route completes, and how often floats disagree, on seeded random signals.",
            "workbench experiment --primes 11,13,17,19 --k 1..8 --strategy paper,peel --trials 2000 --svg completion.svg");
        return verb.Does(new ExperimentCommand(verb, terminal).Run);
    }

    private static IEnumerable<int> Range(string text) => text.Split("..") is [var first, var last]
        ? Values.Int(last) - Values.Int(first) is var span and >= 0 and < MostSettings ? Enumerable.Range(Values.Int(first), span + 1) : throw new InputException($"{InputException.Quote(text)} is not an ascending range of at most {MostSettings} values")
        : [Values.Int(text)];

    private static double NotNegative(string text) => Values.Real(text) is var x and >= 0 and < 1e6 ? x : throw new InputException("the value must be from 0 to 10^6");

    private int Run(ParseResult parsed)
    {
        Setting[] settings = Settings(parsed);
        long count = parsed.Get(trials, text => Values.Int(text) is var n and > 0 ? n : throw new InputException("there must be at least one trial"), 1000);
        ulong start = parsed.Get(seed, Values.Whole, 1UL);
        List<(Setting, Measurement)> rows = [];
        using (var meter = new ProgressMeter(terminal, "experiment"))
        {
            foreach (Setting setting in settings)
            {
                rows.Add((setting, Terminal.Interruptible(cancellation =>
                    Experiment.Run(setting, count, start, done => meter.Report((rows.Count + ((double)done / count)) / settings.Length), cancellation))));
            }
        }

        if (parsed.GetValue(asJson))
        {
            terminal.Out.Write(ExperimentText.Json(rows, start));
        }
        else
        {
            terminal.Show(ExperimentText.ForPeople(rows, start));
        }

        if (parsed.GetValue(csv) is { } table)
        {
            TextFile.Write(table, ExperimentText.Csv(rows));
        }

        if (parsed.GetValue(svg) is { } chart)
        {
            TextFile.Write(chart, ExperimentChart.Svg(rows));
        }

        return Exit.Yes;
    }

    private Setting[] Settings(ParseResult parsed)
    {
        int[][] given = [.. (parsed.GetValue(primes) ?? []).Select(text => InputException.At(primes.Name, () => Values.PrimeList(text)))];
        ulong[] least = parsed.Get(lengths, text => Values.List(text, Values.Positive), []);
        if (given.Length + least.Length == 0)
        {
            throw new InputException($"give the plans with --primes or --min-length. For example: {verb.Example}");
        }

        int[] Choices(Option<string> option, string[] names, int usual) => parsed.Get(option, text => Values.List(text, name => Values.Choice(name, names)), [usual]);
        bool floatSettings = new[] { tolerances, noises, offsets }.Any(option => parsed.GetValue(option) is not null);
        Arithmetic[] numbers = [.. Choices(arithmetics, Names.Arithmetics, (int)(floatSettings ? Arithmetic.FloatingPoint : Arithmetic.Exact)).Select(i => (Arithmetic)i)];
        if (floatSettings && !numbers.Contains(Arithmetic.FloatingPoint))
        {
            throw new InputException("--tolerance, --noise and --offset need float among the arithmetics");
        }

        Shifts? triple = parsed.Get<Shifts?>(shifts, Values.Shifts);
        var usual = new RunOptions { Screen = (Screen)parsed.Get(screen, text => Values.Choice(text, Names.Screens)) };
        double[] Swept(Arithmetic arithmetic, Option<string> option, Func<string, double> convert, double fallback) =>
            arithmetic == Arithmetic.FloatingPoint ? parsed.Get(option, text => Values.List(text, convert), [fallback]) : [fallback];
        Setting[] settings =
        [
            .. (from strategy in Choices(strategies, Names.Strategies, 0)
                from arithmetic in numbers
                from k in parsed.Get(ks, text => Values.List(text, Range)).SelectMany(range => range)
                from plan in given.Select(p => new Plan(k, p, triple)).Concat(least.Select(n => Plan.AtLeast(k, n, triple)))
                from tolerance in Swept(arithmetic, tolerances, Values.Real, usual.Tolerance)
                from noise in Swept(arithmetic, noises, NotNegative, 0)
                from offset in Swept(arithmetic, offsets, Values.Real, 0)
                select new Setting(plan, usual with { Strategy = (Strategy)strategy, Arithmetic = arithmetic, Tolerance = tolerance }, noise, offset)).Take(MostSettings + 1),
        ];
        return settings.Length <= MostSettings ? settings : throw new LimitExceededException($"the lists make more than the limit of {MostSettings} settings. Shorten them.");
    }
}
