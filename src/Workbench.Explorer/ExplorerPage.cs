using System.ComponentModel;

namespace Workbench.Explorer;

/// <summary>The files of the explorer's page.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ExplorerPage
{
    /// <summary>Their names. The page itself is explorer.html.</summary>
    public static IReadOnlyList<string> Files { get; } = [.. typeof(ExplorerPage).Assembly.GetManifestResourceNames(), "page.css", "examples.json"];

    /// <summary>The examples that the page offers, which its address can name as <c>#witness=ID</c>.</summary>
    public static IReadOnlyList<string> PresetIds => [.. Presets.Tour.Concat(Presets.Witnesses).Select(preset => preset.Id)];

    private static string Examples => field ??= Presets.ToJson();

    /// <summary>The text of one of them.</summary>
    /// <exception cref="ArgumentException">There is no such file.</exception>
    public static string Read(string name)
    {
        if (name is "page.css" or "examples.json")
        {
            return name == "page.css" ? Html.Stylesheet : Examples;
        }

        Stream stream = typeof(ExplorerPage).Assembly.GetManifestResourceStream(name)
            ?? throw new ArgumentException($"the explorer has no file {name}");
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }
}
