using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search survivor-table</c>: the least survivor for each plan of the paper's Table III.</summary>
internal sealed class SurvivorTableCommand(Verb verb, Terminal terminal)
{
    private readonly Option<bool> exhaust = verb.Flag("--exhaust", "Also go through five tones where the limit allows: some minutes.");
    private readonly Option<string> folder = verb.Value("--out", "DIR", "Save each plan's survivor.");
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "survivor-table",
            "The fewest tones of a survivor, or a proved bracket, for each plan in the paper's table of lengths.",
            "workbench search survivor-table");
        return verb.Does(new SurvivorTableCommand(verb, terminal).Run);
    }

    private static Row Line(SurvivorBracket row)
    {
        (Plan plan, int found) = (row.Witness!.Plan, row.Witness.Tones.Count);
        string least = row.AtLeast == found ? $"{found}" : row.AtLeast is null ? $"at most {found}" : $"{row.AtLeast} to {found}";
        Mood mood = row.AtLeast == found ? Mood.Good : Mood.Plain;
        return new(mood, string.Join(',', plan.Primes), $"{plan.N}", least, row.CanExhaust ? "--exhaust goes on" : "");
    }

    private int Run(ParseResult parsed)
    {
        SurvivorEffort effort = parsed.GetValue(exhaust) ? SurvivorEffort.Exhaust : SurvivorEffort.Quick;
        SurvivorBracket[] rows =
        [
            .. Survivors.PapersPlans.Select(plan => Survivors.Bracket(plan, 0, effort, terminal.Progress.Begin($"N = {plan.N}"), terminal.Cancellation)),
        ];
        if (parsed.GetValue(asJson))
        {
            terminal.Print(JsonOutput.Document(json => json.WriteObjects("plans", rows, row =>
            {
                json.WriteIntegers("primes", row.Witness!.Plan.Primes);
                json.WriteInteger("atLeast", row.AtLeast);
                json.WriteNumber("atMost", row.Witness.Tones.Count);
                json.WriteString("proof", row.Evidence);
            })));
        }
        else
        {
            terminal.Show(new Document().Table(["primes", "N", "least survivor", ""], rows.Select(Line)));
        }

        if (parsed.GetValue(folder) is { } path)
        {
            Finds.SaveAll(terminal, path, rows.Select(row => row.Witness!));
        }

        return Array.Find(rows, row => row.AtLeast is null) is { } open ? throw new LimitExceededException(open.Evidence) : Exit.Yes;
    }
}
