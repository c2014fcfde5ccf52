namespace Workbench.Cli;

/// <summary>A search that can be dealt to shards and resumed. A file holds a shard, as far as it has got.</summary>
internal interface ILongSearch<TFile>
{
    TFile Read(InputFile file);

    /// <summary>The file's shard, and the round to resume from if it is a checkpoint.</summary>
    (Shard Shard, long? Round) PlaceOf(TFile file);

    /// <summary>The first setting in which the file's search differs from this one, or null.</summary>
    string? Difference(TFile file);

    /// <summary>Why no run of this search can have written the file, or null.</summary>
    string? Damage(TFile file);

    /// <summary>About how much of its shard the file covers.</summary>
    double Share(TFile file);

    string ToJson(TFile file);

    /// <summary>The checkpoint before any work.</summary>
    TFile Start(Shard shard);

    /// <summary>Carries a checkpoint to its shard's end, and tells of later checkpoints on the way.</summary>
    TFile Finish(TFile from, Action<TFile> reached, CancellationToken cancellation);

    /// <summary>The sum of distinct shards, given those that are missing, or null if none is.</summary>
    TFile Join(IEnumerable<TFile> parts, int[]? missing);
}
