using System.Text.RegularExpressions;

namespace Workbench.Tests;

/// <summary>What has only one meaning is accepted, and the rest says what to type instead.</summary>
public sealed class NewcomerTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("help", "--help")]
    [InlineData("help search least", "search least --help")]
    [InlineData("search help least", "search least --help")]
    [InlineData("witness help", "witness --help")]
    [InlineData("run two-tone/", "run two-tone")]
    [InlineData("run -n 15 -k 3 --tone 1=1", "run --primes 3,5 --k 3 --tone 1=1")]
    [InlineData("run -N 15 --tone 1=1", "run --n 15 --tone 1=1")]
    [InlineData("run --n 15 --tone 1=1 --tone 2=i", "run --n 15 --k 2 --tone 1=1 --tone 2=i")]
    [InlineData("search least --n 143 --stage 11", "search least --primes 11,13 --stage 11")]
    [InlineData("search two-tone --n 217 --stage 7", "search two-tone --primes 7,31 --stage 7")]
    [InlineData("search shifts --n 217 --max-shift 9", "search shifts --primes 7,31 --max-shift 9")]
    [InlineData("search survivor --n 217", "search survivor --primes 7,31")]
    [InlineData("search alphabet --n 35 --stage 5 --size 2 --alphabet 1", "search alphabet --primes 5,7 --stage 5 --size 2 --alphabet 1")]
    [InlineData("search construct --n 143 --stage 11 --tones 0,11,33 --label 22", "search construct --primes 11,13 --stage 11 --tones 0,11,33 --label 22")]
    public void TwoSpellingsGiveOneAnswer(string typed, string full) => Assert.Equal(Tool.Run(full).Succeeds().Out, Tool.Run(typed).Succeeds().Out);

    [Theory]
    [InlineData("run threetone", "did you mean 'three-tone'")]
    [InlineData("run two-tone.json", "did you mean 'two-tone'")]
    [InlineData("run -k3 -n 15 --tone 1=1", "-k 3")]
    [InlineData("check twotone", "did you mean 'two-tone'")]
    [InlineData("search least --n 1024 --stage 2", "no stages")]
    [InlineData("search two-tone", "--primes, or their product with --n")]
    [InlineData("export two-tone --out x.txt", "--to gap")]
    [InlineData("run --tone 1=1 -n", "--n needs a value")]
    [InlineData("check nothing-*.json", "no such file")]
    [InlineData("verify survivor", "the commands are")]
    [InlineData("witness survivor", "show")]
    [InlineData("tones x.csv --fs 100", "--rate")]
    [InlineData("plan 46189", "For example: workbench plan")]
    [InlineData("prove VI.3", "reproduce 'VI.3' --formal")]
    public void TheRestSaysWhatToType(string typed, string words) => Tool.Run(typed).Refuses(2, words);

    [Theory]
    [InlineData("x.g", "gap")]
    [InlineData("x.gp", "gp")]
    [InlineData("X.v", "coq")]
    public void AnEndingNamesTheExport(string file, string format)
    {
        Tool.Run("export guard -o", scratch[file]).Succeeds();
        Assert.Equal(Tool.Run($"export guard --to {format}").Out, File.ReadAllText(scratch[file]));
    }

    [Fact]
    public void SamplesGivenAsTonesAreSentToTheirOption()
    {
        const string table = "t,value\n0,1\n1,1\n2,1\n";
        Tool.Pipe(table, "run -").Refuses(2, "--samples FILE");
        Tool.Pipe(table, "run - --n 3").Refuses(2, "--samples FILE");
        Tool.Pipe(table, "run --samples - --k 1").Succeeds("Read 3 samples");
    }

    [Fact]
    public void WithoutAStageEveryStageIsCounted()
    {
        JsonArray stages = Tool.Run("search two-tone --n 765049 --json").Succeeds().Json["stages"]!.AsArray();
        Assert.Equal(["23: 30", "29: 30", "31: 0", "37: 30"], stages.Select(stage => $"{stage!["prime"]}: {stage["pairs"]}"));
    }

    [Fact]
    public void ATableIsNotTakenForBrokenJson() => Tool.Pipe("f,value\n1,2\n", "check -").Refuses(2, "a JSON file is needed here");

    [Fact]
    public void WildcardsAreExpandedWhereTheShellHasNot()
    {
        const string search = "search alphabet --primes 5,7,31 --stage 5 --size 3 --alphabet 1,-1 --json";
        Array.ForEach([0, 1], i => scratch.Write($"shard-{i}.json", Tool.Run($"{search} --shard {i}/2").Out));
        Assert.Equal(Tool.Run(search).Out, Tool.Run("search merge --json", scratch["shard-?.json"]).Succeeds().Out);

        scratch.Write("record.csv", "1\n1\n1\n");
        Tool.Run("run --k 1 --samples", scratch["*.csv"]).Succeeds("Read 3 samples");
        Tool.Run("run", scratch["shard-?.json"]).Refuses(2, "matches 2 paths");
    }

    [Fact]
    public void AnExperimentSaysWhyNothingCompletesAndWhatItsNoiseIs()
    {
        Tool.Run("experiment --n 1024 --k 2 --trials 3 --noise 0.1").Succeeds("has no stages", "--strategy complete", "is relative");
        Assert.DoesNotContain("no stages", Tool.Run("experiment --n 1024 --k 2 --trials 3 --strategy complete").Out, StringComparison.Ordinal);
    }

    [Fact]
    public void OnlyNotesThatMatterAreGiven()
    {
        var signal = new OffGridSignal(44_100, [new(440)], 0.1, 1, IsReal: true);
        string samples = string.Join('\n', Enumerable.Range(0, 44_100).Select(n => FormattableString.Invariant($"{signal.Sample((ulong)n).Real}")));
        Assert.Equal(3, Regex.Count(Tool.Pipe(samples, "run --samples - --k 2 --noise auto").Succeeds("Route: sparse").Out, "Note: "));
        Assert.DoesNotContain("complete", Tool.Run("run three-tone").Succeeds().Out, StringComparison.Ordinal);
        Tool.Run("run --n 1024 --tone 1=1").Succeeds("--strategy complete");
    }

    [Fact]
    public void TheReadingsAreThoseOfTheSnapshots()
    {
        JsonNode bin = Tool.Run("run --n 15 --tone 1=2 --readings --json").Succeeds().Json["stages"]![0]!["bins"]![0]!;
        JsonNode reading = bin["readings"]![1]!;
        Assert.Equal((31, 2 * Cyclotomic.E(15)), ((int)reading["shift"]!, Cyclotomic.Parse((string)reading["value"]!)));
        Assert.Equal(2 * Math.Sin(Math.Tau / 15), (double)reading["im"]!, 1e-15);
        Assert.Null(Tool.Run("run --n 15 --tone 1=2 --json").Json["stages"]![0]!["bins"]![0]!["readings"]);
    }

    [TheoryWith(Need.Python)]
    [InlineData("exact", "exp(")]
    [InlineData("float", "*I")]
    public void TheManualsRecipePlotsABinAndTakesItIntoSymPy(string arithmetic, string printed)
    {
        string manual = File.ReadAllText(Tool.PathOf("docs", "formats.md"));
        string recipe = manual.Split("```python\n")[1].Split("```")[0];
        scratch.Write("run.json", Tool.Run($"run two-tone --arithmetic {arithmetic} --readings --json").Succeeds().Out);
        string check = "\nassert abs(complex(exact) - complex(last['re'], last['im'])) < 1e-12";
        Tool.Execute(Needs.Python, ["-c", $"import os, sys; os.chdir(sys.argv[1])\n{recipe}{check}", scratch.Folder]).Succeeds(printed);
        Assert.True(File.Exists(scratch["bin.png"]));
    }

    [Theory]
    [InlineData("Debian", true, "libz3-4", "apt-get")]
    [InlineData("Debian", false, "apt-get install z3", "apt-get")]
    [InlineData("OtherLinux", true, "package z3", "opam")]
    [InlineData("Mac", false, "brew", "opam")]
    [InlineData("Windows", false, "z3.exe", "coqc.exe")]
    public void AdviceIsForTheMachineAtHand(string system, bool isX64, string forZ3, string forCoq)
    {
        var machine = new Machine(Enum.Parse<SystemKind>(system), isX64);
        Assert.Contains(forZ3, machine.ForZ3, StringComparison.Ordinal);
        Assert.Contains(forCoq, machine.ForCoq, StringComparison.Ordinal);
    }
}
