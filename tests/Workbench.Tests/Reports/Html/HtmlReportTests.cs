using System.Text.RegularExpressions;

namespace Workbench.Tests;

public partial class HtmlReportTests
{
    [Theory]
    [InlineData("paper-two-tone", 5)]
    [InlineData("tiny-coefficient", 12)]
    [InlineData("fifty-isolated-tones", 300)]
    [InlineData("zero-signal", 0)]
    public void TheReportIsSelfContainedWithAFigureForEachBin(string name, int figures)
    {
        using var scratch = new Scratch();
        Tool.Run("run --no-fallback", Tool.Case(name), "--html", scratch["r.html"]).Succeeds();
        string page = File.ReadAllText(scratch["r.html"]);
        Assert.Equal(figures, Figure().Count(page));
        Assert.DoesNotMatch("<script|src=|href=|NaN|Infinity|∞", page);
    }

    [GeneratedRegex("<svg")]
    private static partial Regex Figure();
}
