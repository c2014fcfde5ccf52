using System.Text.RegularExpressions;

namespace Workbench.Research;

/// <summary>One use of Coq, in a new folder, so that nothing compiled earlier is trusted.</summary>
internal sealed partial class CoqRun : IDisposable
{
    private const string Install = "On Debian: apt-get install coq libcoq-mathcomp-field libcoq-mathcomp-zify libcoq-mathcomp-algebra-tactics";
    private const string Closed = "Closed under the global context";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("workbench-coq-");
    private readonly Dictionary<string, FormalResult?> faults = [];
    private readonly IReadOnlyDictionary<string, string> sources;
    private readonly TimeSpan timeout;

    public CoqRun(IReadOnlyDictionary<string, string> sources, TimeSpan timeout)
    {
        (this.sources, this.timeout) = (sources, timeout);
        Directory.CreateDirectory(PathOf("library"));
        foreach ((string file, string text) in sources)
        {
            File.WriteAllText(PathOf($"library/{file}"), text);
        }
    }

    // A string, or a comment with any that it encloses.
    [GeneratedRegex("""
        "[^"]*"|\(\*(?>(?<open>\(\*)|(?<-open>\*\))|(?!\*\)).)*(?(open)(?!))\*\)
        """, RegexOptions.Singleline)]
    private static partial Regex Prose { get; }

    [GeneratedRegex(@"\bAdmitted\s*\.")]
    private static partial Regex Admitted { get; }

    public void Dispose() => folder.Delete(recursive: true);

    public FormalResult[] Check(IReadOnlyList<string> files)
    {
        FormalResult?[] compiled = [.. files.Select(FirstFault)];
        return Cores.Map(files.Count, true, i => compiled[i] is { } fault ? fault with { File = files[i] } : Inspect(files[i]));
    }

    private string PathOf(string name) => Path.Combine(folder.FullName, name);

    private ProgramOutput? Run(string program, params string[] arguments) => ProgramOutput.Of(
        program, ["-R", ".", "Workbench", .. arguments], "", timeout, $"Coq is not installed. {Install}", PathOf("library"));

    // Compiles a file after those that it requires, each of them once.
    private FormalResult? FirstFault(string file)
    {
        string[] required = Run("coqdep", "-sort", file)?.Text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        return required.Select(path => Path.GetFileName(path)).Where(sources.ContainsKey).Append(file)
            .Select(name => faults.TryGetValue(name, out FormalResult? known)
                ? known
                : faults[name] = FaultOf(name, Run("coqc", "-q", "-w", "none", name)))
            .FirstOrDefault(fault => fault is not null);
    }

    private FormalResult? FaultOf(string file, ProgramOutput? output)
    {
        string words = output?.Errors.Replace("\"./", "\"", StringComparison.Ordinal).Trim() ?? "";
        bool lacksLibrary = words.Contains("Cannot find a physical path", StringComparison.Ordinal)
            && words.Contains("mathcomp", StringComparison.Ordinal);
        return output switch
        {
            null => new(file, FormalStatus.Unknown, [], $"Coq did not finish {file} within {timeout.TotalSeconds} s"),
            { ExitCode: 0 } => null,
            _ when lacksLibrary => new(file, FormalStatus.Unknown, [], $"{words}\n{Install}"),
            { ExitCode: 1 } => new(file, FormalStatus.Fails, [], words),
            _ => new(file, FormalStatus.Unknown, [], $"Coq stopped with code {output.ExitCode} on {file}. {words}".Trim()),
        };
    }

    // The questions go in a file of our own that imports nothing, so the checked file cannot reword them or their answers.
    private ProgramOutput? Ask(string module, string questions)
    {
        File.WriteAllText(PathOf($"Ask{module}.v"), $"Require Workbench.{module}.\n{questions}\n");
        return Run("coqc", "-q", "-w", "none", $"../Ask{module}.v");
    }

    private FormalResult Inspect(string file)
    {
        string module = Path.GetFileNameWithoutExtension(file);
        ProgramOutput? listed = Ask(module, $"""
            Set Search Output Name Only.
            Remove Search Blacklist "_subproof" "_subterm" "Private_".
            Search _ inside Workbench.{module}.
            """);
        if (FaultOf(file, listed) is { } unlisted)
        {
            return unlisted;
        }

        // One term that mentions everything in the file rests on all that any of it does.
        string[] names = listed!.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string everything = string.Concat(names.Select(name => $"let _ := @{name} in "));
        ProgramOutput? printed = Ask(module, $"Definition everything := {everything}Set.\nPrint Assumptions everything.");
        if (FaultOf(file, printed) is { } unprinted)
        {
            return unprinted;
        }

        // A sealed module can hide an admitted lemma that nothing uses.
        string? assumed = printed!.Text.Trim() != Closed ? printed.Text.Trim()
            : Admitted.IsMatch(Prose.Replace(sources[file], " ")) ? "Admitted"
            : null;
        return assumed is null ? new(file, FormalStatus.Proved, Theorems(module, names)) : new(file, FormalStatus.Assumes, [], assumed);
    }

    // Coq's index has a line "prf PLACE MODULE NAME" for each theorem, even one that was given up.
    private string[] Theorems(string module, string[] defined) =>
    [
        .. from line in File.ReadLines(PathOf($"library/{module}.glob"))
           let words = line.Split(' ')
           where words is ["prf", _, _, var name] && defined.Any(full => full.EndsWith($".{name}", StringComparison.Ordinal))
           select words[3],
    ];
}
