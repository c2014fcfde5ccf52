namespace Workbench.Cli;

/// <summary>The survivor search, for checkpoints and merges.</summary>
internal sealed class LongSurvivorSearch(SurvivorSearch search) : ILongSearch<SurvivorFile>
{
    public SurvivorFile Read(InputFile file) => SurvivorFile.Read(file);

    public (Shard Shard, long? Round) PlaceOf(SurvivorFile file) => (file.Shard, file.Round);

    public string? Difference(SurvivorFile file) =>
        !file.Search.Plan.Primes.SequenceEqual(search.Plan.Primes) ? "list of primes"
        : file.Search.Plan.Shifts != search.Plan.Shifts ? "set of shifts"
        : file.Search.Plan.K != search.Plan.K ? "k"
        : file.Search.Label != search.Label ? "label"
        : file.Search.IsCrossCheck != search.IsCrossCheck ? "choice of --cross-check"
        : null;

    public string? Damage(SurvivorFile file) => search.Fault(file.Shard, file.Round, file.Tally);

    public double Share(SurvivorFile file) => (double)file.Tally.Placings * file.Shard.Count / Math.Max(search.Space, 1);

    public string ToJson(SurvivorFile file) => file.ToJson();

    public SurvivorFile Start(Shard shard) => new(search, shard, new()) { Round = 0 };

    public SurvivorFile Finish(SurvivorFile from, Action<SurvivorFile> reached, CancellationToken cancellation)
    {
        void Reach(long round, SurvivorTally tally) => reached(new(search, from.Shard, tally) { Round = round });
        return new(search, from.Shard, search.Continue(from.Shard, from.Round!.Value, from.Tally, Reach, cancellation));
    }

    public SurvivorFile Join(IEnumerable<SurvivorFile> parts, int[]? missing)
    {
        SurvivorTally tally = parts.Aggregate(new SurvivorTally(), (sum, part) => sum.Plus(part.Tally));
        if (missing is null && search.Fault(Shard.Whole, null, tally) is { } fault)
        {
            throw new InputException($"the sum of the shards is wrong, so one of the files is damaged: {fault}");
        }

        return new(search, Shard.Whole, tally) { MissingShards = missing };
    }
}
