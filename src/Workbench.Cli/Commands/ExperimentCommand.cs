using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>experiment</c>: Monte Carlo runs over every combination of the listed settings.</summary>
internal sealed class ExperimentCommand(Verb verb, Terminal terminal)
{
    private const int MostSettings = 10_000;

    private readonly Option<string> ks = verb.Value("--k", "K,K..K", "The numbers of tones; 2..8 is a range.", required: true);
    private readonly Option<string[]> primes = verb.Repeated("--primes", "P,P,...", "A plan's stage primes; repeat it for more plans.");
    private readonly Option<string> lengths = verb.Value(
        "--min-length", "N,...", "Or, for each k, the plan of the smallest primes that reaches each length.");
    private readonly Option<string> anyLengths = verb.Value("--n", "N,...", "Or these lengths; only the complete strategy takes every one.");
    private readonly Option<string> shifts = verb.Value("--shifts", "0,A,B", "The screen's shifts (default 0,31,63).");
    private readonly Option<string> strategies = verb.Value("--strategy", "paper,peel,complete", "The strategies (default paper).");
    private readonly Option<string> arithmetics = verb.Value(
        "--arithmetic", "exact,float", "The arithmetics (default exact). Float runs are compared with exact ones.");
    private readonly Option<string[]> screens = verb.Repeated(
        "--screen", "paper,FILE,...", "The screens (default paper): " + ScreenOption.Values + ", where a file holds a rule.");
    private readonly Option<string> tolerances = verb.Value(
        "--tolerance", "T,...|auto", "For float: the tolerances (default 1e-9), or one that suits each noise.");
    private readonly Option<string> noises = verb.Value(
        "--noise", "S,...", "For float: Gaussian noise, relative to the signal's RMS and not absolute as in run (default 0).");
    private readonly Option<string> offsets = verb.Value(
        "--offset", "D,...", "For float: how far off the grid the tones are, in bins (default 0).");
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

    private static IEnumerable<int> Range(string text)
    {
        if (text.Split("..") is not [var from, var to])
        {
            return [TextValues.Small(text)];
        }

        (int first, int last) = (TextValues.Small(from), TextValues.Small(to));
        return last < first ? throw new InputException($"{UserText.Quote(text)} is not an ascending range")
            : last - first >= MostSettings ? throw TooManySettings()
            : Enumerable.Range(first, last - first + 1);
    }

    private static LimitExceededException TooManySettings() =>
        new($"the lists make more than the limit of {MostSettings} settings. Shorten them.");

    private static double NotNegative(string text) =>
        TextValues.Real(text) is var x and >= 0 and < 1e6 ? x : throw new InputException("the value must be from 0 to 10^6");

    private static int Trials(string text) =>
        TextValues.Small(text) is var n and > 0 ? n : throw new InputException("there must be at least one trial");

    private static string? WhyNoneCompletes(Setting setting) =>
        setting.Plan.Primes.Count > 0 || setting.Options.ToStrategy().Traits.TakesAnyLength ? null
        : $"N = {setting.Plan.N} is not a product of two or more distinct odd primes, so the {setting.StrategyName} strategy has "
            + "no stages and cannot complete. --strategy complete takes any length.";

    private int Run(ParseResult parsed)
    {
        Setting[] settings = Settings(parsed);
        (int count, ulong start) = (parsed.Get(trials, Trials, 1000), parsed.Get(seed, TextValues.Whole, 1UL));
        List<Measurement> rows = [];
        foreach (Setting setting in settings)
        {
            IProgress<double> progress = terminal.Progress.Begin($"experiment, setting {rows.Count + 1} of {settings.Length}");
            rows.Add(Experiment.Run(setting, count, start, progress, terminal.Cancellation));
        }

        string[] notes = [.. settings.Select(WhyNoneCompletes).OfType<string>().Distinct()];
        if (parsed.GetValue(asJson))
        {
            terminal.Print(ExperimentFile.ToJson(rows, start));
            Array.ForEach(notes, terminal.Note);
        }
        else
        {
            terminal.Show(notes.Aggregate(ExperimentReport.Table(rows, start), (table, note) => table.Text(note, Mood.Warning)));
        }

        if (parsed.GetValue(csv) is { } table)
        {
            terminal.Save(table, ExperimentFile.ToCsv(rows));
        }

        if (parsed.GetValue(svg) is { } chart)
        {
            terminal.Save(chart, ExperimentReport.Chart(rows));
        }

        return Exit.Yes;
    }

    private Setting[] Settings(ParseResult parsed)
    {
        ReadOptions[] screenings = Screenings(parsed);
        bool automatic = FloatOptions.IsAuto(parsed.GetValue(tolerances));
        double[] Swept(Arithmetic arithmetic, Option<string> option, Func<string, double> convert, double fallback) =>
            (arithmetic == Arithmetic.FloatingPoint ? parsed.GetList(option, convert) : null) ?? [fallback];
        IEnumerable<Setting> all =
            from strategy in parsed.GetList(strategies, Names.Parse<Strategy>) ?? [Strategy.Paper]
            from arithmetic in Arithmetics(parsed)
            from screening in screenings
            let usual = screening.ToScreen()
            from plan in Plans(parsed, screening)
            from tolerance in automatic ? [usual.Tolerance] : Swept(arithmetic, tolerances, TextValues.Real, usual.Tolerance)
            from noise in Swept(arithmetic, noises, NotNegative, 0)
            from offset in Swept(arithmetic, offsets, TextValues.Real, 0)
            let setting = new Setting(plan, usual with { Strategy = strategy, Arithmetic = arithmetic, Tolerance = tolerance }, noise, offset)
            select automatic ? setting.WithAutomaticTolerance() : setting;
        Setting[] settings = [.. all.Take(MostSettings + 1)];
        return settings.Length <= MostSettings ? settings : throw TooManySettings();
    }

    private ReadOptions[] Screenings(ParseResult parsed)
    {
        string[] named = [.. (parsed.GetValue(screens) ?? []).SelectMany(list => File.Exists(list) ? [list] : list.Split(',', StringSplitOptions.TrimEntries))];
        var common = new ReadOptions { Shifts = parsed.GetList(shifts, TextValues.Small) };
        ReadOptions[] chosen = [.. named.Distinct().DefaultIfEmpty("paper").Select(text => common.WithScreen(text, terminal))];
        if (chosen.Select(one => one.Rule?.Name).OfType<string>().CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new InputException($"--screen: two rules have the name {UserText.Quote(twice)}; give each its own");
        }

        // The shifts that were typed go to the screens that take them. If none does, each refuses them.
        static bool TakesShifts(ReadOptions one) => one is { Rule: null, Screen: not Screen.Ladder };
        if (Array.Exists(chosen, TakesShifts))
        {
            chosen = Array.ConvertAll(chosen, one => TakesShifts(one) ? one : one with { Shifts = null });
        }

        Array.ForEach(chosen, one => one.Vet(Plans(parsed, one).First().N, terminal));
        return chosen;
    }

    private Arithmetic[] Arithmetics(ParseResult parsed)
    {
        bool forFloats = parsed.Has(tolerances) || parsed.Has(noises) || parsed.Has(offsets);
        Arithmetic[] chosen = parsed.GetList(arithmetics, Names.Parse<Arithmetic>) ?? [forFloats ? Arithmetic.FloatingPoint : Arithmetic.Exact];
        return !forFloats || chosen.Contains(Arithmetic.FloatingPoint)
            ? chosen
            : throw new InputException("--tolerance, --noise and --offset need float among the arithmetics");
    }

    private IEnumerable<Plan> Plans(ParseResult parsed, ReadOptions screening)
    {
        int[] PrimeList(string text) => InputException.At(primes.Name, () => TextValues.List(text, TextValues.Prime));
        int[][] given = [.. (parsed.GetValue(primes) ?? []).Select(PrimeList)];
        ulong[] least = parsed.GetList(lengths, TextValues.Positive) ?? [];
        ulong[] exact = parsed.GetList(anyLengths, TextValues.Positive) ?? [];
        if (given.Length + least.Length + exact.Length == 0)
        {
            throw new InputException($"give the plans with --primes, --min-length or --n. For example: {verb.Example}");
        }

        Shifts? triple = screening.ToTriple();
        return from k in parsed.GetList(ks, Range)!.SelectMany(range => range)
               from plan in given.Select(stages => new Plan(k, stages, triple))
                   .Concat(least.Select(n => Plan.AtLeast(k, n, triple)))
                   .Concat(exact.Select(n => Plan.ForAnyLength(k, n, triple)))
               select plan;
    }
}
