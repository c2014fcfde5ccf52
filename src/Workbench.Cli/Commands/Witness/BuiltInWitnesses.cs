namespace Workbench.Cli;

/// <summary>The files of the built-in witnesses, as they were reviewed.</summary>
internal static class BuiltInWitnesses
{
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
