using System.Reflection;

namespace Workbench.Research;

/// <summary>Coq files that may require each other, as modules of the library <c>Workbench</c>.</summary>
public sealed class CoqDevelopment
{
    /// <summary>The files whose theorems the ledger cites.</summary>
    internal const string TheoremsFile = "Theorems.v", LongTheoremsFile = "LongTheorems.v";

    private readonly Dictionary<string, string> sources;

    private CoqDevelopment(Dictionary<string, string> sources) => this.sources = sources;

    /// <summary>The development of proofs/coq, without the proofs that take minutes. It rests on no assumption.</summary>
    public static CoqDevelopment BuiltIn => field ??= Load("coq/");

    /// <summary>All of proofs/coq. The long proofs rest on Coq's machine integers.</summary>
    public static CoqDevelopment WithLongProofs => field ??= Load("coq/", "long/");

    /// <summary>The time that the ledger allows Coq for one file.</summary>
    public static TimeSpan DefaultTimeout => TimeSpan.FromMinutes(10);

    /// <summary>The version of the Coq that checks, such as 8.16.1.</summary>
    /// <exception cref="ProverMissingException">There is no Coq.</exception>
    public static string CoqVersion => CoqProgram.Installed.Version;

    /// <summary>The names of its files, such as <c>Theorems.v</c>.</summary>
    public IReadOnlyList<string> Files => [.. sources.Keys.Order(StringComparer.Ordinal)];

    /// <summary>The same with one file added or replaced.</summary>
    /// <exception cref="ArgumentException">Coq does not allow the name.</exception>
    public CoqDevelopment With(string file, string text) => IsFileName(file)
        ? new(new Dictionary<string, string>(sources) { [file] = text })
        : throw new ArgumentException("the name of a Coq file is a letter, then letters, digits or _, and then .v");

    /// <summary>Whether Coq allows a file to have this name.</summary>
    public static bool IsFileName(string file) =>
        file is [var first, .. var rest, '.', 'v'] && char.IsLetter(first) && rest.All(c => char.IsLetterOrDigit(c) || c == '_');

    /// <summary>
    /// Compiles some files, with all that they require, and asks Coq what each rests on. A built-in file is compiled once in
    /// a process, and any other each time.
    /// </summary>
    /// <exception cref="ProverMissingException">There is no Coq.</exception>
    /// <exception cref="ArgumentException">A file is not in the development.</exception>
    public IReadOnlyList<FormalResult> Check(IReadOnlyList<string> files, TimeSpan timeout)
    {
        if (files.FirstOrDefault(file => !sources.ContainsKey(file)) is { } missing)
        {
            throw new ArgumentException($"the development has no file {missing}");
        }

        using var coq = new CoqRun(sources, timeout);
        return coq.Check(files);
    }

    internal bool Has(string file, string text) => sources.GetValueOrDefault(file) == text;

    private static CoqDevelopment Load(params string[] folders)
    {
        Assembly assembly = typeof(CoqDevelopment).Assembly;
        string Read(string name)
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            return reader.ReadToEnd();
        }

        bool IsWanted(string name) => folders.Any(folder => name.StartsWith(folder, StringComparison.Ordinal));
        return new(assembly.GetManifestResourceNames().Where(IsWanted).ToDictionary(name => Path.GetFileName(name), Read));
    }
}
