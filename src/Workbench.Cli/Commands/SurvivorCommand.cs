using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search survivor</c>: a phantom in every stage's label set, beside a lower bound on its tones.</summary>
internal static class SurvivorCommand
{
    private const int AlwaysEnough = 6;

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "survivor",
            "Print a witness whose phantom passes every stage, with as few tones as we can reach.",
            "workbench search survivor --primes 11,13,17,19 --k 8");
        var planOptions = new PlanOptions(verb, primesRequired: true, $"The most tones (default {AlwaysEnough}).");
        Option<string> label = verb.Value("--label", "H", "The phantom (default 0).");
        Option<bool> exhaust = verb.Flag("--exhaust", "Also try to exclude every support of five tones, which can take minutes.");
        verb.Flag("--json", "Accepted for uniformity: a witness is always JSON.");
        return verb.Does(parsed =>
        {
            Plan plan = planOptions.Read(parsed, AlwaysEnough);
            ulong phantom = parsed.Get(label, text => TextValues.Frequency(text, plan.N));
            SurvivorBracket found = Survivors.Bracket(
                plan, phantom, parsed.GetValue(exhaust), terminal.Progress.Begin("supports"), terminal.Cancellation);
            string evidence = found.Evidence + (found.CanExhaust ? " --exhaust tries it." : "");
            if (found.Witness is not { } witness)
            {
                bool none = found.AtLeast > plan.K || plan.Primes.Count == 1;
                terminal.Note(none
                    ? $"No survivor has at most k = {plan.K} tones. {evidence}"
                    : $"No survivor was found with at most k = {plan.K} tones, and none is excluded. {evidence} Try a larger k.");
                return none ? Exit.No : Exit.CannotTell;
            }

            string fewest = found.AtLeast == witness.Tones.Count ? ", which is the fewest possible" : "";
            string note = $"A survivor with {witness.Tones.Count} tones{fewest}. {evidence}";
            terminal.Note(note);
            terminal.Print(SignalFile.ToJson(witness with { Note = note }));
            return Exit.Yes;
        });
    }
}
