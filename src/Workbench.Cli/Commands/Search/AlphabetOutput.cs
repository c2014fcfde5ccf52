namespace Workbench.Cli;

/// <summary>How an alphabet search or a merge gives its result.</summary>
internal static class AlphabetOutput
{
    public static void Report(Terminal terminal, AlphabetSearch search, SearchFile result, bool asJson, string? folder)
    {
        if (asJson)
        {
            terminal.Print(result.ToJson(search.Space));
        }
        else
        {
            terminal.Show(ForPeople(search, result));
        }

        if (folder is not null)
        {
            Finds.SaveAll(terminal, folder, result.Tally.Finds.Select(search.ToWitness));
        }
    }

    private static Document ForPeople(AlphabetSearch search, SearchFile result)
    {
        (AlphabetTally tally, Plan plan) = (result.Tally, search.Plan);
        string letters = string.Join(", ", search.Alphabet), part = result.MissingShards is null ? $", shard {result.Shard}" : "";
        string screen = search.Screen.Traits.IsPapers ? "" : $"{search.Screen.Name} screen, ";
        string symmetries = search.Screen.Traits.Rule is null
            ? "translation, Galois maps and factors of the alphabet"
            : "the symmetries that the rule keeps";
        Document document = new Document()
            .Heading($"{search.Size} tones over {{{letters}}} in class 0 of stage {search.Stage}, one of them at 0; "
                + $"N = {plan.N}, {screen}shifts {string.Join(',', search.Screen.Shifts(plan))}")
            .Text(result.IsComplete(search.Space) ? $"Complete: all {tally.Space} cases" : $"PARTIAL: {tally.Space} of {search.Space} cases{part}")
            .Text($"Passing bins: {tally.Passing}")
            .Text($"Phantoms: {tally.Phantoms}");
        Row Line(AlphabetFind find) => new(
            Mood.Plain,
            string.Join(", ", find.Frequencies),
            string.Join(", ", find.Letters.Select(i => search.Alphabet[i])),
            $"{find.Label}",
            $"{search.StandsFor(find)}");
        return tally.Finds.Count == 0 ? document : document
            .Heading("The first phantoms")
            .Table(["tones", "coefficients", "label", "stands for"], tally.Finds.Select(Line))
            .Text($"Each stands for that many of the phantoms: its orbit under {symmetries}.");
    }
}
