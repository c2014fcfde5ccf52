using System.CommandLine;
using System.Text.Json;

namespace Workbench.Cli;

/// <summary><c>search two-tone</c>: the census of a stage's two-tone phantoms.</summary>
internal sealed class TwoToneCommand(Verb verb, Terminal terminal)
{
    private const int MostWitnesses = 10_000, ListedPartners = 100;

    private readonly PlanOptions planOptions = new(verb, needsStages: true, "The k of the witnesses (default 3).");
    private readonly Option<string> stage = verb.Value("--stage", "P", "The stage prime (default: each in turn).");
    private readonly Option<string> folder = verb.Value("--out", "DIR", "Save a witness for each partner.");
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "two-tone",
            "Count every two-tone phantom of a stage or of all, with one tone at 0.",
            "workbench search two-tone --primes 23,29,31,37 --stage 23");
        return verb.Does(new TwoToneCommand(verb, terminal).Run);
    }

    public static void WriteCounts(Utf8JsonWriter json, long pairs, BigInteger impersonations, BigInteger phantomLabels)
    {
        json.WriteNumber("pairs", pairs);
        json.WriteInteger("impersonations", impersonations);
        json.WriteInteger("phantomLabels", phantomLabels);
    }

    private static Document Report(Plan plan, int p, TwoToneCensus census)
    {
        ulong partners = (plan.N / (ulong)p) - 1;
        string listed = census.Pairs is > 0 and <= ListedPartners ? $" ({string.Join(", ", census.Partners)})" : "";
        return new Document()
            .Heading($"Stage {p} of N = {plan.N}, shifts {plan.Shifts}: all {partners} partners of the tone 0, with any complex coefficients")
            .Text($"Partners that can make a phantom: {census.Pairs}{listed}")
            .Text($"Phantoms, as a partner and a label: {census.PhantomLabels} ({census.LabelsPerPair} labels for each partner)")
            .Text($"Impersonations among them: {census.Impersonations}");
    }

    private static void Write(Utf8JsonWriter json, TwoToneCensus census)
    {
        WriteCounts(json, census.Pairs, census.Impersonations, census.PhantomLabels);
        json.WriteNumber("labelsPerPair", census.LabelsPerPair);
    }

    private static void WriteAll(Utf8JsonWriter json, (int Stage, TwoToneCensus Census)[] stages) =>
        json.WriteObjects("stages", stages, one =>
        {
            json.WriteNumber("prime", one.Stage);
            Write(json, one.Census);
        });

    private int Run(ParseResult parsed)
    {
        Plan plan = planOptions.Read(parsed, 3);
        IEnumerable<int> chosen = parsed.Has(stage) ? [parsed.Get(stage, TextValues.Small)] : plan.Primes;
        (int Stage, TwoToneCensus Census)[] stages = [.. chosen.Select(p => (p, new TwoToneCensus(plan, p)))];
        if (parsed.GetValue(asJson))
        {
            terminal.Print(JsonOutput.Document(parsed.Has(stage) ? json => Write(json, stages[0].Census) : json => WriteAll(json, stages)));
        }
        else
        {
            terminal.Show(stages.Aggregate(new Document(), (all, one) => all.Append(Report(plan, one.Stage, one.Census))));
        }

        if (parsed.GetValue(folder) is { } path)
        {
            Save(path, [.. stages.Select(one => one.Census)]);
        }

        return Exit.Yes;
    }

    private void Save(string path, TwoToneCensus[] censuses)
    {
        long count = censuses.Sum(census => census.Pairs);
        if (count > MostWitnesses)
        {
            throw new LimitExceededException(
                $"{count} witnesses are past the limit of {MostWitnesses}. Make those you need with `search construct`.");
        }

        Finds.SaveAll(terminal, path, censuses.SelectMany(census => census.Witnesses()));
    }
}
