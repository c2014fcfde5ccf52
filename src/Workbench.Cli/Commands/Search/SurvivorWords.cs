namespace Workbench.Cli;

/// <summary>What a survivor search or a merge says of its result.</summary>
internal static class SurvivorWords
{
    /// <summary>Whether it is proved that no survivor has at most k tones.</summary>
    public static bool IsNone(Plan plan, SurvivorBracket found) => found.AtLeast > plan.K || plan.Primes.Count == 1;

    public static string Verdict(Plan plan, SurvivorBracket found)
    {
        string evidence = found.Evidence + NextStep(plan, found);
        if (found.Witness?.Tones.Count is { } tones)
        {
            string settled = found.AtLeast == tones ? ", and no fewer can" : "";
            return $"{tones} tones make a phantom that passes every stage{settled}. {evidence}";
        }

        return IsNone(plan, found)
            ? $"No survivor has at most k = {plan.K} tones. {evidence}"
            : $"No survivor was found with at most k = {plan.K} tones, and none is excluded; try a larger k. {evidence}";
    }

    public static string Counts(SurvivorFile part) =>
        $"{part.Tally.Placings} of the {part.Search.Space} placings of {part.Search.Size} tones are done. "
        + $"Of their {part.Tally.Supports} supports, {part.Tally.Undecided} are not excluded.";

    private static string NextStep(Plan plan, SurvivorBracket found) =>
        found.CanExhaust ? " --exhaust tries them."
        : found.IsPastLimit && plan.Primes.Count <= SurvivorSearch.MostStages ? " --checkpoint or --shard lifts that limit."
        : "";
}
