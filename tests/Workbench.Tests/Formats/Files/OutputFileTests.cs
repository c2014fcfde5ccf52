namespace Workbench.Tests;

public class OutputFileTests
{
    [Fact]
    public void AFailedWriteKeepsTheOldFileAndGivesAMessage()
    {
        using var scratch = new Scratch();
        string report = scratch.Write("report.html", "old");
        Directory.CreateDirectory($"{report}.{Environment.ProcessId}.tmp");
        Tool.Run("run", Tool.Case("paper-n15"), "--html", report).Refuses(2, "cannot write");
        Assert.Equal("old", File.ReadAllText(report));
        if (File.Exists("/dev/full"))
        {
            Outcome full = Tool.Execute("sh", ["-c", "dotnet \"$0\" eval 1 > /dev/full", Tool.Assembly]);
            full.Refuses(2, "space");
            Assert.Single(full.Error.TrimEnd().Split('\n'));
            Assert.Empty(Tool.Execute("sh", ["-c", "dotnet \"$0\" eval z^30000 --n 46189 --basis power --json | true", Tool.Assembly]).Error);
        }
    }

    [Theory]
    [InlineData("mkdir -p a/b; ln -s a/b in; ln -s ../page in/link; ln -s in/link out; write out; test -L out && head -c 9 a/page", "<!DOCTYPE")]
    [InlineData("echo old >page; chmod 600 page; ln -s page out; write out; stat -c %a page; head -c 9 page", "600\n<!DOCTYPE")]
    [InlineData("mkfifo out; cat out >copy & write out; wait; test -p out && head -c 9 copy", "<!DOCTYPE")]
    [InlineData("echo first >log; run /dev/stdout >>log; head -n 1 log; grep -c -e '^Route: ' -e '^<!DOCTYPE' log", "first\n2\n")]
    [InlineData("run /dev/stdout >log; grep -c -e '^Route: ' -e '^<!DOCTYPE' log", "2\n")]
    [InlineData("echo first >log; write /dev/fd/3 3>>log; head -c 15 log", "first\n<!DOCTYPE")]
    [InlineData("write /dev/null; test -c /dev/null && echo kept", "kept\n")]
    public void LinksPipesDescriptorsAndModesAreRespected(string script, string expected)
    {
        using var scratch = new Scratch();
        const string functions = """cd "$1"; tool=$0; run() { dotnet "$tool" run --n 15 --k 3 --tone 1=1 --html "$1"; }; write() { run "$1" >/dev/null; };""";
        Assert.Equal(expected, Tool.Execute("sh", ["-c", functions + script, Tool.Assembly, scratch.Folder]).Succeeds().Out);
    }

    [Fact]
    public void ARenameThatIsRefusedForAWhileIsTriedAgain()
    {
        int attempts = 0;
        OutputFile.Persist(() => _ = ++attempts < 5 ? throw new UnauthorizedAccessException() : 0, TimeSpan.Zero);
        Assert.Equal(5, attempts);
        Assert.Throws<IOException>(() => OutputFile.Persist(() => throw new IOException(), TimeSpan.Zero));
    }
}
