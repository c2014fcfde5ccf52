using System.Diagnostics;
using System.Text;

namespace Workbench.Tests;

/// <summary>What a command printed and returned.</summary>
public sealed record Outcome(int Code, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;
}

/// <summary>Runs the tool and other programs, and finds the repository's files.</summary>
public static class Tool
{
    public static string Root { get; } = FindRoot();

    public static string Assembly => typeof(Program).Assembly.Location;

    public static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    public static string Case(string name) => PathOf("tests", "cases", "signals", name + ".json");

    /// <summary>Runs a command line in this process. Words are split at spaces; <paramref name="more"/> are taken whole.</summary>
    public static Outcome Run(string line, params string[] more) => Pipe([], line, more);

    public static Outcome Pipe(string input, string line, params string[] more) => Pipe(Encoding.UTF8.GetBytes(input), line, more);

    public static Outcome Pipe(byte[] input, string line, params string[] more)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        int code = Program.Run([.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more], new Terminal(() => new MemoryStream(input), output, () => error));
        return new(code, output.ToString(), error.ToString());
    }

    public static Process Start(string program, IEnumerable<string> arguments, params (string Name, string Value)[] environment) =>
        StartIn(Root, program, arguments, environment);

    private static Process StartIn(string folder, string program, IEnumerable<string> arguments, (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        return Process.Start(start)!;
    }

    /// <summary>Runs another program, or the tool in its own process, to its end.</summary>
    public static Outcome Execute(string program, IEnumerable<string> arguments, params (string Name, string Value)[] environment) =>
        Finish(Start(program, arguments, environment));

    /// <summary>Runs the tool in its own process, from some folder.</summary>
    public static Outcome ExecuteIn(string folder, string[] words) => Finish(StartIn(folder, Dotnet, [Assembly, .. words], []));

    private static Outcome Finish(Process started)
    {
        using Process process = started;
        process.StandardInput.Close();
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.GetAwaiter().GetResult());
    }

    /// <summary>Asserts an exit code, and that the message has each of the given parts.</summary>
    public static void Refuses(this Outcome outcome, int code, params string[] parts)
    {
        Assert.True(code == outcome.Code, $"exit {outcome.Code}: {outcome.Error}");
        Assert.All(parts, part => Assert.Contains(part, outcome.Error, StringComparison.Ordinal));
        Assert.DoesNotContain("internal error", outcome.Error, StringComparison.Ordinal);
    }

    public static Outcome Succeeds(this Outcome outcome, params string[] parts)
    {
        Assert.True(outcome.Code == 0, $"exit {outcome.Code}: {outcome.Error}{outcome.Out}");
        Assert.All(parts, part => Assert.Contains(part, outcome.Out, StringComparison.Ordinal));
        return outcome;
    }

    private static string FindRoot()
    {
        DirectoryInfo at = new(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(at.FullName, "Workbench.sln")))
        {
            at = at.Parent!;
        }

        return at.FullName;
    }
}

/// <summary>A folder that lasts for one test.</summary>
public sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("workbench-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
