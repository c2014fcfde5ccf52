using System.Runtime.Versioning;

namespace Workbench.Tests;

public class LongSearchTests
{
    // A unit of this search has 14^6 assignments, and is done in parts.
    private const string Long = "search alphabet --primes 5,3,2 --stage 5 --size 6 --alphabet 1,-1,2,-2,3,-3,4,-4,5,-5,6,-6,7,-7 --shifts 0,1,3 --json";

    [Fact]
    public void ALongUnitResumesFromTheMiddleToTheSameBytes()
    {
        using var scratch = new Scratch();
        string whole = Tool.Run(Long).Succeeds().Out;

        // The count of the first release, which did each unit whole.
        Assert.Equal(11820, (int)JsonNode.Parse(whole)!["passing"]!);
        SearchFile file = SearchFile.Read(InputFile.Open(scratch.Write("whole.json", whole)));
        AlphabetSearch search = file.Search.ToSearch();
        List<SearchState> states = [];
        search.Continue(Shard.Whole, SearchState.Start, states.Add, default);
        SearchState middle = states.Last(state => state.Letters.Count > 0);
        string saved = (file with { Tally = middle.Tally, Round = middle.Round, Letters = middle.Letters }).ToJson(search.Space);
        Outcome resumed = Tool.Run($"{Long} --checkpoint", scratch.Write("state.json", saved)).Succeeds();
        Assert.Equal(whole, resumed.Out);
        Assert.Contains("Resumed from", resumed.Error, StringComparison.Ordinal);
    }

    // The mock runs each job at once, and refuses what Slurm would.
    [TheoryWith(Need.Bash, Need.Z3)]
    [UnsupportedOSPlatform("windows")]
    [InlineData("", "alphabet", "--primes 5,7,31 --stage 5 --size 3 --alphabet 1,-1")]
    [InlineData("survivor", "survivor", "--primes 11,13,17 --exhaust")]
    public void TheSlurmScriptKeepsWithinTheArraySizeAndMergesOnce(string named, string kind, string search)
    {
        using var scratch = new Scratch();
        string[] programs =
        [
            scratch.Write("scontrol", "#!/bin/sh\necho 'MaxArraySize            = 2'\n"),
            scratch.Write("workbench", $"#!/bin/sh\nexec dotnet '{Tool.Assembly}' \"$@\"\n"),
            scratch.Write("sbatch", """
                #!/usr/bin/env bash
                last=0
                while [ "$1" != /dev/stdin ]; do
                  case $1 in --array=* | -a) echo "$1" >>arrays; last=${1#*0-}; last=${last%\%*} ;; esac
                  shift
                done
                cat >job
                for i in $(seq 0 "$last"); do SLURM_ARRAY_TASK_ID=$i bash job "${@:2}" >&2; done
                echo 1
                """),
        ];
        foreach (string program in programs)
        {
            File.SetUnixFileMode(program, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        string[] words = [scratch["run"], "5", .. $"{named} {search}".Trim().Split(' ')];
        string path = $"{scratch.Folder}:{Environment.GetEnvironmentVariable("PATH")}";
        Tool.Execute(Tool.PathOf("scripts", "slurm-search"), words, ("PATH", path), ("SBATCH_OPTIONS", "-a 0-4%3")).Succeeds();
        Assert.Equal("--array=0-1%3\n", File.ReadAllText(scratch["run/arrays"]));
        string whole = Tool.Run($"search {kind} {search} --shard 0/1 --json").Out;
        Assert.Equal(Tool.Pipe(whole, "search merge - --json").Out, File.ReadAllText(scratch["run/result.json"]));
    }
}
