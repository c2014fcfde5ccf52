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

    [Fact]
    public void RocqServesWhereThereIsNoCoqc()
    {
        Mock("rocq", $"""
            PATH='{Path}'
            case $1 in compile) shift; exec coqc "$@" ;; dep) shift; exec coqdep "$@" ;; esac
            """);
        Run(Prove).Succeeds("ok, with no assumptions");
    }

    [Fact]
    public void OnAnUntriedVersionOurOwnFailureIsCannotTellAndAUsersIsNot()
    {
        Mock("coqdep", "");
        Mock("coqc", "case $1 in --print-version) echo 9.9.0 5.3.0 ;; -where) ;; *) echo 'Error: No applicable tactic.' >&2; exit 1 ;; esac");
        Run([Tool.Assembly, "reproduce", "two-tone", "--formal"]).Refuses(3, "not been tried on Coq 9.9.0");
        Assert.Equal(1, Run(Prove).Code);
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public async Task AnInterruptedRunLeavesNoFolderAndNoProver(string signal)
    {
        Mock("coqdep", "");
        Mock("coqc", $"""
            PATH='{Path}'
            case $1 in --print-version) echo 8.16.1 ;; *) echo $$ >'{scratch["pid.part"]}'; mv '{scratch["pid.part"]}' '{scratch["pid"]}'; exec sleep 60 ;; esac
            """);
        string temporary = Directory.CreateDirectory(scratch["tmp"]).FullName;

        // A shell starts its background jobs with some signals ignored, and a child inherits that.
        string[] words = ["--default-signal", $"PATH={scratch.Folder}", $"TMPDIR={temporary}", Tool.Dotnet, .. Prove];
        using Process tool = Tool.Start("env", words);
        while (!File.Exists(scratch["pid"]) && !tool.HasExited)
        {
            await Task.Delay(20);
        }

        Tool.Execute("sh", ["-c", $"kill -s {signal} {tool.Id}"]).Succeeds();
        await tool.WaitForExitAsync();
        Assert.Equal(130, tool.ExitCode);
        Assert.Empty(Directory.GetDirectories(temporary));
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(int.Parse(File.ReadAllText(scratch["pid"]), null)));
    }

    private Outcome Run(string[] words) => Tool.Execute(Tool.Dotnet, words, ("PATH", scratch.Folder));

    private void Mock(string program, string script) =>
        File.SetUnixFileMode(scratch.Write(program, $"#!/bin/sh\n{script}\n"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
}
