using System.CommandLine;
using System.Diagnostics;

namespace Workbench.Cli;

/// <summary><c>search alphabet</c> and <c>search merge</c>: the long search, its checkpoints and its shards.</summary>
internal static class AlphabetCommands
{
    private const int MostShards = 1 << 20;
    private const string OutHelp = "Save the first phantoms found, up to 16, as witnesses.";

    private static readonly TimeSpan BetweenCheckpoints = TimeSpan.FromSeconds(0.5);

    public static Verb Search(Terminal terminal)
    {
        var verb = new Verb(
            "alphabet",
            "Search every support in one bin with every assignment of coefficients from an alphabet.",
            "workbench search alphabet --primes 5,7,31 --stage 5 --size 3 --alphabet \"1,-1\" --out finds");
        var planOptions = new PlanOptions(verb, primesRequired: true, kHelp: null);
        Option<string> stage = verb.Stage(), size = verb.Value("--size", "M", "The number of tones.", required: true);
        Option<string> alphabet = verb.Value("--alphabet", "A,B,...", "The coefficients, as expressions.", required: true);
        Option<string> shard = verb.Value("--shard", "I/COUNT", "Do only this part, counting from 0; `search merge` joins the parts.");
        Option<string> checkpoint = verb.Value("--checkpoint", "FILE", "Keep the state in this file, and resume from it if it exists.");
        Option<string> folder = verb.Value("--out", "DIR", OutHelp);
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            Plan plan = planOptions.Read(parsed, 1);
            var identity = new SearchIdentity(
                [.. plan.Primes],
                parsed.Get(stage, TextValues.Small),
                parsed.Get(size, TextValues.Small),
                parsed.Get(alphabet, text => TextValues.List(text, letter => InputException.At(UserText.Quote(letter), () => Cyclotomic.Read(letter, plan.N, terminal.Warn)))),
                plan.Shifts);
            AlphabetSearch search = identity.ToSearch();
            var start = new SearchFile(identity, parsed.Get(shard, SearchFile.ParseShard, Shard.Whole), AlphabetTally.Empty) { Round = 0 };
            SearchFile result = Run(terminal, search, start, parsed.GetValue(checkpoint));
            Report(terminal, search, result, null, parsed.GetValue(asJson), parsed.GetValue(folder));
            return Exit.Yes;
        });
    }

    public static Verb Merge(Terminal terminal)
    {
        var verb = new Verb("merge", "Join the JSON outputs of an alphabet search's shards. A missing shard is exit 3.", "workbench search merge shard-0.json shard-1.json shard-2.json");
        Argument<string[]> files = verb.Positional<string[]>("FILE", "The shards' outputs.", ArgumentArity.OneOrMore);
        Option<string> folder = verb.Value("--out", "DIR", OutHelp);
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            string[] paths = parsed.GetRequiredValue(files);
            SearchFile[] parts = [.. paths.Select(path => SearchFile.Read(terminal.Open(path)))];
            Dictionary<int, string> seen = [];
            foreach ((string path, SearchFile part) in paths.Zip(parts))
            {
                string? fault = part.Round is not null ? "this is a checkpoint, not a finished shard's output"
                    : (part.Search.Difference(parts[0].Search) ?? (part.Shard.Count != parts[0].Shard.Count ? "shard count" : null)) is { } setting ? $"this is from another search than {paths[0]}, with a different {setting}"
                    : !seen.TryAdd(part.Shard.Index, path) ? $"the shard {part.Shard} is repeated; {seen[part.Shard.Index]} has it too"
                    : null;
                if (fault is not null)
                {
                    throw new InputException($"{path}: {fault}");
                }
            }

            AlphabetSearch search = InputException.At(paths[0], parts[0].Search.ToSearch);
            int[] missing = [.. Enumerable.Range(0, Math.Min(parts[0].Shard.Count, MostShards)).Where(i => !seen.ContainsKey(i))];
            var merged = new SearchFile(parts[0].Search, Shard.Whole, parts.Aggregate(AlphabetTally.Empty, (sum, part) => sum.Plus(part.Tally)));
            if (missing.Length == 0 && merged.Tally.Space != search.Space)
            {
                throw new InputException($"the shards cover {merged.Tally.Space} cases and the search has {search.Space}, so one of the files is damaged");
            }

            Report(terminal, search, merged, missing.Length > 0 ? missing : null, parsed.GetValue(asJson), parsed.GetValue(folder));
            return missing.Length == 0 ? Exit.Yes : throw new LimitExceededException(
                $"the result is partial: of {parts[0].Shard.Count} shards, these are missing: {string.Join(", ", missing.Take(20))}{(missing.Length > 20 ? " and more" : "")}. Run them and merge again.");
        });
    }

    private static SearchFile Run(Terminal terminal, AlphabetSearch search, SearchFile start, string? checkpoint)
    {
        SearchFile at = checkpoint is not null && File.Exists(checkpoint) ? Resume(terminal, search, start, checkpoint) : start;
        void Save()
        {
            if (checkpoint is not null)
            {
                terminal.Save(checkpoint, at.ToJson(search.Space));
            }
        }

        // One failed save, as while someone has the file open on Windows, must not cost a long search.
        void TrySave()
        {
            try
            {
                Save();
            }
            catch (InputException failure)
            {
                terminal.Warn($"{failure.Message}; the search goes on");
            }
        }

        // Saving at once shows an unwritable path before any work is at stake.
        Save();
        double Share(AlphabetTally tally) => Math.Exp(BigInteger.Log(tally.Space * start.Shard.Count) - BigInteger.Log(search.Space));
        IProgress<double> meter = terminal.Progress.Begin("search", Share(at.Tally));
        long saved = Stopwatch.GetTimestamp();
        try
        {
            search.Continue(start.Shard, new(at.Round!.Value, at.Tally), state =>
            {
                at = at with { Tally = state.Tally, Round = state.Round };
                meter.Report(Share(state.Tally));
                if (Stopwatch.GetElapsedTime(saved) > BetweenCheckpoints)
                {
                    TrySave();
                    saved = Stopwatch.GetTimestamp();
                }
            }, terminal.Cancellation);
        }
        finally
        {
            TrySave();
        }

        return at with { Round = null };
    }

    private static SearchFile Resume(Terminal terminal, AlphabetSearch search, SearchFile start, string path)
    {
        SearchFile saved = SearchFile.Read(terminal.Open(path));
        string? fault = saved.Round is null ? "this is a search's output, not a checkpoint"
            : (saved.Search.Difference(start.Search) ?? (saved.Shard != start.Shard ? "shard" : null)) is { } setting ? $"this checkpoint is from another search, with a different {setting}"
            : saved.Round > search.Rounds(start.Shard) || saved.Tally.Space > search.Space ? "this checkpoint is damaged: it is past the end of the search"
            : null;
        return fault is null ? saved with { Search = start.Search } : throw new InputException($"{path}: {fault}; name another file");
    }

    private static void Report(Terminal terminal, AlphabetSearch search, SearchFile result, int[]? missing, bool asJson, string? folder)
    {
        AlphabetTally tally = result.Tally;
        if (asJson)
        {
            terminal.Print((result with { MissingShards = missing }).ToJson(search.Space));
        }
        else
        {
            Document document = new Document()
                .Heading($"{search.Size} tones over {{{string.Join(", ", search.Alphabet)}}} in class 0 of stage {search.Stage}, one of them at 0; N = {search.Plan.N}, shifts {search.Plan.Shifts}")
                .Text(missing is null && result.IsComplete(search.Space) ? $"Complete: all {tally.Space} cases" : $"PARTIAL: {tally.Space} of {search.Space} cases{(missing is null ? $", shard {result.Shard}" : "")}")
                .Text($"Passing bins: {tally.Passing}")
                .Text($"Phantoms: {tally.Phantoms}");
            terminal.Show(tally.Finds.Count == 0 ? document : document.Heading("The first phantoms").Table(
                ["tones", "coefficients", "label"],
                tally.Finds.Select(f => new Row(Mood.Plain, string.Join(", ", f.Frequencies), string.Join(", ", f.Letters.Select(i => search.Alphabet[i])), $"{f.Label}"))));
        }

        if (folder is not null)
        {
            SearchCommand.Save(terminal, folder, tally.Finds.Select(search.ToWitness));
        }
    }
}
