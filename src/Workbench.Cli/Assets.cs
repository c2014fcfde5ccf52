namespace Workbench.Cli;

/// <summary>Text files built into the tool.</summary>
internal static class Assets
{
    public static string Text(string name) => Find(name) ?? throw new InvalidOperationException($"the tool was built without {name}");

    public static string? Find(string name)
    {
        // A build on Windows names nested resources with backslashes.
        string? actual = Array.Find(typeof(Assets).Assembly.GetManifestResourceNames(), known => known.Replace('\\', '/') == name);
        using StreamReader? reader = actual is null ? null : new(typeof(Assets).Assembly.GetManifestResourceStream(actual)!);
        return reader?.ReadToEnd().ReplaceLineEndings("\n");
    }
}
