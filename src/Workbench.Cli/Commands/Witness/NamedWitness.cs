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
        string word = Wildcards.One(name);
        if (word == "-" || File.Exists(word))
        {
            return new(word, null, word);
        }

        if (Catalogue.Find(word) is { } entry)
        {
            return new(word, entry, null);
        }

        WitnessFolder folder = WitnessLookup.Find(word, WitnessFolder.Nearest()).OrBuiltIn();
        return folder.Root is null ? new(word, folder.BuiltIn, null) : new(word, null, folder.SignalPath);
    }

    public InputFile Open(Terminal terminal) => BuiltIn is null
        ? terminal.Open(SignalPath!)
        : InputFile.Of(Name, new MemoryStream(Encoding.UTF8.GetBytes(SignalFile.ToJson(BuiltIn.Build()))));

    public Witness Read(Terminal terminal) => BuiltIn?.Build() ?? terminal.ReadWitness(Open(terminal));
}
