using Spectre.Console;

namespace Workbench.Cli;

/// <summary>Draws a document on a terminal. Cells go in as text, never as markup.</summary>
internal static class RichText
{
    public static string Of(Document document)
    {
        using var output = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(output), Ansi = AnsiSupport.Detect });
        console.Profile.Width = Console.IsOutputRedirected || Console.WindowWidth < 20 ? 100 : Console.WindowWidth;
        foreach (Block block in document.Blocks)
        {
            if (block.Rows is null)
            {
                string gap = block.First.Mood == Mood.Heading && !ReferenceEquals(block, document.Blocks[0]) ? "\n" : "";
                console.Write(new Text($"{gap}{block.First.Cells[0]}\n", StyleOf(block.First.Mood)));
                continue;
            }

            var table = new Spectre.Console.Table().RoundedBorder().BorderColor(Color.Grey);
            table.AddColumns([.. block.First.Cells.Select(cell => new TableColumn(new Text(cell, StyleOf(Mood.Heading))))]);
            foreach (Row row in block.Rows)
            {
                table.AddRow(row.Cells.Select(cell => new Text(cell, StyleOf(row.Mood))));
            }

            console.Write(table);
        }

        return output.ToString();
    }

    private static Style StyleOf(Mood mood) => mood switch
    {
        Mood.Heading => new Style(decoration: Decoration.Bold),
        Mood.Good => new Style(Color.Green),
        Mood.Warning => new Style(Color.Olive),
        Mood.Bad => new Style(Color.Red),
        _ => Style.Plain,
    };
}
