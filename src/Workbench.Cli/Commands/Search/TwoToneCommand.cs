using System.CommandLine;
using System.Text.Json;

namespace Workbench.Cli;

/// <summary><c>search two-tone</c>: the census of a stage's two-tone phantoms.</summary>
internal sealed class TwoToneCommand(Verb verb, Terminal terminal)
{
    private const int MostWitnesses = 10_000, ListedPartners = 100;

    private readonly PlanOptions planOptions = new(verb, primesRequired: true, "The k of the witnesses (default 3).");
    private readonly Option<string> stage = verb.Stage();
    private readonly Option<string> folder = verb.Value("--out", "DIR", "Save a witness for each partner.");
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "two-tone",
            "Count every two-tone phantom of a stage, with one tone at 0.",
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

    private int Run(ParseResult parsed)
    {
        (Plan plan, int p) = (planOptions.Read(parsed, 3), parsed.Get(stage, TextValues.Small));
        var census = new TwoToneCensus(plan, p);
        if (parsed.GetValue(asJson))
        {
            terminal.Print(JsonOutput.Document(json =>
            {
                WriteCounts(json, census.Pairs, census.Impersonations, census.PhantomLabels);
                json.WriteNumber("labelsPerPair", census.LabelsPerPair);
            }));
        }
        else
        {
            terminal.Show(Report(plan, p, census));
        }

        if (parsed.GetValue(folder) is { } path)
        {
            Finds.SaveAll(terminal, path, census.Pairs <= MostWitnesses ? census.Witnesses() : throw new LimitExceededException(
                $"{census.Pairs} witnesses are past the limit of {MostWitnesses}. Make those you need with `search construct`."));
        }

        return Exit.Yes;
    }
}
