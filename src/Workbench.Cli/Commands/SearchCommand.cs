using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search</c>, and those of its searches that answer at once.</summary>
internal static class SearchCommand
{
    private const int MostWitnesses = 10_000, ListedPartners = 100;

    public static Verb Create(Terminal terminal) => new("search", "Search for phantoms.", "workbench search two-tone --primes 23,29,31,37 --stage 23")
    {
        TwoTone(terminal), Construct(terminal), SurvivorCommand.Create(terminal), RankShifts(terminal), AlphabetCommands.Search(terminal), AlphabetCommands.Merge(terminal),
    };

    /// <summary>Saves witnesses in a folder, each named by its tones and label.</summary>
    public static void Save(Terminal terminal, string folder, IEnumerable<Witness> witnesses)
    {
        int count = 0;
        foreach (Witness witness in witnesses)
        {
            string text = SignalFile.ToJson(witness);

            // The digest tells apart finds that differ only in their coefficients, also between shards that share the folder.
            string digest = Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(text)))[..8];
            terminal.Save(Path.Combine(folder, $"phantom-{witness.Claims[0].Label}-{digest}.json"), text);
            count++;
        }

        terminal.Note($"Witnesses saved in {folder}: {count}");
    }

    private static Verb TwoTone(Terminal terminal)
    {
        var verb = new Verb("two-tone", "Count every two-tone phantom of a stage, with one tone at 0.", "workbench search two-tone --primes 23,29,31,37 --stage 23");
        var planOptions = new PlanOptions(verb, primesRequired: true, "The k of the witnesses (default 3).");
        Option<string> stage = verb.Stage(), folder = verb.Value("--out", "DIR", "Save a witness for each partner.");
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            (Plan plan, int p) = (planOptions.Read(parsed, 3), parsed.Get(stage, TextValues.Small));
            var census = new TwoToneCensus(plan, p);
            if (parsed.GetValue(asJson))
            {
                terminal.Print(JsonOutput.Document(json =>
                {
                    Counts(json, census.Pairs, census.Impersonations, census.PhantomLabels);
                    json.WriteNumber("labelsPerPair", census.LabelsPerPair);
                }));
            }
            else
            {
                terminal.Show(new Document()
                    .Heading($"Stage {p} of N = {plan.N}, shifts {plan.Shifts}: all {(plan.N / (ulong)p) - 1} partners of the tone 0, with any complex coefficients")
                    .Text($"Partners that can make a phantom: {census.Pairs}{(census.Pairs is > 0 and <= ListedPartners ? $" ({string.Join(", ", census.Partners)})" : "")}")
                    .Text($"Phantoms, as a partner and a label: {census.PhantomLabels} ({census.LabelsPerPair} labels for each partner)")
                    .Text($"Impersonations among them: {census.Impersonations}"));
            }

            if (parsed.GetValue(folder) is { } path)
            {
                Save(terminal, path, census.Pairs <= MostWitnesses ? census.Witnesses() : throw new LimitExceededException(
                    $"{census.Pairs} witnesses are past the limit of {MostWitnesses}. Make those you need with `search construct`."));
            }

            return Exit.Yes;
        });
    }

    private static Verb Construct(Terminal terminal)
    {
        var verb = new Verb(
            "construct",
            "Print a witness whose colliding tones emit a chosen label, or exit 1 with the reason that there is none.",
            "workbench search construct --primes 11,13,17,19 --k 8 --stage 11 --tones 16,27,38 --label 82");
        var planOptions = new PlanOptions(verb, primesRequired: true, "The k of the witness (default: the number of tones, at least 3).");
        Option<string> stage = verb.Stage(), tones = verb.Value("--tones", "F,F,...", "Two or more frequencies of one bin.", required: true);
        Option<string> label = verb.Value("--label", "G", "The label to emit; one of the tones makes a masked collision.", required: true);
        Option<string> triple = verb.Value("--triple", "any|impersonation|other", "Whether the bin must, or must not, have a lone tone's triple (default any).");
        verb.Flag("--json", "Accepted for uniformity: a witness is always JSON.");
        return verb.Does(parsed =>
        {
            Plan plan = planOptions.Read(parsed, Math.Max(3, parsed.GetRequiredValue(tones).Count(',') + 1));
            Construction result = Phantoms.Construct(
                plan,
                parsed.Get(stage, TextValues.Small),
                parsed.Get(tones, text => TextValues.List(text, f => TextValues.Frequency(f, plan.N))),
                parsed.Get(label, text => TextValues.Frequency(text, plan.N)),
                parsed.Get(triple, Names.Parse<TripleKind>));
            if (result.Witness is null)
            {
                terminal.Note($"No coefficients can do it: {result.Obstruction}.");
                return Exit.No;
            }

            terminal.Print(SignalFile.ToJson(result.Witness));
            return Exit.Yes;
        });
    }

    private static Verb RankShifts(Terminal terminal)
    {
        var verb = new Verb("shifts", "Rank shift triples by the two-tone phantoms that they admit, and recommend one.", "workbench search shifts --primes 23,29,31,37 --max-shift 64");
        Option<string> primes = verb.Value("--primes", "P,P,...", "The stage primes.", required: true), maxShift = verb.Value("--max-shift", "S", "The largest shift (default 64).");
        Option<string> top = verb.Value("--top", "COUNT", "How many triples to list (default: 10, or all with --json).");
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            int[] stages = parsed.GetList(primes, TextValues.Prime)!;
            int bound = parsed.Get(maxShift, TextValues.Small, 64);
            IReadOnlyList<RankedShifts> ranked = ShiftSearch.Rank(stages, bound);
            RankedShifts paper = ShiftSearch.Judge(new Plan(2, stages), Shifts.Paper);
            RankedShifts? best = ranked[0].PhantomLabels.IsZero ? ranked[0] : null;
            RankedShifts[] listed = [.. ranked.Take(parsed.Get(top, TextValues.Small, parsed.GetValue(asJson) ? int.MaxValue : 10))];
            if (parsed.GetValue(asJson))
            {
                terminal.Print(JsonOutput.Document(json =>
                {
                    void Triple(RankedShifts r)
                    {
                        json.WriteIntegers("shifts", r.Shifts.All);
                        Counts(json, r.Pairs, r.Impersonations, r.PhantomLabels);
                    }

                    json.WriteNumber("examined", ranked.Count);
                    json.WriteObject("recommended", best, Triple);
                    json.WriteObject("paper", paper, Triple);
                    json.WriteObjects("triples", listed, Triple);
                }));
            }
            else
            {
                Row Row(RankedShifts r, string remark) => new(r.PhantomLabels.IsZero ? Mood.Good : Mood.Warning, $"{r.Shifts}", $"{r.Pairs}", $"{r.Impersonations}", $"{r.PhantomLabels}", remark);
                terminal.Show(new Document()
                    .Heading($"All {ranked.Count} triples with coprime increments up to shift {bound}; {ranked.Count(r => r.PhantomLabels.IsZero)} admit no two-tone phantom")
                    .Table(["shifts", "partners", "impersonations", "phantoms", ""], [.. listed.Select(r => Row(r, "")), Row(paper, "the paper's"), Row(ranked[^1], "the worst")])
                    .Text(best is null ? "No triple is free of two-tone phantoms here." : $"Recommended: --shifts {best.Shifts}. Three tones can still forge any label under any triple."));
            }

            return best is null ? Exit.No : Exit.Yes;
        });
    }

    private static void Counts(System.Text.Json.Utf8JsonWriter json, long pairs, BigInteger impersonations, BigInteger phantomLabels)
    {
        json.WriteNumber("pairs", pairs);
        json.WriteInteger("impersonations", impersonations);
        json.WriteInteger("phantomLabels", phantomLabels);
    }
}
