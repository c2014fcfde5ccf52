namespace Workbench.Explorer;

/// <summary>The files of the explorer's page.</summary>
public static class ExplorerPage
{
    /// <summary>Their names. The page itself is explorer.html.</summary>
    public static IReadOnlyList<string> Files { get; } = [.. typeof(ExplorerPage).Assembly.GetManifestResourceNames(), "page.css"];

    /// <summary>The text of one of them.</summary>
    /// <exception cref="ArgumentException">There is no such file.</exception>
    public static string Read(string name)
    {
        if (name == "page.css")
        {
            return Html.Stylesheet;
        }

        Stream stream = typeof(ExplorerPage).Assembly.GetManifestResourceStream(name) ?? throw new ArgumentException($"the explorer has no file {name}");
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }
}
