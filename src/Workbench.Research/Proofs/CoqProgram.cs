using System.Security.Cryptography;

namespace Workbench.Research;

/// <summary>The Coq that is installed. From version 9 it is called Rocq, and may have one program in place of several.</summary>
internal sealed class CoqProgram
{
    // The versions of Coq and of MathComp on which all our proofs have been checked. MathComp does not tell its version,
    // so it is known by the start of the SHA-256 of its algebra/ssralg.v.
    private static readonly (string Coq, string MathComp)[] Tried =
    [
        ("8.16.1", "e26cd9c63a329bfa"), // MathComp 1.15
        ("8.20.1", "857d62fd36bb14e3"), // MathComp 2.3
    ];

    private readonly string[] compiler, sorter;

    private CoqProgram(string[] compiler, string[] sorter)
    {
        (this.compiler, this.sorter) = (compiler, sorter);
        Version = Ask("--print-version").Split(' ')[0];
    }

    /// <exception cref="ProverMissingException">There is no Coq.</exception>
    public static CoqProgram Installed => field ??= Find();

    /// <summary>Such as 8.16.1.</summary>
    public string Version { get; }

    /// <summary>Whether our proofs are known to pass here, so that a failure is the proof's own.</summary>
    public bool IsTried => Tried.Contains((Version, MathCompDigest()));

    /// <summary>Compiles a file of the library in a folder; null if time runs out.</summary>
    public ProgramOutput? Compile(string folder, TimeSpan timeout, params string[] arguments) =>
        Run(compiler, ["-R", ".", "Workbench", "-q", "-w", "none", .. arguments], timeout, folder);

    /// <summary>The names of the files that a file needs, each after those that it needs itself.</summary>
    public IEnumerable<string> Sort(string folder, TimeSpan timeout, string file)
    {
        string paths = Run(sorter, ["-R", ".", "Workbench", "-sort", file], timeout, folder)?.Text ?? "";
        return paths.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(path => Path.GetFileName(path));
    }

    private static CoqProgram Find()
    {
        try
        {
            return new(["coqc"], ["coqdep"]);
        }
        catch (ProverMissingException)
        {
            return new(["rocq", "compile"], ["rocq", "dep"]);
        }
    }

    private static ProgramOutput? Run(string[] command, string[] arguments, TimeSpan timeout, string folder) =>
        ProgramOutput.Of(command[0], [.. command[1..], .. arguments], "", timeout, $"Coq is not installed. {Machine.AtHand.ForCoq}", folder);

    private string Ask(string option) => Run(compiler, [option], TimeSpan.FromMinutes(1), "")?.Text.Trim() ?? "";

    private string MathCompDigest()
    {
        string path = Path.Combine(Ask("-where"), "user-contrib", "mathcomp", "algebra", "ssralg.v");
        return File.Exists(path) ? Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)))[..16] : "";
    }
}
