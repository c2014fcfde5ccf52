using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search survivor</c>: a phantom in every stage's label set, beside a lower bound on its tones.</summary>
internal static class SurvivorCommand
{
    private const int AlwaysEnough = 6;

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb("survivor", "Print a witness whose phantom passes every stage, with as few tones as we can reach.", "workbench search survivor --primes 11,13,17,19 --k 8");
        var planOptions = new PlanOptions(verb, primesRequired: true, $"The most tones (default {AlwaysEnough}).");
        Option<string> label = verb.Value("--label", "H", "The phantom (default 0).");
        Option<bool> exhaust = verb.Flag("--exhaust", "Also try to exclude every support of five tones, which can take minutes.");
        verb.Flag("--json", "Accepted for uniformity: a witness is always JSON.");
        return verb.Does(parsed =>
        {
            Plan plan = planOptions.Read(parsed, AlwaysEnough);
            Witness? witness = Survivors.Construct(plan, parsed.Get(label, text => Values.Frequency(text, plan.N)));
            int reached = witness?.Tones.Count ?? Math.Min(plan.K + 1, AlwaysEnough);
            (int? bound, string evidence) = LowerBound(terminal, plan, reached, parsed.GetValue(exhaust));
            if (witness is null)
            {
                bool none = bound > plan.K || plan.Primes.Count == 1;
                terminal.Note(none ? $"No survivor has at most k = {plan.K} tones. {evidence}" : $"No survivor was found with at most k = {plan.K} tones, and none is excluded. {evidence} Try a larger k.");
                return none ? Exit.No : Exit.CannotTell;
            }

            string note = $"A survivor with {reached} tones{(bound == reached ? ", which is the fewest possible" : "")}. {evidence}";
            terminal.Note(note);
            terminal.Out.Write(SignalJson.Write(witness with { Note = note }));
            return Exit.Yes;
        });
    }

    private static (int? Bound, string Evidence) LowerBound(Terminal terminal, Plan plan, int reached, bool exhaust)
    {
        int? proved;
        try
        {
            proved = Survivors.LowerBound(plan, reached);
        }
        catch (SolverMissingException missing)
        {
            return (null, $"Lower bound: not checked. {missing.Message}");
        }

        if (proved is not { } bound)
        {
            return (null, "Lower bound: not checked, for Z3 gave no answer.");
        }

        string evidence = $"Lower bound: Z3 proves that at least {bound} tones are needed to fill the label's bins.";
        for (; bound < reached && SurvivorExclusion.AppliesTo(plan) && (bound == 4 || exhaust); bound++)
        {
            using var meter = new ProgressMeter(terminal, $"supports of {bound} tones");
            Exclusion result = Terminal.Interruptible(cancellation => SurvivorExclusion.Run(plan, bound, meter, cancellation));
            evidence += $" Supports of {bound} tones, up to symmetry: {result.Supports}, of which resultants exclude {result.Supports - result.Undecided.Count}.";
            if (result.Undecided.Count > 0)
            {
                return (bound, $"{evidence} Not excluded: {Facts.List(result.Undecided.Take(5).Select(Facts.Set))}{(result.Undecided.Count > 5 ? " and more" : "")}, for the label 0.");
            }
        }

        return (bound, bound == reached ? evidence : $"{evidence} So the bound is {bound}{(SurvivorExclusion.AppliesTo(plan) ? "; --exhaust tries the next size" : ", and that size is not excluded")}.");
    }
}
