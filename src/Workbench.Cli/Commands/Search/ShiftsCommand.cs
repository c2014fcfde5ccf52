using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search shifts</c>: shift triples, ranked by the two-tone phantoms that they admit.</summary>
internal sealed class ShiftsCommand(Verb verb, Terminal terminal)
{
    private readonly PlanOptions planOptions = new(verb, needsStages: true, kHelp: null, shiftsHelp: null);
    private readonly Option<string> maxShift = verb.Value("--max-shift", "S", "The largest shift (default 64).");
    private readonly Option<string> top = verb.Value("--top", "COUNT", "How many triples to list (default: 10, or all in JSON).");
    private readonly Option<string> output = verb.Value("--out", "FILE", "Also save the ranking as JSON.");
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "shifts",
            "Rank shift triples by the two-tone phantoms that they admit, and recommend one.",
            "workbench search shifts --primes 23,29,31,37 --max-shift 64");
        return verb.Does(new ShiftsCommand(verb, terminal).Run);
    }

    private int Run(ParseResult parsed)
    {
        int[] stages = [.. planOptions.Read(parsed, usualK: 2).Primes];
        int bound = parsed.Get(maxShift, TextValues.Small, 64);
        int? count = parsed.Get<int?>(top, text => TextValues.Small(text));
        var ranking = new Ranking(ShiftSearch.Rank(stages, bound), ShiftSearch.Judge(new Plan(2, stages), Shifts.Paper));
        if (parsed.GetValue(asJson))
        {
            terminal.Print(ranking.ToJson(count ?? int.MaxValue));
        }
        else
        {
            terminal.Show(ranking.ToDocument(count ?? 10, bound));
        }

        if (parsed.GetValue(output) is { } path)
        {
            terminal.Save(path, ranking.ToJson(count ?? int.MaxValue));
        }

        return ranking.Best is null ? Exit.No : Exit.Yes;
    }

    private sealed record Ranking(IReadOnlyList<RankedShifts> All, RankedShifts Paper)
    {
        public RankedShifts? Best => All[0].PhantomLabels.IsZero ? All[0] : null;

        public string ToJson(int count) => JsonOutput.Document(json =>
        {
            void Triple(RankedShifts r)
            {
                json.WriteIntegers("shifts", r.Shifts.All);
                TwoToneCommand.WriteCounts(json, r.Pairs, r.Impersonations, r.PhantomLabels);
            }

            json.WriteNumber("examined", All.Count);
            json.WriteObject("recommended", Best, Triple);
            json.WriteObject("paper", Paper, Triple);
            json.WriteObjects("triples", All.Take(count), Triple);
        });

        public Document ToDocument(int count, int bound)
        {
            static Row Line(RankedShifts r, string remark) => new(
                r.PhantomLabels.IsZero ? Mood.Good : Mood.Warning, $"{r.Shifts}", $"{r.Pairs}", $"{r.Impersonations}", $"{r.PhantomLabels}", remark);
            int free = All.Count(r => r.PhantomLabels.IsZero);
            return new Document()
                .Heading($"All {All.Count} triples with coprime increments up to shift {bound}; {free} admit no two-tone phantom")
                .Table(
                    ["shifts", "partners", "impersonations", "phantoms", ""],
                    [.. All.Take(count).Select(r => Line(r, "")), Line(Paper, "the paper's"), Line(All[^1], "the worst")])
                .Text(Best is null
                    ? "No triple is free of two-tone phantoms here."
                    : $"Recommended: --shifts {Best.Shifts}. Three tones can still forge any label under any triple.");
        }
    }
}
