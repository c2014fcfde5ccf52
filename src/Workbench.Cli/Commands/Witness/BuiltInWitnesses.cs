using System.Text;

namespace Workbench.Cli;

/// <summary>The built-in witnesses, as the command line reaches them.</summary>
internal static class BuiltInWitnesses
{
    /// <summary>The entry that a name stands for, unless a file has that name.</summary>
    public static CatalogueEntry? Named(string name) => name == "-" || File.Exists(name) ? null : Catalogue.Find(name);

    /// <summary>A file, standard input, or the signal file of a built-in witness.</summary>
    public static InputFile FileOrId(string name, Terminal terminal) => Named(name) is { } entry
        ? InputFile.Of(name, new MemoryStream(Encoding.UTF8.GetBytes(SignalFile.ToJson(entry.Build()))))
        : terminal.Open(name);

    /// <summary>The reviewed copy of a witness's file that is built into the tool, or null.</summary>
    public static string? Reviewed(string id, string file)
    {
        // A build on Windows names nested resources with backslashes.
        System.Reflection.Assembly tool = typeof(BuiltInWitnesses).Assembly;
        string? resource = Array.Find(tool.GetManifestResourceNames(), name => name.Replace('\\', '/') == $"witnesses/{id}/{file}");
        using StreamReader? reader = resource is null ? null : new(tool.GetManifestResourceStream(resource)!);
        return reader?.ReadToEnd().ReplaceLineEndings("\n");
    }
}
