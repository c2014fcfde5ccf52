using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search survivor</c>: a phantom in every stage's label set, beside a lower bound on its tones.</summary>
internal sealed class SurvivorCommand(Verb verb, Terminal terminal)
{
    private readonly PlanOptions planOptions =
        new(verb, needsStages: true, $"The most tones (default {SurvivorWords.AlwaysEnough}).");
    private readonly Option<string> label = verb.Value("--label", "H", "The phantom (default 0).");
    private readonly Option<bool> exhaust = verb.Flag(
        "--exhaust", "Also try to exclude every support of five tones, which can take minutes.");
    private readonly Option<bool> crossCheck = verb.Flag("--cross-check", "As --exhaust, and put every support to every method.");
    private readonly LongRunOptions longRun = new(verb, terminal);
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
        Plan plan = planOptions.Read(parsed, SurvivorWords.AlwaysEnough);
        ulong phantom = parsed.Get(label, text => TextValues.Frequency(text, plan.N));
        SurvivorEffort effort = parsed.GetValue(crossCheck) ? SurvivorEffort.CrossCheck
            : parsed.GetValue(exhaust) || longRun.HasCheckpoint(parsed) ? SurvivorEffort.Exhaust
            : SurvivorEffort.Quick;
        if (longRun.HasShard(parsed))
        {
            return RunShard(parsed, plan, phantom);
        }

        SurvivorBracket found = longRun.HasCheckpoint(parsed)
            ? RunWithCheckpoint(parsed, plan, phantom)
            : Survivors.Bracket(plan, phantom, effort, terminal.Progress.Begin("supports"), terminal.Cancellation);
        string verdict = SurvivorWords.Verdict(plan, found);
        terminal.Note(verdict);
        if (found.Witness is not { } witness)
        {
            return SurvivorWords.ExitWithout(plan, found);
        }

        Finds.Deliver(terminal, witness with { Note = verdict }, parsed.GetValue(output), parsed.GetValue(asJson));
        return effort != SurvivorEffort.Quick && found.IsPastLimit ? Exit.CannotTell : Exit.Yes;
    }

    private int RunShard(ParseResult parsed, Plan plan, ulong phantom)
    {
        if (parsed.Has(output))
        {
            throw new InputException("--out: a shard has no witness, and prints its counts. Give --out to `search merge`");
        }

        SurvivorFile part = RunLong(parsed, plan, phantom);
        terminal.Note($"Shard {part.Shard}: {SurvivorWords.Counts(part)} `search merge` draws the conclusion.");
        terminal.Print(part.ToJson());
        return Exit.Yes;
    }

    private SurvivorBracket RunWithCheckpoint(ParseResult parsed, Plan plan, ulong phantom)
    {
        SurvivorFile whole = RunLong(parsed, plan, phantom);
        return whole.Search.Conclude(whole.Tally, terminal.Cancellation);
    }

    private SurvivorFile RunLong(ParseResult parsed, Plan plan, ulong phantom)
    {
        var search = new SurvivorSearch(plan, phantom, parsed.GetValue(crossCheck));
        longRun.WarnIfHopeless(parsed, search.CoreSeconds, "--shard spreads it over more machines.");
        return longRun.Finish(parsed, new LongSurvivorSearch(search));
    }
}
