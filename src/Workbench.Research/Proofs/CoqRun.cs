using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Workbench.Research;

/// <summary>One use of Coq, in a new folder, so that nothing compiled before this process is trusted.</summary>
internal sealed partial class CoqRun : IDisposable
{
    private const string Install = "On Debian: apt-get install coq libcoq-mathcomp-field libcoq-mathcomp-zify libcoq-mathcomp-algebra-tactics";
    private const string Closed = "Closed under the global context";

    // The built-in files that this process has compiled. One thread at a time has its turn at each.
    private static readonly ConcurrentDictionary<string, (byte[] Vo, CoqIndex Index)> Compiled = [];
    private static readonly ConcurrentDictionary<string, Lock> Turns = [];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("workbench-coq-");
    private readonly ConcurrentDictionary<string, Lazy<FormalResult?>> faults = [];
    private readonly ConcurrentDictionary<string, string[]> requirements = [];
    private readonly ConcurrentDictionary<string, CoqIndex> indices = [];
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

    // Coq stops for these as it does for a false proof, but they say nothing of the proof.
    [GeneratedRegex(
        @"Cannot\s+find\s+a\s+physical\s+path|(Unable\s+to\s+locate|Cannot\s+find)\s+library|Can't\s+find\s+file|Findlib\s+error|"
        + @"inconsistent\s+assumptions|bad\s+(version|magic)\s+number")]
    private static partial Regex LacksLibrary { get; }

    [GeneratedRegex(@"Error:\s+(Stack\s+overflow|Out\s+of\s+memory|Timeout!|Anomaly|System\s+error)")]
    private static partial Regex GaveOut { get; }

    [GeneratedRegex(@"The\s+reference\s+Workbench\.[^.]+\.(\S+)\s+was\s+not\s+found")]
    private static partial Regex OutOfReach { get; }

    /// <summary>The version of the Coq that is installed, such as 8.16.1.</summary>
    public static string Version() =>
        ProgramOutput.Of("coqc", ["--print-version"], "", TimeSpan.FromMinutes(1), $"Coq is not installed. {Install}")?.Text.Split(' ')[0].Trim() ?? "";

    public void Dispose() => folder.Delete(recursive: true);

    public FormalResult[] Check(IReadOnlyList<string> files)
    {
        FormalResult?[] compiled = Cores.Map(files.Count, true, i => FirstFault(files[i]));
        return Cores.Map(files.Count, true, i => compiled[i] is { } fault ? fault with { File = files[i] } : Inspect(files[i]));
    }

    private string PathOf(string name) => Path.Combine(folder.FullName, name);

    private ProgramOutput? Run(string program, params string[] arguments) => ProgramOutput.Of(
        program, ["-R", ".", "Workbench", .. arguments], "", timeout, $"Coq is not installed. {Install}", PathOf("library"));

    // A file with those that it requires, each after its own.
    private string[] Required(string file) => requirements.GetOrAdd(file, _ =>
    {
        string[] paths = Run("coqdep", "-sort", file)?.Text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        return [.. paths.Select(path => Path.GetFileName(path)).Where(sources.ContainsKey).Append(file).Distinct()];
    });

    // Compiles a file once, after those that it requires.
    private FormalResult? FirstFault(string file) => faults.GetOrAdd(file, _ => new(() =>
    {
        string[] others = [.. Required(file).Where(name => name != file)];
        if (others.Any(name => Required(name).Contains(file)))
        {
            return new(file, FormalStatus.Fails, [], $"{file} requires itself, by way of another file");
        }

        return Cores.Map(others.Length, true, i => FirstFault(others[i])).FirstOrDefault(fault => fault is not null) ?? Compile(file);
    })).Value;

    private FormalResult? Compile(string file)
    {
        string Output(string extension) => PathOf($"library/{Path.ChangeExtension(file, extension)}");
        bool isBuiltIn = Required(file).All(name => CoqDevelopment.BuiltIn.Has(name, sources[name]));
        lock (isBuiltIn ? Turns.GetOrAdd(file, _ => new()) : new Lock())
        {
            if (isBuiltIn && Compiled.TryGetValue(file, out (byte[] Vo, CoqIndex Index) known))
            {
                File.WriteAllBytes(Output("vo"), known.Vo);
                indices[file] = known.Index;
                return null;
            }

            ProgramOutput? output = Run("coqc", "-q", "-w", "none", "-time", file);
            if (FaultOf(file, output) is { } fault)
            {
                return fault;
            }

            indices[file] = new CoqIndex(File.ReadLines(Output("glob")), output!.Text);
            if (isBuiltIn)
            {
                Compiled[file] = (File.ReadAllBytes(Output("vo")), indices[file]);
            }

            return null;
        }
    }

    private FormalResult? FaultOf(string file, ProgramOutput? output)
    {
        string words = output?.Errors.Replace("\"./", "\"", StringComparison.Ordinal).Trim() ?? "";
        string remedy = words.Contains("mathcomp", StringComparison.Ordinal) ? Install : "Install it, or put its source beside the file.";
        return output switch
        {
            null => new(file, FormalStatus.Unknown, [], $"Coq did not finish {file} within {timeout.TotalSeconds} s"),
            { ExitCode: 0 } => null,
            _ when LacksLibrary.IsMatch(words) => new(file, FormalStatus.Unknown, [], $"{words}\nA library is missing. {remedy}"),
            { ExitCode: 1 } when !GaveOut.IsMatch(words) => new(file, FormalStatus.Fails, [], words),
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
        CoqIndex index = indices[file];
        FormalResult CannotTell(string? reason) => new(file, FormalStatus.Unknown, [], reason);

        // The index has every name that was written, and a search those that Coq made up. Rocq 9.1 hides local ones unless told.
        ProgramOutput? listed = Ask(module, $"""
            Set Search Output Name Only.
            Unset Search Blacklist Locals.
            Remove Search Blacklist "_subproof" "_subterm" "Private_".
            Search _ inside Workbench.{module}.
            """);
        if (FaultOf(file, listed) is { } unlisted)
        {
            return CannotTell(unlisted.Reason);
        }

        string[] found = listed!.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        ProgramOutput? printed = Assumptions(module, [.. index.Declarations.Select(known => $"Workbench.{module}.{known.Name}"), .. found]);
        string? hidden = OutOfReach.Match(printed?.Errors ?? "") is { Success: true } missing ? missing.Groups[1].Value : null;
        printed = hidden is null ? printed : Assumptions(module, found);
        if (FaultOf(file, printed) is { } unprinted)
        {
            return CannotTell(unprinted.Reason);
        }

        string[] theorems = [.. index.Declarations.Where(known => known.Kind == "prf").Select(known => known.Name.Split('.')[^1])];
        return printed!.Text.Trim() != Closed ? new(file, FormalStatus.Assumes, [], printed.Text.Trim())
            : index.HasAdmitted ? new(file, FormalStatus.Assumes, [], "Admitted")
            : index.Gap is { } gap ? CannotTell($"Coq accepts {file}, but {gap}.")
            : hidden is not null ? CannotTell($"Coq cannot be asked what {hidden} rests on, as it is inside a functor, a module type or a sealed module.")
            : new(file, FormalStatus.Proved, theorems);
    }

    // One term that mentions all the names rests on all that any of them does.
    private ProgramOutput? Assumptions(string module, IEnumerable<string> names)
    {
        string everything = string.Concat(names.Select(name => $"let _ := @{name} in "));
        return Ask(module, $"Definition everything := {everything}Set.\nPrint Assumptions everything.");
    }
}
