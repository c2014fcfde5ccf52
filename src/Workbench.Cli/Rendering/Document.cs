namespace Workbench.Cli;

/// <summary>How a line or a row reads. Colour only repeats what its words already say.</summary>
internal enum Mood
{
    Plain,
    Heading,
    Good,
    Warning,
    Bad,
}

/// <summary>A line of text, or a row of cells.</summary>
internal sealed record Line(Mood Mood, params string[] Cells);

/// <summary>A line alone, or a table under its header.</summary>
internal sealed record Block(Line First, List<Line>? Rows = null);

/// <summary>Output for people, built once and then shown as plain text, on a terminal, or as HTML.</summary>
internal sealed class Document
{
    private const int WidestPadding = 48;

    public List<Block> Blocks { get; } = [];

    public Document Heading(string text) => Text(text, Mood.Heading);

    public Document Text(string text, Mood mood = Mood.Plain)
    {
        Blocks.Add(new(new Line(mood, text)));
        return this;
    }

    public Document Table(string[] header, IEnumerable<Line> rows)
    {
        Blocks.Add(new(new Line(Mood.Heading, header), [.. rows]));
        return this;
    }

    public void WritePlain(TextWriter output)
    {
        foreach (Block block in Blocks)
        {
            if (block.Rows is null)
            {
                output.Write(block.First.Mood == Mood.Heading && !ReferenceEquals(block, Blocks[0]) ? "\n" : "");
                output.WriteLine(block.First.Cells[0]);
                continue;
            }

            List<Line> rows = [block.First, .. block.Rows];
            var widths = new int[block.First.Cells.Length];
            foreach (Line row in rows)
            {
                for (int c = 0; c + 1 < widths.Length; c++)
                {
                    widths[c] = Math.Max(widths[c], Math.Min(row.Cells[c].Length, WidestPadding));
                }
            }

            foreach (Line row in rows)
            {
                string text = "";
                for (int c = 0; c < widths.Length; c++)
                {
                    text += "  " + row.Cells[c].PadRight(widths[c]);
                }

                output.WriteLine(text.TrimEnd());
            }
        }
    }
}
