using System.Diagnostics;

namespace Workbench.Cli;

/// <summary>Carries an alphabet search to its end, keeping its state in a file if one is named.</summary>
internal sealed class CheckpointedRun(Terminal terminal, AlphabetSearch search, SearchFile start, string? path)
{
    private static readonly TimeSpan BetweenSaves = TimeSpan.FromSeconds(0.5);

    private SearchFile at = start;
    private long saved = Stopwatch.GetTimestamp();

    private double Share => Math.Exp(BigInteger.Log(at.Tally.Space * at.Shard.Count) - BigInteger.Log(search.Space));

    public SearchFile Finish()
    {
        if (File.Exists(path))
        {
            Resume(path);
        }

        // Saving at once shows an unwritable path before any work is at stake.
        Save();
        IProgress<double> meter = terminal.Progress.Begin("search", Share);
        try
        {
            search.Continue(at.Shard, new(at.Round!.Value, at.Tally) { Letters = at.Letters }, state => Reach(state, meter), terminal.Cancellation);
        }
        catch (OperationCanceledException)
        {
            terminal.Note(path is null ? "Nothing is saved. With --checkpoint FILE, a run can be resumed."
                : TrySave() ? $"The state is saved in {path}. Run the same command again to resume."
                : $"Run the same command again to resume from the last state saved in {path}.");
            throw;
        }

        TrySave();
        return at with { Round = null };
    }

    private void Reach(SearchState state, IProgress<double> meter)
    {
        at = at with { Tally = state.Tally, Round = state.Round, Letters = state.Letters };
        meter.Report(Share);
        if (Stopwatch.GetElapsedTime(saved) > BetweenSaves)
        {
            TrySave();
        }
    }

    private void Resume(string file)
    {
        SearchFile old = SearchFile.Read(terminal.Open(file));
        string? setting = old.Search.Difference(at.Search) ?? (old.Shard != at.Shard ? "shard" : null);
        string? fault = old.Round is null ? "this is a search's output, not a checkpoint"
            : setting is not null ? $"this checkpoint is from another search, with a different {setting}"
            : old.Round > search.Rounds(at.Shard) || old.Tally.Space > search.Space ? "this checkpoint is damaged: it is past the end of the search"
            : null;
        at = fault is null ? old with { Search = at.Search } : throw new InputException($"{file}: {fault}; name another file");
        terminal.Note($"Resumed from {file}, with {Math.Min(Share, 1) * 100:F1}% done.");
    }

    private void Save()
    {
        saved = Stopwatch.GetTimestamp();
        if (path is not null)
        {
            terminal.Save(path, at.ToJson(search.Space));
        }
    }

    // One failed save, as while someone has the file open on Windows, must not cost a long search.
    private bool TrySave()
    {
        try
        {
            Save();
            return true;
        }
        catch (InputException failure)
        {
            terminal.Warn($"{failure.Message}; the search goes on");
            return false;
        }
    }
}
