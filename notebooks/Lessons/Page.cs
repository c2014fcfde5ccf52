using System.Runtime.CompilerServices;
using System.Text;

namespace Lessons;

/// <summary>The Markdown page that a lesson renders beside its own source, with its figures in figures/.</summary>
/// <param name="title">The page's title.</param>
/// <param name="source">The lesson's file, which the compiler fills in.</param>
public sealed class Page(string title, [CallerFilePath] string source = "")
{
    private readonly string name = Path.GetFileNameWithoutExtension(source);
    private readonly StringBuilder text = new($"# {title}\n\n");
    private readonly Dictionary<string, string> files = [];

    /// <summary>Writes values as a set.</summary>
    public static string Set<T>(IEnumerable<T> values) => $"{{{string.Join(", ", values)}}}";

    /// <summary>Adds a paragraph of Markdown.</summary>
    public void Text(string markdown) => text.Append(markdown).Append("\n\n");

    /// <summary>Adds a heading.</summary>
    public void Heading(string heading) => Text("## " + heading);

    /// <summary>Shows the lesson's own lines, from the last blank one down to this call.</summary>
    public void Code([CallerLineNumber] int line = 0) =>
        Text($"```csharp\n{string.Join('\n', File.ReadLines(source).Take(line - 1).Reverse().TakeWhile(l => l != "").Reverse())}\n```");

    /// <summary>Shows a class that the lesson declares.</summary>
    public void Type(string name)
    {
        IEnumerable<string> lines = File.ReadLines(source).SkipWhile(line => !line.Contains($"class {name}", StringComparison.Ordinal));
        Text($"```csharp\n{string.Join('\n', lines.TakeWhile(line => line != "}"))}\n}}\n```");
    }

    /// <summary>Adds a table.</summary>
    public void Table(string[] header, IEnumerable<object?[]> rows) =>
        Text(string.Join('\n', rows.Prepend([.. header.Select(_ => "---")]).Prepend([.. header]).Select(row => $"| {string.Join(" | ", row)} |")));

    /// <summary>Adds an SVG figure, with words for readers who cannot see it.</summary>
    public void Figure(string svg, string description)
    {
        string path = $"figures/{name}-{files.Count + 1}.svg";
        files[path] = svg;
        Text($"![{description}]({path})");
    }

    /// <summary>Ends the page with an exercise and writes it. With <c>--check</c> it only compares, and returns 1 if the page is stale.</summary>
    public int Finish(string exercise)
    {
        Heading("Exercise");
        Text(exercise);
        files[name + ".md"] = $"{text}Edit [{name}.cs]({name}.cs) and run `dotnet run notebooks/{name}.cs` to make this page again.\n";
        bool check = Environment.GetCommandLineArgs().Contains("--check");
        int stale = 0;
        foreach ((string file, string content) in files)
        {
            string path = Path.Combine(Path.GetDirectoryName(source)!, file), fresh = content.ReplaceLineEndings("\n");
            bool current = File.Exists(path) && File.ReadAllText(path) == fresh;
            if (!current && !check)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllText(path, fresh);
            }

            stale += current ? 0 : 1;
            Console.WriteLine($"{file}: {(current ? "current" : check ? "STALE" : "written")}");
        }

        return check && stale > 0 ? 1 : 0;
    }
}
