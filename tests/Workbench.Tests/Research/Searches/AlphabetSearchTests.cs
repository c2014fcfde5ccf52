using System.Diagnostics;

namespace Workbench.Tests;

public class AlphabetSearchTests
{
    private const string Search = "search alphabet --primes 5,7,31 --stage 5 --size 4 --alphabet 1,-1,2 --json";

    public static TheoryData<string> Cases => [.. File.ReadLines(Tool.PathOf("tests", "cases", "alphabet.jsonl"))];

    [Theory]
    [MemberData(nameof(Cases))]
    public void TheReferenceCountsAreMet(string line)
    {
        JsonNode c = JsonNode.Parse(line)!;
        JsonNode result = Tool.Run($"search alphabet --json --primes {string.Join(',', c["primes"]!.AsArray())} --stage {c["stage"]} --size {c["size"]} --alphabet {c["alphabet"]}").Succeeds().Json;
        Assert.All((string[])["space", "passing", "phantoms"], key => Assert.Equal((long)c[key]!, (long)result[key]!));
        Assert.True((bool)result["complete"]!);
    }

    [Theory]
    [InlineData("5,3,7", 3, "1,-1,2", "0,31,63")]
    [InlineData("5,3,7", 2, "1,E(3),E(3)^2,1-E(7),E(7)-E(7)^3,i", "0,31,63")]
    [InlineData("2,3,5", 4, "1/2,-1/2,E(3)/2,E(3)^2/2", "0,5,8")]
    [InlineData("2,3,5", 5, "1,-1", "0,5,8")]
    [InlineData("3,2,5", 3, "E(5),E(5)^4,-1,E(5)^2", "0,2,5")]
    public void TheSearchMatchesThePlainLoop(string primes, int size, string letters, string shifts)
    {
        var plan = new Plan(size, TextValues.List(primes, TextValues.Prime), TextValues.Triple(TextValues.List(shifts, TextValues.Small)));
        (int p, Cyclotomic[] alphabet) = (plan.Primes[0], TextValues.List(letters, letter => Cyclotomic.Parse(letter)));
        bool?[] phantom =
        [
            .. from others in Combinations.Subsets([.. Enumerable.Range(1, ((int)plan.N / p) - 1).Select(j => (ulong)(j * p))], size - 1)
               from word in Combinations.Product(Enumerable.Repeat(alphabet, size))
               let signal = Signal.FromTones(plan.N, others.Prepend(0UL).Zip(word, (f, c) => new Tone(f, c)))
               select SparseFft.Stage(plan, signal, p, new()).Labels is [var g] ? g != 0 && !others.Contains(g) : default(bool?),
        ];
        AlphabetTally tally = new AlphabetSearch(plan, p, size, alphabet).Run();
        Assert.NotEqual(0, tally.Passing);
        Assert.Equal((phantom.Length, phantom.Count(x => x is not null), phantom.Count(x => x == true)), ((int)tally.Space, (int)tally.Passing, (int)tally.Phantoms));
    }

    [Fact]
    public void ThreeBalancedShardsMergeToTheSameBytesAsOneRun()
    {
        using var scratch = new Scratch();
        Outcome whole = Tool.Run(Search).Succeeds();
        Outcome[] shards = [.. Enumerable.Range(0, 3).Select(i => Tool.Run($"{Search} --shard {i}/3").Succeeds())];
        string[] files = [.. shards.Select((shard, i) => scratch.Write($"{i}.json", shard.Out))];
        Assert.Equal(whole.Out, Tool.Run("search merge --json", files[2], files[0], files[1]).Out);
        Assert.All(shards, shard => Assert.InRange(3.0 * (long)shard.Json["space"]! / (long)whole.Json["space"]!, 0.7, 1.3));
        Assert.All(shards, shard => Assert.False((bool)shard.Json["complete"]!));

        // A shard saved in format 1 must merge with those of every later version.
        Assert.Equal(whole.Out, Tool.Run("search merge --json", files[0], Tool.PathOf("tests", "formats", "shard-1.json"), files[2]).Out);

        Outcome partial = Tool.Run("search merge --json", files[0], files[2]);
        partial.Refuses(3, "missing: 1");
        Assert.False((bool)partial.Json["complete"]!);
        Tool.Run("search merge", scratch.Write("partial.json", partial.Out)).Refuses(2, "partial merge");
        Tool.Run("search merge", files[0], files[1], files[1]).Refuses(2, "1/3 is repeated");
        Tool.Run("search merge", files[0], scratch.Write("other.json", Tool.Run($"{Search} --shard 1/3 --shifts 0,1,2").Out)).Refuses(2, "another search", "shifts");
        Tool.Run("search merge", files[0], files[1], scratch.Write("bad.json", shards[2].Out.Replace("\"space\": ", "\"space\": 1", StringComparison.Ordinal))).Refuses(2, "damaged");
    }

    [Fact]
    public void FindsAreSavedAsWitnesses()
    {
        using var scratch = new Scratch();
        Tool.Run("search alphabet --primes 5,7,31 --stage 5 --size 3 --alphabet 1,-1 --out", scratch.Folder).Succeeds("1080");
        Assert.NotEmpty(Directory.GetFiles(scratch.Folder));
        Assert.All(Directory.GetFiles(scratch.Folder), file => Tool.Run("check", file).Succeeds("no tone"));
    }

    [Fact]
    public void AKilledRunResumesToTheSameResult()
    {
        using var scratch = new Scratch();
        const string line = "search alphabet --primes 5,7,31 --stage 5 --size 5 --alphabet 1,-1,2,-2,3,i --json";
        string checkpoint = scratch["state.json"];

        // One core and no SIMD keep the run going long enough to kill, and must not change its counts.
        using (Process run = Tool.Start(Tool.Dotnet, [Tool.Assembly, .. line.Split(' '), "--checkpoint", checkpoint], ("DOTNET_PROCESSOR_COUNT", "1"), ("DOTNET_EnableHWIntrinsic", "0")))
        {
            while (!run.HasExited && !(File.Exists(checkpoint) && (long)JsonNode.Parse(File.ReadAllText(checkpoint))!["space"]! > 0))
            {
                Thread.Sleep(10);
            }

            run.Kill();
            run.WaitForExit();
        }

        JsonNode killed = JsonNode.Parse(File.ReadAllText(checkpoint))!;
        Assert.InRange((long)killed["space"]!, 1, (long)killed["totalSpace"]! - 1);
        Tool.Run($"{Search} --checkpoint", checkpoint).Refuses(2, "another search");
        Tool.Run("search merge", checkpoint).Refuses(2, "checkpoint");
        string whole = Tool.Run(line).Out;
        Assert.Equal(whole, Tool.Run(line + " --checkpoint", checkpoint).Succeeds().Out);

        // A checkpoint saved in format 1 must resume in every later version.
        File.Copy(Tool.PathOf("tests", "formats", "checkpoint-1.json"), scratch["saved.json"]);
        Assert.Equal(whole, Tool.Run(line + " --checkpoint", scratch["saved.json"]).Succeeds().Out);
    }
}
