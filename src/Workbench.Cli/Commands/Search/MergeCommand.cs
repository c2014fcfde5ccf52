using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search merge</c>: joins the shards of an alphabet search or of a survivor search.</summary>
internal sealed class MergeCommand(Verb verb, Terminal terminal)
{
    private readonly Argument<string[]> paths = verb.Positional<string[]>("FILE", "The shards' outputs.", ArgumentArity.OneOrMore);
    private readonly Option<string> folder = verb.Value("--out", "DIR", "Save the survivor, or the first phantoms, as witnesses.");
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "merge",
            "Join the JSON outputs of a search's shards. A missing shard is exit 3.",
            "workbench search merge shard-0.json shard-1.json shard-2.json");
        return verb.Does(new MergeCommand(verb, terminal).Run);
    }

    private int Run(ParseResult parsed)
    {
        InputFile[] files = Array.ConvertAll(Wildcards.Expand(parsed.GetRequiredValue(paths)), terminal.Open);
        return SurvivorFile.IsOne(files[0]) ? MergeSurvivors(parsed, files) : MergeAlphabets(parsed, files);
    }

    private int MergeAlphabets(ParseResult parsed, InputFile[] files)
    {
        SearchIdentity identity = SearchFile.Read(files[0]).Search;
        LongAlphabetSearch search = InputException.At(files[0].Name, () => new LongAlphabetSearch(identity));
        var merge = new ShardMerge<SearchFile>(search, files);
        AlphabetOutput.Report(terminal, search.Search, merge.Sum, parsed.GetValue(asJson), parsed.GetValue(folder));
        merge.RequireWhole();
        return Exit.Yes;
    }

    private int MergeSurvivors(ParseResult parsed, InputFile[] files)
    {
        SurvivorSearch search = SurvivorFile.Read(files[0]).Search;
        var merge = new ShardMerge<SurvivorFile>(new LongSurvivorSearch(search), files);
        if (!merge.IsWhole)
        {
            terminal.Print(parsed.GetValue(asJson) ? merge.Sum.ToJson() : $"PARTIAL: {SurvivorWords.Counts(merge.Sum)}\n");
            merge.RequireWhole();
        }

        SurvivorBracket found = search.Conclude(merge.Sum.Tally, terminal.Cancellation);
        string verdict = SurvivorWords.Verdict(search.Plan, found);
        var whole = new SurvivorFile(search, Shard.Whole, merge.Sum.Tally) { Conclusion = found };
        terminal.Print(parsed.GetValue(asJson) ? whole.ToJson() : $"{verdict}\n");
        if (parsed.GetValue(folder) is { } path)
        {
            Finds.SaveAll(terminal, path, found.Witness is null ? [] : [found.Witness with { Note = verdict }]);
        }

        return found.Witness is null ? SurvivorWords.ExitWithout(search.Plan, found)
            : SurvivorWords.IsLeast(found) ? Exit.Yes
            : Exit.CannotTell;
    }
}
