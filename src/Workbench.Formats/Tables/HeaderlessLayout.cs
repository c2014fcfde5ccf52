namespace Workbench.Formats;

/// <summary>The layout of a table of samples that has no header, where only one fits.</summary>
internal static class HeaderlessLayout
{
    public static Layout Of(Table table, CellValues cells)
    {
        Grid grid = table.Grid;
        int[] filled = [.. Enumerable.Range(0, grid.Width).Where(column => !grid.IsBlank(column))];
        Column[] roles = Roles(table, cells, filled);
        var columns = new Column[Math.Max(grid.Width, roles.Length)];
        for (int i = 0; i < roles.Length; i++)
        {
            columns[i < filled.Length ? filled[i] : i] = roles[i];
        }

        return new(columns);
    }

    private static Column[] Roles(Table table, CellValues cells, int[] filled)
    {
        bool labelled = table.Header is { IsNumbered: true };
        if (filled.Length <= 1 && !labelled)
        {
            return [Column.Value];
        }

        if (filled.Length > 3)
        {
            SampleTable.RequireCount(table.Grid, table.Kind.N ?? (ulong)table.Grid.Rows);
            throw Layout.Unsettled($"the table has {filled.Length} columns and no header");
        }

        Column? order = labelled ? Column.Skip
            : table.Grid.Text.IsFromSox ? Column.Time
            : RowOrder.LooksLikeIndex(cells, filled[0]) ? Column.Index
            : null;
        if (order is { } role && filled.Length <= 2)
        {
            return [role, Column.Value];
        }

        if (order == Column.Time)
        {
            throw Layout.Unsettled("sox has written two channels. Mix them with its effect `remix -`, or take one as t,value,-");
        }

        if (order is null && filled.Length == 3)
        {
            throw Layout.Unsettled("the table has three columns and no header, and the first does not count the samples from 0");
        }

        RequireParts(cells, filled[^2..]);
        table.Skipped.RequireNoNames(table.Grid);
        return order is { } first ? [first, Column.Real, Column.Imaginary] : [Column.Real, Column.Imaginary];
    }

    // Two unnamed columns are re and im only if neither could be something else.
    private static void RequireParts(CellValues cells, int[] columns)
    {
        Grid grid = cells.Grid;
        foreach (int column in columns)
        {
            if (RowOrder.LooksLikeTime(cells, column))
            {
                throw Layout.Unsettled(
                    $"column {column + 1} is evenly spaced or only runs one way, so it may be a time t or a part of the values");
            }

            for (int row = grid.IsAllReal() ? grid.Rows : 0; row < grid.Rows; row++)
            {
                if (!PlainNumbers.IsReal(grid.Bytes(grid.At(row, column))) && !cells.Exact(row, column).IsReal)
                {
                    throw Layout.Unsettled($"line {grid.LineOf(row)}: column {column + 1} is not real, so the columns are not re and im");
                }
            }
        }
    }
}
