namespace Workbench.Cli;

/// <summary>Finished shards, once all are known to be sound and distinct parts of one search.</summary>
internal sealed class ShardMerge<TFile>
{
    private const int MostShards = 1 << 20, ListedShards = 20;

    private readonly ILongSearch<TFile> search;
    private readonly Dictionary<int, string> present = [];
    private readonly string firstName;
    private readonly int count;
    private readonly int[] missing;

    public ShardMerge(ILongSearch<TFile> search, IReadOnlyList<InputFile> files)
    {
        TFile[] parts = [.. files.Select(search.Read)];
        (this.search, firstName, count) = (search, files[0].Name, search.PlaceOf(parts[0]).Shard.Count);
        foreach ((InputFile file, TFile part) in files.Zip(parts))
        {
            if (WhyNotAdd(part) is { } fault)
            {
                throw new InputException($"{file.Name}: {fault}");
            }

            present.Add(search.PlaceOf(part).Shard.Index, file.Name);
        }

        missing = [.. Enumerable.Range(0, Math.Min(count, present.Count + MostShards)).Except(present.Keys)];
        Sum = search.Join(parts, IsWhole ? null : missing);
    }

    public TFile Sum { get; }

    public bool IsWhole => missing.Length == 0;

    /// <summary>A missing shard is "cannot tell".</summary>
    public void RequireWhole()
    {
        if (!IsWhole)
        {
            string listed = string.Join(", ", missing.Take(ListedShards)) + (missing.Length > ListedShards ? " and more" : "");
            throw new LimitExceededException(
                $"the result is partial: of {count} shards, these are missing: {listed}. Run them and merge again.");
        }
    }

    private string? WhyNotAdd(TFile part)
    {
        (Shard shard, long? round) = search.PlaceOf(part);
        string? setting = search.Difference(part) ?? (shard.Count != count ? "shard count" : null);
        return round is not null ? "this is a checkpoint, not a finished shard's output"
            : setting is not null ? $"this is from another search than {firstName}, with a different {setting}"
            : present.TryGetValue(shard.Index, out string? other) ? $"the shard {shard} is repeated; {other} has it too"
            : search.Damage(part) is { } damage ? $"this shard is damaged: {damage}"
            : null;
    }
}
