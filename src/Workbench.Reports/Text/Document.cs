namespace Workbench.Reports;

/// <summary>How a line or a row reads. Colour only repeats what its words already say.</summary>
public enum Mood
{
    /// <summary>Neither good nor bad.</summary>
    Plain,

    /// <summary>A heading.</summary>
    Heading,

    /// <summary>As it should be.</summary>
    Good,

    /// <summary>Worth a second look.</summary>
    Warning,

    /// <summary>A failure.</summary>
    Bad,
}

/// <summary>A line of text, or a row of cells.</summary>
/// <param name="Mood">How it reads.</param>
/// <param name="Cells">Its text, which is never markup.</param>
public sealed record Row(Mood Mood, params IReadOnlyList<string> Cells);

/// <summary>A line alone, or a table under its header.</summary>
/// <param name="First">The line, or the header.</param>
/// <param name="Rows">The table's rows; null for a line.</param>
public sealed record Block(Row First, IReadOnlyList<Row>? Rows);

/// <summary>Output for people, built once and then shown as plain text, on a terminal, or as HTML.</summary>
public sealed class Document
{
    private const int WidestPadding = 48;

    private readonly List<Block> blocks = [];

    /// <summary>Its lines and tables, in order.</summary>
    public IReadOnlyList<Block> Blocks => blocks;

    /// <summary>Adds a heading.</summary>
    public Document Heading(string text) => Text(text, Mood.Heading);

    /// <summary>Adds a line.</summary>
    public Document Text(string text, Mood mood = Mood.Plain)
    {
        blocks.Add(new(new Row(mood, text), null));
        return this;
    }

    /// <summary>Adds a table, each of whose rows has a cell for each name of the header.</summary>
    public Document Table(IReadOnlyList<string> header, IEnumerable<Row> rows)
    {
        blocks.Add(new(new Row(Mood.Heading, header), new List<Row>(rows)));
        return this;
    }

    /// <summary>Adds all of another document.</summary>
    public Document Append(Document other)
    {
        blocks.AddRange(other.blocks);
        return this;
    }

    /// <summary>The document as plain text, with its columns aligned.</summary>
    public override string ToString()
    {
        var text = new System.Text.StringBuilder();
        foreach (Block block in blocks)
        {
            if (block.Rows is null)
            {
                text.Append(block.First.Mood == Mood.Heading && text.Length > 0 ? "\n" : "").Append(block.First.Cells[0]).Append('\n');
                continue;
            }

            List<Row> rows = [block.First, .. block.Rows];
            int[] widths = Widths(rows);
            rows.ForEach(row => text.Append(Aligned(row, widths)).Append('\n'));
        }

        return text.ToString();
    }

    private static int[] Widths(List<Row> rows)
    {
        var widths = new int[rows[0].Cells.Count];
        foreach (Row row in rows)
        {
            for (int c = 0; c + 1 < widths.Length; c++)
            {
                widths[c] = Math.Max(widths[c], Math.Min(row.Cells[c].Length, WidestPadding));
            }
        }

        return widths;
    }

    private static string Aligned(Row row, int[] widths)
    {
        string text = "";
        for (int c = 0; c < widths.Length; c++)
        {
            text += "  " + row.Cells[c].PadRight(widths[c]);
        }

        return text.TrimEnd();
    }
}
