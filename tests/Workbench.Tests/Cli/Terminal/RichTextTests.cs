namespace Workbench.Tests;

public class RichTextTests
{
    [Fact]
    public void ATerminalGetsBoxesAndTextIsNeverMarkup()
    {
        string output = RichText.Of(new Document().Table(["[red]x"], [new Row(Mood.Good, "[/]")]));
        Assert.Matches(@"(?s)\[red\]x.*\[/\]", output);
        Assert.Contains("─", output, StringComparison.Ordinal);
        Assert.Equal("<p class=\"plain\">&lt;b&gt;</p>\n", Html.Of(new Document().Text("<b>")));
    }
}
