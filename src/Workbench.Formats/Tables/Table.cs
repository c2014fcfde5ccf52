namespace Workbench.Formats;

/// <summary>A table, with every line accounted for: it is a row of data, the header, or skipped as harmless.</summary>
internal sealed record Table(TableKind Kind, Grid Grid, Header? Header, SkippedLines Skipped)
{
    public static Table Read(byte[] bytes, TableKind kind)
    {
        if (kind.Columns is { } given && new Layout(given).Fault(kind.OfTones) is { } fault)
        {
            throw new InputException($"the columns as named do not fit: {fault}", Remedy.NameColumns);
        }

        var text = new TableText(bytes);
        SkippedLines.RequireNoFactor(text);
        Separator separator = text.Declared ?? Separator.ShownBy(text);
        List<Line> above = text.TakeLines(new FirstRow(text, separator, kind).Find());
        List<(int Number, string Text)> prose = [.. text.Comments.Concat(above.Select(line => (line.Number, text[line]))).Order()];
        if (kind.Columns is null)
        {
            SkippedLines.RequireNoScale(prose);
        }

        Grid parted = new(text, text.Lines, separator);
        Grid? joined = Partings.Rival(parted);
        int[] widths = [parted.Width, joined?.Width ?? parted.Width, parted.Unpacked()?.Width ?? parted.Width];
        Header? header = new Preamble(text, above, separator, kind.OfTones).HeaderFor(widths);
        prose.RemoveAll(line => header?.Covers(line.Number) == true);

        Grid grid = Shaped(parted, joined, kind.Columns?.Count ?? header?.Names.Length, kind);
        return new(kind, grid, header?.FittedTo(grid, kind.OfTones), new(prose));
    }

    /// <summary>The layout that the user or the header gives; null if neither does.</summary>
    public Layout? NamedLayout()
    {
        if (Kind.Columns is not null || Header is null or { IsNumbered: true })
        {
            return Kind.Columns is null ? null : new(Kind.Columns);
        }

        (Layout? layout, string? fault) = Header.Interpret(Kind.OfTones);
        return layout is null ? throw Layout.Unsettled($"line {Header.Line}: in the header, {fault}")
            : Header.Rival is { } rival ? throw Layout.Unsettled($"lines {rival} and {Header.Line} name the columns differently")
            : layout;
    }

    /// <summary>Checks that no row has cells which the layout would leave unread.</summary>
    public void RequireWidth(Layout layout)
    {
        int columns = layout.Columns.Count;
        if (Grid.Width > columns)
        {
            int row = Enumerable.Range(0, Grid.Rows).First(r => Grid.WidthOf(r) > columns);
            throw Layout.Unsettled($"line {Grid.LineOf(row)}: the row has {Grid.WidthOf(row)} cells and the table is read as {layout.Words}; "
                + "quote any decimal comma, or else");
        }
    }

    // The cells as they will be read: parted one way, with decimal points, a sample to a row, and pairs taken apart.
    private static Grid Shaped(Grid parted, Grid? joined, int? width, TableKind kind)
    {
        bool runsAcross = !kind.OfTones && parted.Rows == 1 && kind.N != 1 && (kind.N is not null || width is null or 1);
        int? cellsInALine = !runsAcross ? width : kind.N is { } n ? (int)Math.Min(n, int.MaxValue) : null;
        Grid cells = joined is null ? parted : Partings.Choose(parted, joined, cellsInALine, kind.OfTones);
        DecimalCommas.Replace(cells);
        Grid rows = runsAcross && cells.Width > 1 ? cells.Transposed() : cells;
        return width == 1 ? rows : rows.Unpacked() ?? rows;
    }
}
