using System.Text.RegularExpressions;

namespace Workbench.Research;

/// <summary>A new folder with some sources, in which Coq is run. Nothing compiled before this process is trusted.</summary>
internal sealed partial class CoqFolder : IDisposable
{
    private readonly CoqProgram coq = CoqProgram.Installed;
    private readonly Leftover lifetime;
    private readonly DirectoryInfo folder;
    private readonly TimeSpan timeout;

    public CoqFolder(IReadOnlyDictionary<string, string> sources, TimeSpan timeout)
    {
        this.timeout = timeout;
        lifetime = Leftover.Make(() => Directory.CreateTempSubdirectory("workbench-coq-"), Delete, out folder);
        Directory.CreateDirectory(Library);
        foreach ((string file, string text) in sources)
        {
            File.WriteAllText(Path.Combine(Library, file), text);
        }
    }

    // Coq stops for these as it does for a false proof, but they say nothing of the proof.
    [GeneratedRegex(
        @"Cannot\s+find\s+a\s+physical\s+path|(Unable\s+to\s+locate|Cannot\s+find)\s+library|Can't\s+find\s+file|"
        + @"Findlib\s+error|inconsistent\s+assumptions|bad\s+(version|magic)\s+number")]
    private static partial Regex LacksLibrary { get; }

    [GeneratedRegex(@"Error:\s+(Stack\s+overflow|Out\s+of\s+memory|Timeout!|Anomaly|System\s+error)")]
    private static partial Regex GaveOut { get; }

    private string Library => Path.Combine(folder.FullName, "library");

    public void Dispose() => lifetime.Dispose();

    /// <summary>Where Coq writes what it makes of a file.</summary>
    public string OutputOf(string file, string extension) => Path.Combine(Library, Path.ChangeExtension(file, extension));

    public IEnumerable<string> Sort(string file) => coq.Sort(Library, timeout, file);

    public ProgramOutput? Compile(string file) => coq.Compile(Library, timeout, "-time", file);

    /// <summary>
    /// Asks about a compiled module. The questions go in a file of our own that imports nothing, so the module cannot
    /// reword them or their answers.
    /// </summary>
    public ProgramOutput? Ask(string module, string questions)
    {
        string text = $"Require Workbench.{module}.\nSet Printing Depth 1000000.\n{questions}\n";
        File.WriteAllText(Path.Combine(folder.FullName, $"Ask{module}.v"), text);
        return coq.Compile(Library, timeout, $"../Ask{module}.v");
    }

    /// <summary>What a run of Coq on a file amounts to, or null if it went through.</summary>
    public FormalResult? FaultOf(string file, ProgramOutput? output)
    {
        FormalResult CannotTell(string reason) => new(file, FormalStatus.Unknown, [], reason.Trim());
        string words = output?.Errors.Replace("\"./", "\"", StringComparison.Ordinal).Trim() ?? "";
        string remedy = words.Contains("mathcomp", StringComparison.Ordinal)
            ? Machine.AtHand.ForCoq
            : "Install it, or put its source beside the file.";
        return output switch
        {
            null => CannotTell($"Coq did not finish {file} within {timeout.TotalSeconds} s"),
            { ExitCode: 0 } => null,
            _ when LacksLibrary.IsMatch(words) => CannotTell($"{words}\nA library is missing. {remedy}"),
            { ExitCode: 1 } when !GaveOut.IsMatch(words) => new(file, FormalStatus.Fails, [], words),
            _ => CannotTell($"Coq stopped with code {output.ExitCode} on {file}. {words}"),
        };
    }

    private static void Delete(DirectoryInfo folder)
    {
        try
        {
            folder.Delete(recursive: true);
        }
        catch (IOException)
        {
            // A folder that someone else holds open, or has removed, must not cost the result.
        }
    }
}
