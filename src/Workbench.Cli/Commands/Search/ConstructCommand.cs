using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search construct</c>: coefficients with which chosen tones emit a chosen label.</summary>
internal sealed class ConstructCommand(Verb verb, Terminal terminal)
{
    private readonly PlanOptions planOptions = new(
        verb, needsStages: true, "The k of the witness (default: the number of tones, at least 3).");
    private readonly Option<string> stage = verb.Stage();
    private readonly Option<string> tones = verb.Value("--tones", "F,F,...", "Two or more frequencies of one bin.", required: true);
    private readonly Option<string> label = verb.Value(
        "--label", "G", "The label to emit; one of the tones makes a masked collision.", required: true);

    private readonly Option<string> triple = verb.Value(
        "--triple", "any|impersonation|other", "Whether the bin must, or must not, have a lone tone's triple (default any).");

    private readonly Option<string> output = verb.Value("--out", "FILE", Finds.FileHelp);
    private readonly Option<bool> asJson = verb.Flag("--json", "Print the witness even with --out.");

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "construct",
            "Print a witness whose colliding tones emit a chosen label, or exit 1 with the reason that there is none.",
            "workbench search construct --primes 11,13,17,19 --k 8 --stage 11 --tones 16,27,38 --label 82");
        return verb.Does(new ConstructCommand(verb, terminal).Run);
    }

    private int Run(ParseResult parsed)
    {
        Plan plan = planOptions.Read(parsed, Math.Max(3, parsed.GetRequiredValue(tones).Count(',') + 1));
        Construction result = Phantoms.Construct(
            plan,
            parsed.Get(stage, TextValues.Small),
            parsed.GetList(tones, f => TextValues.Frequency(f, plan.N))!,
            parsed.Get(label, text => TextValues.Frequency(text, plan.N)),
            parsed.Get(triple, Names.Parse<TripleKind>));
        if (result.Witness is null)
        {
            terminal.Note($"No coefficients can do it: {result.Obstruction}.");
            return Exit.No;
        }

        Finds.Deliver(terminal, result.Witness, parsed.GetValue(output), parsed.GetValue(asJson));
        return Exit.Yes;
    }
}
