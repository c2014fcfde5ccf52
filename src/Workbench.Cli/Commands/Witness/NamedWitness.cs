using System.Text;

namespace Workbench.Cli;

/// <summary>
/// What a name stands for wherever a command takes a witness. It is tried as a file, a built-in witness, a name in
/// witnesses/, and a folder, in that order.
/// </summary>
/// <param name="Name">The name as it was typed.</param>
/// <param name="BuiltIn">The built-in witness, if it is one.</param>
/// <param name="SignalPath">Otherwise its signal file, or "-".</param>
internal sealed record NamedWitness(string Name, CatalogueEntry? BuiltIn, string? SignalPath)
{
    public const string Help = "a built-in witness, a name in witnesses/, a folder or a file";

    /// <summary>A witness that is kept in a folder goes by the folder's name.</summary>
    public string Title => BuiltIn?.Id ?? (Path.GetFileName(SignalPath) == WitnessFolder.SignalName
        ? new FileInfo(SignalPath!).Directory!.Name
        : Path.GetFileNameWithoutExtension(SignalPath!));

    /// <exception cref="InputException">It stands for nothing.</exception>
    public static NamedWitness Of(string name)
    {
        if (name == "-" || File.Exists(name))
        {
            return new(name, null, name);
        }

        return Catalogue.Find(name) is { } entry
            ? new(name, entry, null)
            : new(name, null, WitnessFolder.Named(name, WitnessFolder.Nearest()).SignalPath);
    }

    public InputFile Open(Terminal terminal) => BuiltIn is null
        ? terminal.Open(SignalPath!)
        : InputFile.Of(Name, new MemoryStream(Encoding.UTF8.GetBytes(SignalFile.ToJson(BuiltIn.Build()))));

    public Witness Read(Terminal terminal) => BuiltIn?.Build() ?? terminal.ReadWitness(Open(terminal));
}
