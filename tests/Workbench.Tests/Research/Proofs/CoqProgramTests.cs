using System.Diagnostics;
using System.Runtime.Versioning;

namespace Workbench.Tests;

/// <summary>Other Coqs than the one installed, and runs that are cut short. Shell scripts stand in for the programs.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class CoqProgramTests : IDisposable
{
    private static readonly string Path = Environment.GetEnvironmentVariable("PATH")!;

    private readonly Scratch scratch = new();

    private string[] Prove => [Tool.Assembly, "prove", "--formal", scratch.Write("Two.v", "Theorem two : 2 = 2. reflexivity. Qed.")];

    public void Dispose() => scratch.Dispose();

    [FactWith(Need.Coq, Need.Bash)]
    public void RocqServesWhereThereIsNoCoqc()
    {
        Mock("rocq", $"""
            PATH='{Path}'
            case $1 in compile) shift; exec coqc "$@" ;; dep) shift; exec coqdep "$@" ;; esac
            """);
        Run(Prove).Succeeds("ok, with no assumptions");
    }

    [FactWith(Need.Bash)]
    public void OnAnUntriedVersionOurOwnFailureIsCannotTellAndAUsersIsNot()
    {
        Mock("coqdep", "");
        Mock("coqc", "case $1 in --print-version) echo 9.9.0 5.3.0 ;; -where) ;; *) echo 'Error: No applicable tactic.' >&2; exit 1 ;; esac");
        Run([Tool.Assembly, "reproduce", "two-tone", "--formal"]).Refuses(3, "not been tried on Coq 9.9.0");
        Assert.Equal(1, Run(Prove).Code);
    }

    [TheoryWith(Need.Bash)]
    [InlineData(Unix.Interrupt)]
    [InlineData(Unix.Terminate)]
    [InlineData(Unix.HangUp)]
    public async Task AnInterruptedRunLeavesNoFolderAndNoProver(int signal)
    {
        Mock("coqdep", "");
        Mock("coqc", $"""
            PATH='{Path}'
            case $1 in --print-version) echo 8.16.1 ;; *) echo $$ >'{scratch["pid.part"]}'; mv '{scratch["pid.part"]}' '{scratch["pid"]}'; exec sleep 60 ;; esac
            """);
        string temporary = Directory.CreateDirectory(scratch["tmp"]).FullName;
        Unix.Heed(signal);
        using Process tool = Tool.Start(Tool.Dotnet, Prove, ("PATH", scratch.Folder), ("TMPDIR", temporary));
        while (!File.Exists(scratch["pid"]) && !tool.HasExited)
        {
            await Task.Delay(20);
        }

        Unix.Send(signal, tool);
        await tool.WaitForExitAsync();
        Assert.Equal(130, tool.ExitCode);
        Assert.Empty(Directory.GetDirectories(temporary));
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(int.Parse(File.ReadAllText(scratch["pid"]), null)));
    }

    private Outcome Run(string[] words) => Tool.Execute(Tool.Dotnet, words, ("PATH", scratch.Folder));

    private void Mock(string program, string script) =>
        File.SetUnixFileMode(scratch.Write(program, $"#!{Needs.Bash}\n{script}\n"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
}
