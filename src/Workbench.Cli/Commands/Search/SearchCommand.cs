namespace Workbench.Cli;

/// <summary><c>search</c>.</summary>
internal static class SearchCommand
{
    public static Verb Create(Terminal terminal) =>
        new("search", "Search for phantoms.", "workbench search two-tone --primes 23,29,31,37 --stage 23")
        {
            TwoToneCommand.Create(terminal),
            ConstructCommand.Create(terminal),
            LeastCommand.Create(terminal),
            SurvivorCommand.Create(terminal),
            SurvivorTableCommand.Create(terminal),
            ShiftsCommand.Create(terminal),
            AlphabetCommand.Create(terminal),
            MergeCommand.Create(terminal),
        };
}
