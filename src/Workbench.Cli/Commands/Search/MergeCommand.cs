using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>search merge</c>: joins the shards of an alphabet search.</summary>
internal sealed class MergeCommand(Verb verb, Terminal terminal)
{
    private const int MostShards = 1 << 20, ListedShards = 20;

    private readonly Argument<string[]> files = verb.Positional<string[]>("FILE", "The shards' outputs.", ArgumentArity.OneOrMore);
    private readonly AlphabetOutput output = new(verb, terminal);

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "merge",
            "Join the JSON outputs of an alphabet search's shards. A missing shard is exit 3.",
            "workbench search merge shard-0.json shard-1.json shard-2.json");
        return verb.Does(new MergeCommand(verb, terminal).Run);
    }

    // The shards that are present, once all are known to be distinct parts of one search.
    private static Dictionary<int, string> Present(string[] paths, SearchFile[] parts)
    {
        Dictionary<int, string> seen = [];
        foreach ((string path, SearchFile part) in paths.Zip(parts))
        {
            string? setting = part.Search.Difference(parts[0].Search) ?? (part.Shard.Count != parts[0].Shard.Count ? "shard count" : null);
            string? fault = part.Round is not null ? "this is a checkpoint, not a finished shard's output"
                : setting is not null ? $"this is from another search than {paths[0]}, with a different {setting}"
                : !seen.TryAdd(part.Shard.Index, path) ? $"the shard {part.Shard} is repeated; {seen[part.Shard.Index]} has it too"
                : null;
            if (fault is not null)
            {
                throw new InputException($"{path}: {fault}");
            }
        }

        return seen;
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(files);
        SearchFile[] parts = [.. paths.Select(path => SearchFile.Read(terminal.Open(path)))];
        int count = parts[0].Shard.Count;
        int[] missing = [.. Enumerable.Range(0, Math.Min(count, MostShards)).Except(Present(paths, parts).Keys)];
        AlphabetSearch search = InputException.At(paths[0], parts[0].Search.ToSearch);
        AlphabetTally tally = parts.Aggregate(AlphabetTally.Empty, (sum, part) => sum.Plus(part.Tally));
        if (missing.Length == 0 && tally.Space != search.Space)
        {
            throw new InputException(
                $"the shards cover {tally.Space} cases and the search has {search.Space}, so one of the files is damaged");
        }

        var merged = new SearchFile(parts[0].Search, Shard.Whole, tally) { MissingShards = missing.Length > 0 ? missing : null };
        output.Report(parsed, search, merged);
        string listed = string.Join(", ", missing.Take(ListedShards)) + (missing.Length > ListedShards ? " and more" : "");
        return missing.Length == 0 ? Exit.Yes : throw new LimitExceededException(
            $"the result is partial: of {count} shards, these are missing: {listed}. Run them and merge again.");
    }
}
