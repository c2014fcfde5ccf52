using System.Diagnostics;
using System.Runtime.Versioning;

namespace Workbench.Tests;

public class OutputFileTests
{
    private const string Page = "<!DOCTYPE";

    [Fact]
    public void AFailedWriteKeepsTheOldFileAndGivesAMessage()
    {
        using var scratch = new Scratch();
        string report = scratch.Write("report.html", "old");
        Directory.CreateDirectory($"{report}.{Environment.ProcessId}.tmp");
        Tool.Run("run", Tool.Case("paper-n15"), "--html", report).Refuses(2, "cannot write");
        Assert.Equal("old", File.ReadAllText(report));
    }

    [Fact]
    public void AFullDiskIsOneLineAndAClosedPipeIsNone()
    {
        using StringWriter error = new();
        using var full = new FullDisk();
        Assert.Equal(2, Program.Run(["eval", "1"], new Terminal(() => Stream.Null, full, () => error)));
        Assert.Equal("workbench: No space left", error.ToString().TrimEnd());

        using Process run = Tool.Start(Tool.Dotnet, [Tool.Assembly, .. "eval z^30000 --n 46189 --basis power --json".Split(' ')]);
        run.StandardOutput.Close();
        Assert.DoesNotContain("workbench:", run.StandardError.ReadToEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public void TheNullDeviceIsWrittenToAndKept()
    {
        string device = OperatingSystem.IsWindows() ? "NUL" : "/dev/null";
        Write(device);
        using var stream = new FileStream(device, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        Assert.Equal(-1, stream.ReadByte());
    }

    [FactWith(Need.Unix)]
    [UnsupportedOSPlatform("windows")]
    public void LinksAreFollowedAndModesKept()
    {
        using var scratch = new Scratch();
        const UnixFileMode secret = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        Directory.CreateDirectory(scratch["a/b"]);
        File.SetUnixFileMode(scratch.Write("a/page", "old"), secret);
        Directory.CreateSymbolicLink(scratch["in"], "a/b");
        File.CreateSymbolicLink(scratch["a/b/link"], "../page");
        File.CreateSymbolicLink(scratch["out"], "in/link");
        Write(scratch["out"]);
        Assert.Equal(("in/link", secret), (new FileInfo(scratch["out"]).LinkTarget, File.GetUnixFileMode(scratch["a/page"])));
        Assert.StartsWith(Page, File.ReadAllText(scratch["a/page"]), StringComparison.Ordinal);
    }

    [FactWith(Need.Unix)]
    public async Task APipeIsWrittenToInPlace()
    {
        using var scratch = new Scratch();
        Unix.MakePipe(scratch["pipe"]);
        Task<string> copy = Task.Run(() =>
        {
            using var reader = new StreamReader(new FileStream(scratch["pipe"], FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            return reader.ReadToEnd();
        });
        Write(scratch["pipe"]);
        Assert.StartsWith(Page, await copy, StringComparison.Ordinal);
    }

    // Only a shell can give the tool a file as a descriptor.
    [TheoryWith(Need.Bash)]
    [InlineData("echo first >log; run /dev/stdout >>log", "first\nN = ")]
    [InlineData("run /dev/stdout >log", "N = ")]
    [InlineData("echo first >log; run /dev/fd/3 3>>log", "first\n" + Page)]
    public void ADescriptorIsAppendedTo(string script, string start)
    {
        using var scratch = new Scratch();
        const string function = """cd "$2"; dotnet=$0 tool=$1; run() { "$dotnet" "$tool" run --n 15 --k 3 --tone 1=1 --html "$1"; };""";
        Tool.Execute(Needs.Bash, ["-c", function + script, Tool.Dotnet, Tool.Assembly, scratch.Folder]).Succeeds();
        string log = File.ReadAllText(scratch["log"]);
        Assert.StartsWith(start, log, StringComparison.Ordinal);
        Assert.Contains(Page, log, StringComparison.Ordinal);
    }

    [Fact]
    public void ARenameThatIsRefusedForAWhileIsTriedAgain()
    {
        int attempts = 0;
        OutputFile.Persist(() => _ = ++attempts < 5 ? throw new UnauthorizedAccessException() : 0, TimeSpan.Zero);
        Assert.Equal(5, attempts);
        Assert.Throws<IOException>(() => OutputFile.Persist(() => throw new IOException(), TimeSpan.Zero));
    }

    private static void Write(string path) => Tool.Run("run --n 15 --k 3 --tone 1=1 --html", path).Succeeds();

    private sealed class FullDisk : StringWriter
    {
        public override void Flush() => throw new IOException("No space left");
    }
}
