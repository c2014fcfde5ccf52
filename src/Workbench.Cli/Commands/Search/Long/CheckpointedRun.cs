using System.Diagnostics;

namespace Workbench.Cli;

/// <summary>Carries a shard of a long search to its end, keeping its state in a file if one is named.</summary>
internal sealed class CheckpointedRun<TFile>(Terminal terminal, ILongSearch<TFile> search, Shard shard, string? path)
{
    private readonly TimeSpan betweenSaves = TimeSpan.FromSeconds(0.5);

    private TFile at = search.Start(shard);
    private long saved = Stopwatch.GetTimestamp();

    public TFile Finish()
    {
        bool isResumed = File.Exists(path);
        if (isResumed)
        {
            Resume(path!);
        }

        // Saving at once shows an unwritable path before any work is at stake.
        Save();
        IProgress<double> meter = terminal.Progress.Begin("search", search.Share(at));
        try
        {
            TFile result = search.Finish(at, state => Reach(state, meter), terminal.Cancellation);
            TrySave();
            return result;
        }
        catch (InvalidOperationException failure) when (isResumed)
        {
            // Some wrong counts show only at the end, where the total is known.
            throw new InputException(
                $"{path}: this checkpoint seems to be damaged, for {failure.Message}; name another file");
        }
        catch (OperationCanceledException)
        {
            terminal.Note(path is null ? "Nothing is saved. With --checkpoint FILE, a run can be resumed."
                : TrySave() ? $"The state is saved in {path}. Run the same command again to resume."
                : $"Run the same command again to resume from the last state saved in {path}.");
            throw;
        }
    }

    private void Reach(TFile state, IProgress<double> meter)
    {
        at = state;
        meter.Report(search.Share(at));
        if (Stopwatch.GetElapsedTime(saved) > betweenSaves)
        {
            TrySave();
        }
    }

    private void Resume(string file)
    {
        TFile old = search.Read(terminal.Open(file));
        at = WhyNotResume(old) is { } fault ? throw new InputException($"{file}: {fault}; name another file") : old;
        terminal.Note($"Resumed from {file}, with {Math.Min(search.Share(at), 1) * 100:F1}% done.");
    }

    private string? WhyNotResume(TFile old)
    {
        (Shard itsShard, long? round) = search.PlaceOf(old);
        string? setting = search.Difference(old) ?? (itsShard != shard ? "shard" : null);
        return round is null ? "this is a search's output, not a checkpoint"
            : setting is not null ? $"this checkpoint is from another search, with a different {setting}"
            : search.Damage(old) is { } damage ? $"this checkpoint is damaged: {damage}"
            : null;
    }

    private void Save()
    {
        saved = Stopwatch.GetTimestamp();
        if (path is not null)
        {
            terminal.Save(path, search.ToJson(at));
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
