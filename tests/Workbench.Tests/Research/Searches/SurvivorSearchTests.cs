namespace Workbench.Tests;

public class SurvivorSearchTests
{
    // Too many placings to be done unasked, and few enough for a test. tests/peers/conics.c counts 419264 supports.
    private const string Search = "search survivor --primes 5,11,13,17 --exhaust";

    [Fact]
    public void ThreeStagesAreDecidedWhole()
    {
        // Five tones can miss three stages in two ways. One tone misses two stages, each with a partner, and a pair
        // misses the third; or two pairs miss a stage each. A pair has p − 2 ratios, and partners have p − 1.
        const int supports = (9 * 12 * 16) + (10 * 11 * 16) + (10 * 12 * 15) + (9 * 11) + (9 * 15) + (11 * 15);
        SurvivorTally tally = new SurvivorSearch(new Plan(5, [11, 13, 17]), crossCheck: true, size: 5).Run();
        Assert.Equal((supports, supports, supports, 0), (tally.Supports, tally.ByConics, tally.ByResultants, tally.Undecided));
    }

    // The count is that of the first release, and of tests/peers/conics.c.
    [FactWith(Need.Z3)]
    public void SixTonesAreTheLeastAtThePapersFirstLength() => Tool.Run("search survivor --primes 11,13,17,19 --k 5 --exhaust")
        .Refuses(1, "No survivor has at most k = 5", "placed in 1772854 ways, and the conic tests exclude 1772854.");

    [Fact]
    public void ARealSurvivorOfFiveTonesIsLeftOpen()
    {
        var plan = new Plan(5, [5, 7, 11]);
        Assert.Equal(5, Survivors.Construct(plan)!.Tones.Count);
        SurvivorTally tally = new SurvivorSearch(plan, crossCheck: false, size: 5).Run();
        Assert.True(tally.Undecided > 0);
    }

    [FactWith(Need.Z3)]
    public void ShardsMergeToTheWholeSearchAndAMissingOneIsCannotTell()
    {
        using var scratch = new Scratch();
        string[] shards = Shards(scratch, 3);
        Outcome whole = Tool.Run(Search).Succeeds();
        Assert.Equal(whole.Error, Tool.Run("search merge", shards).Succeeds("no fewer can").Out);

        JsonNode merged = Tool.Run($"search merge --json --out {scratch["finds"]}", shards).Succeeds().Json;
        Assert.Equal((6, 6, true), ((int)merged["atLeast"]!, (int)merged["atMost"]!, (bool)merged["complete"]!));
        Assert.Equal(whole.Out, File.ReadAllText(Directory.GetFiles(scratch["finds"]).Single()));

        Outcome partial = Tool.Run("search merge --json", shards[..2]);
        partial.Refuses(3, "these are missing: 2");
        Assert.Null(partial.Json["atLeast"]);
        Tool.Run("search merge", scratch.Write("partial.json", partial.Out)).Refuses(2, "partial merge");
        Tool.Run("search merge", [.. shards, shards[0]]).Refuses(2, "the shard 0/3 is repeated");
        Tool.Run("search merge", shards[0], Tool.PathOf("tests", "formats", "shard-1.json")).Refuses(2, "of a survivor search");
    }

    [TheoryWith(Need.Z3)]
    [InlineData("11,13,17 --k 5", 1, "No survivor has at most k = 5")]
    [InlineData("11 --k 100", 1, "each bin holds a single frequency")]
    [InlineData("2,3", 3, "no room for our construction")]
    public void AMergeWithNoSurvivorExitsAsTheWholeSearchDoes(string plan, int code, string words)
    {
        using var scratch = new Scratch();
        string search = $"search survivor --exhaust --primes {plan}";
        Tool.Run(search).Refuses(code, words);
        Outcome merged = Tool.Run("search merge", Shards(scratch, 2, search));
        Assert.Equal(code, merged.Code);
        Assert.Contains(words, merged.Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("placings", "and should cover")]
    [InlineData("supports", "do not add up")]
    [InlineData("byConics", "do not add up")]
    [InlineData("byResultants", "do not add up")]
    [InlineData("supports byConics", "and the search has 419264")]
    [InlineData("undecided", "do not add up")]
    public void AMergeAccountsForEverySupport(string counts, string words)
    {
        using var scratch = new Scratch();
        string[] shards = Shards(scratch, 2);
        JsonNode shard = JsonNode.Parse(File.ReadAllText(shards[1]))!;
        foreach (string count in counts.Split(' '))
        {
            shard[count] = (long)shard[count]! + 1;
        }

        File.WriteAllText(shards[1], shard.ToJsonString());
        Tool.Run("search merge", shards).Refuses(2, "is damaged", words);
    }

    [Fact]
    public void ASavedCheckpointResumesToTheSameBytesAndNoOtherSearchTakesIt()
    {
        using var scratch = new Scratch();
        File.Copy(Tool.PathOf("tests", "formats", "survivor-checkpoint-1.json"), scratch["state.json"]);
        Tool.Run($"{Search} --label 1 --checkpoint", scratch["state.json"]).Refuses(2, "a different label");
        Tool.Run($"{Search} --shard 0/2 --checkpoint", scratch["state.json"]).Refuses(2, "a different shard");
        Outcome resumed = Tool.Run($"{Search} --checkpoint", scratch["state.json"]).Succeeds();
        Assert.Matches(@"Resumed from .*, with [1-9]\d\.\d% done", resumed.Error);
        Assert.Equal(Tool.Run(Search).Out, resumed.Out);
    }

    [Fact]
    public void ACheckpointThatHasLostASupportIsBlamedAtTheEnd()
    {
        using var scratch = new Scratch();
        string saved = File.ReadAllText(Tool.PathOf("tests", "formats", "survivor-checkpoint-1.json"));
        JsonNode state = JsonNode.Parse(saved)!;
        state["supports"] = (long)state["supports"]! - 1;
        state["byConics"] = (long)state["byConics"]! - 1;
        string path = scratch.Write("state.json", state.ToJsonString());
        Tool.Run($"{Search} --checkpoint", path).Refuses(2, "seems to be damaged", "it has 419263 supports");
    }

    [Fact]
    public void WithoutVectorInstructionsTheAnswerIsTheSame()
    {
        string[] words = [Tool.Assembly, .. $"{Search} --shard 1/20".Split(' ')];
        Outcome plain = Tool.Execute(Tool.Dotnet, words, ("DOTNET_EnableHWIntrinsic", "0")).Succeeds();
        Assert.Equal(Tool.Run($"{Search} --shard 1/20").Out, plain.Out);
    }

    [FactWith(Need.Z3)]
    public void PastTheLimitTheRemedyWorks()
    {
        const string huge = "search survivor --primes 53,59,61,67,71 --exhaust";
        Tool.Run(huge).Refuses(3, "past the limit of 1e10", "--shard lifts that limit");
        Assert.Equal(0, (int)Tool.Run($"{huge} --shard 7/10000000").Succeeds().Json["undecided"]!);
    }

    private static string[] Shards(Scratch scratch, int count, string search = Search)
    {
        string Output(int i) => Tool.Run($"{search} --shard {i}/{count}").Succeeds().Out;
        return [.. Enumerable.Range(0, count).Select(i => scratch.Write($"{i}.json", Output(i)))];
    }
}
