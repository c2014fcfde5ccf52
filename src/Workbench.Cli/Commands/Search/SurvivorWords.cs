namespace Workbench.Cli;

/// <summary>What a survivor search or a merge says of its result.</summary>
internal static class SurvivorWords
{
    /// <summary>The number of tones that suffices at any length with room for the construction.</summary>
    public const int AlwaysEnough = 6;

    /// <summary>The exit code of a search that found no survivor.</summary>
    public static int ExitWithout(Plan plan, SurvivorBracket found) => IsNone(plan, found) ? Exit.No : Exit.CannotTell;

    /// <summary>Whether a survivor was found, and it is proved that none has fewer tones.</summary>
    public static bool IsLeast(SurvivorBracket found) =>
        found.Witness is { } witness && found.AtLeast == witness.Tones.Count;

    public static string Verdict(Plan plan, SurvivorBracket found)
    {
        string evidence = found.Evidence + NextStep(plan, found);
        if (found.Witness?.Tones.Count is { } tones)
        {
            string settled = IsLeast(found) ? ", and no fewer can" : "";
            return $"{tones} tones make a phantom that passes every stage{settled}. {evidence}";
        }

        if (IsNone(plan, found))
        {
            string reason = plan.Primes.Count == 1 ? "With one stage, each bin holds a single frequency." : evidence;
            return $"No survivor has at most k = {plan.K} tones. {reason}";
        }

        string advice = Survivors.Construct(new Plan(AlwaysEnough, plan.Primes, plan.Shifts)) is { } larger
            ? $"try a larger k, such as {larger.Tones.Count}"
            : "this length has no room for our construction, at any k";
        return $"No survivor was found with at most k = {plan.K} tones, and none is excluded; {advice}. {evidence}";
    }

    public static string Counts(SurvivorFile part) =>
        $"{part.Tally.Placings} of the {part.Search.Space} placings of {part.Search.Size} tones are done. "
        + $"Of their {part.Tally.Supports} supports, {part.Tally.Undecided} are not excluded.";

    private static bool IsNone(Plan plan, SurvivorBracket found) => found.AtLeast > plan.K || plan.Primes.Count == 1;

    private static string NextStep(Plan plan, SurvivorBracket found) =>
        found.CanExhaust ? " --exhaust tries them."
        : found.IsPastLimit && plan.Primes.Count <= SurvivorSearch.MostStages ? " --checkpoint or --shard lifts that limit."
        : "";
}
