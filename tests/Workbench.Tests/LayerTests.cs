using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Workbench.Tests;

/// <summary>The layers meet through their public API, as docs/architecture.md lists them.</summary>
public partial class LayerTests
{
    private static string[] Projects => [.. Directory.GetDirectories(Tool.PathOf("src")).SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))];

    private static string[] Sources => Directory.GetFiles(Tool.PathOf("src"), "*.cs", SearchOption.AllDirectories);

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
        IEnumerable<string> sources = Sources.Where(file => !file.Contains("Workbench.Cli", StringComparison.Ordinal));
        Assert.All(sources, file => Assert.DoesNotMatch("[ `]--[a-z]+(?![a-z]* ==)", File.ReadAllText(file)));
    }

    [Fact]
    public void NothingAsksAPartForItsType()
    {
        string[] seams = [nameof(IScreen), nameof(IStrategy), "IArithmetic`1"];
        IEnumerable<string> parts = typeof(Plan).Assembly.GetTypes()
            .Where(type => seams.Any(seam => type.GetInterface(seam) is not null))
            .Select(type => type.Name);
        string anyPart = $"({string.Join('|', parts)})";
        string inPattern = $@"(\b(is|as|or|not|case)|\w:) \(?{anyPart}\b(?!\.)";
        string inSwitch = $@"\n *{anyPart}( \w+)? (=>|when)";
        var typeTest = new Regex($"{inPattern}|{inSwitch}");
        Assert.Matches(typeTest, "screen is not LadderScreen");
        Assert.All(Sources, file => Assert.DoesNotMatch(typeTest, Code(file)));
    }

    [Fact]
    public void TheManualsExactRunNeverMeetsNoise() =>
        Assert.All(FilesOfWalk("An exact run"), file => Assert.DoesNotMatch("[Nn]ois[ey]", Code(file)));

    [Fact]
    public void TheManualsNoisyRunGoesThroughItsFolder() => Assert.Contains(
        FilesOfWalk("A noisy run"), file => Path.GetFileName(Path.GetDirectoryName(file)) == "Noise");

    // A file without its comments and its strings.
    private static string Code(string file) => Regex.Replace(File.ReadAllText(file), "//.*|\".*\"", "");

    // The files that a section of the manual names, each of which must exist.
    private static string[] FilesOfWalk(string heading)
    {
        string manual = File.ReadAllText(Tool.PathOf("docs", "architecture.md"));
        string section = manual.Split($"### {heading}")[1].Split("\n#")[0];
        string[] names = [.. Regex.Matches(section, @"`(\w+\.cs)`").Select(match => match.Groups[1].Value)];
        Assert.NotEmpty(names);
        return Array.ConvertAll(names, name => Assert.Single(Sources, file => Path.GetFileName(file) == name));
    }

    [GeneratedRegex(@"ProjectReference Include=""\.\./Workbench\.(\w+)/")]
    private static partial Regex Reference();

    [GeneratedRegex(@"^\| `src/Workbench\.(\w+)` \| (\w+) \|", RegexOptions.Multiline)]
    private static partial Regex Arrow();
}
