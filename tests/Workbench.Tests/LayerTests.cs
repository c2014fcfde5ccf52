using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Workbench.Tests;

/// <summary>The layers meet through their public API, as docs/architecture.md lists them.</summary>
public partial class LayerTests
{
    private static string[] Projects => [.. Directory.GetDirectories(Tool.PathOf("src")).SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))];

    [Fact]
    public void TheManualListsEachProjectReferenceAndNoOther()
    {
        IEnumerable<string> references =
            from project in Projects
            from match in Reference().Matches(File.ReadAllText(project))
            select $"{Path.GetFileName(project).Split('.')[1]} --> {match.Groups[1].Value}";
        IEnumerable<string> arrows = Arrow().Matches(File.ReadAllText(Tool.PathOf("docs", "architecture.md")))
            .Select(match => $"{match.Groups[1].Value} --> {match.Groups[2].Value}");
        Assert.Equal(references.Order(), arrows.Order());
    }

    [Fact]
    public void NoLayerSeesAnothersInternalsOrCompilesItsFiles()
    {
        IEnumerable<Assembly> layers = Directory.GetFiles(AppContext.BaseDirectory, "Workbench.*.dll").Select(Assembly.LoadFrom);
        Assert.Equal(["Workbench.Tests"], layers.SelectMany(layer => layer.GetCustomAttributes<InternalsVisibleToAttribute>()).Select(friend => friend.AssemblyName).Distinct());
        Assert.All([.. Projects, Tool.PathOf("notebooks", "Lessons", "Lessons.csproj")], project =>
            Assert.DoesNotContain("<Compile ", File.ReadAllText(project), StringComparison.Ordinal));
    }

    [Fact]
    public void NoLibraryNamesAnOptionOfTheCommandLine()
    {
        IEnumerable<string> sources = Directory.GetFiles(Tool.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Contains("Workbench.Cli", StringComparison.Ordinal));
        Assert.All(sources, file => Assert.DoesNotMatch("[ `]--[a-z]+(?![a-z]* ==)", File.ReadAllText(file)));
    }

    [GeneratedRegex(@"ProjectReference Include=""\.\./Workbench\.(\w+)/")]
    private static partial Regex Reference();

    [GeneratedRegex(@"^\| `src/Workbench\.(\w+)` \| (\w+) \|", RegexOptions.Multiline)]
    private static partial Regex Arrow();
}
