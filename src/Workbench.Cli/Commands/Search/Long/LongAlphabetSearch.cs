namespace Workbench.Cli;

/// <summary>The alphabet search, for checkpoints and merges.</summary>
internal sealed class LongAlphabetSearch(SearchIdentity identity) : ILongSearch<SearchFile>
{
    public AlphabetSearch Search { get; } = identity.ToSearch();

    public SearchFile Read(InputFile file) => SearchFile.Read(file);

    public (Shard Shard, long? Round) PlaceOf(SearchFile file) => (file.Shard, file.Round);

    public string? Difference(SearchFile file) => file.Search.Difference(identity);

    public string? Damage(SearchFile file) =>
        file.Round > Search.Rounds(file.Shard) || file.Tally.Space > Search.Space ? "it is past the end of the search" : null;

    public double Share(SearchFile file) =>
        Math.Exp(BigInteger.Log(file.Tally.Space * file.Shard.Count) - BigInteger.Log(Search.Space));

    public string ToJson(SearchFile file) => file.ToJson(Search.Space);

    public SearchFile Start(Shard shard) => new(identity, shard, AlphabetTally.Empty) { Round = 0 };

    public SearchFile Finish(SearchFile from, Action<SearchFile> reached, CancellationToken cancellation)
    {
        void Reach(SearchState state) =>
            reached(new(identity, from.Shard, state.Tally) { Round = state.Round, Letters = state.Letters });
        var start = new SearchState(from.Round!.Value, from.Tally) { Letters = from.Letters };
        return new(identity, from.Shard, Search.Continue(from.Shard, start, Reach, cancellation).Tally);
    }

    public SearchFile Join(IEnumerable<SearchFile> parts, int[]? missing)
    {
        AlphabetTally tally = parts.Aggregate(AlphabetTally.Empty, (sum, part) => sum.Plus(part.Tally));
        if (missing is null && tally.Space != Search.Space)
        {
            throw new InputException(
                $"the shards cover {tally.Space} cases and the search has {Search.Space}, so one of the files is damaged");
        }

        return new(identity, Shard.Whole, tally) { MissingShards = missing };
    }
}
