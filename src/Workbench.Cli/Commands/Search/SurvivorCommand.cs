using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search survivor</c>: a phantom in every stage's label set, beside a lower bound on its tones.</summary>
internal sealed class SurvivorCommand(Verb verb, Terminal terminal)
{
    private const int AlwaysEnough = 6;

    private readonly PlanOptions planOptions = new(verb, primesRequired: true, $"The most tones (default {AlwaysEnough}).");
    private readonly Option<string> label = verb.Value("--label", "H", "The phantom (default 0).");
    private readonly Option<bool> exhaust = verb.Flag(
        "--exhaust", "Also try to exclude every support of five tones, which can take minutes.");
    private readonly Option<bool> crossCheck = verb.Flag("--cross-check", "As --exhaust, and put every support to both methods.");
    private readonly Option<string> output = verb.Value("--out", "FILE", Finds.FileHelp);
    private readonly Option<bool> asJson = verb.Flag("--json", "Print the witness even with --out.");

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "survivor",
            "Print a witness whose phantom passes every stage, with as few tones as we can reach.",
            "workbench search survivor --primes 11,13,17,19 --k 8");
        return verb.Does(new SurvivorCommand(verb, terminal).Run);
    }

    private int Run(ParseResult parsed)
    {
        Plan plan = planOptions.Read(parsed, AlwaysEnough);
        ulong phantom = parsed.Get(label, text => TextValues.Frequency(text, plan.N));
        SurvivorEffort effort = parsed.GetValue(crossCheck) ? SurvivorEffort.CrossCheck
            : parsed.GetValue(exhaust) ? SurvivorEffort.Exhaust
            : SurvivorEffort.Quick;
        SurvivorBracket found = Survivors.Bracket(plan, phantom, effort, terminal.Progress.Begin("supports"), terminal.Cancellation);
        string evidence = found.Evidence + (found.CanExhaust ? " --exhaust tries them." : "");
        if (found.Witness is not { } witness)
        {
            bool none = found.AtLeast > plan.K || plan.Primes.Count == 1;
            terminal.Note(none
                ? $"No survivor has at most k = {plan.K} tones. {evidence}"
                : $"No survivor was found with at most k = {plan.K} tones, and none is excluded. {evidence} Try a larger k.");
            return none ? Exit.No : Exit.CannotTell;
        }

        bool settled = found.AtLeast == witness.Tones.Count;
        string note = $"{witness.Tones.Count} tones make a phantom that passes every stage{(settled ? ", and no fewer can" : "")}. {evidence}";
        terminal.Note(note);
        Finds.Deliver(terminal, witness with { Note = note }, parsed.GetValue(output), parsed.GetValue(asJson));
        return effort != SurvivorEffort.Quick && found.IsPastLimit ? Exit.CannotTell : Exit.Yes;
    }
}
