namespace Workbench.Formats;

/// <summary>Reads a table with a row for each tone.</summary>
internal static class ToneTable
{
    public static SignalInput Read(byte[] text, ReadOptions options)
    {
        Plan plan = options.ToPlan();
        var table = Table.Read(text, new(plan.N, OfTones: true, options.Columns));
        var cells = new CellValues(table.Grid, plan.N, options.Warn);
        Layout layout = table.NamedLayout() ?? Unnamed(table, cells);
        table.RequireWidth(layout);
        var values = new RowValues(cells, layout);
        var tones = new ToneList(plan);
        for (int row = 0; row < table.Grid.Rows; row++)
        {
            string frequency = cells.Read(row, layout[Column.Frequency]!.Value, cell => cell);
            InputException.At($"line {table.Grid.LineOf(row)}", () => TextValues.Frequency(frequency, plan.N));
            Cyclotomic coefficient = options.AllowsRounding
                ? values.TryExact(row) ?? Exactly(values.Rounded(row), table.Grid.LineOf(row))
                : values.Exact(row);
            InputException.At($"line {table.Grid.LineOf(row)}", () => tones.Add(frequency, coefficient));
        }

        string count = table.Grid.Rows == 1 ? "1 tone" : $"{table.Grid.Rows} tones";
        return new(plan, tones.ToSignal()) { Columns = layout.Columns, Reading = $"{count}, as {layout.Words}", Skipped = table.Skipped.Words };
    }

    // A tone is held exactly, so one that overflowed or lost its digits as a double would pass unnoticed.
    private static Cyclotomic Exactly(Complex z, int line) => z.Magnitude is > 1e-300 and < 1e300
        ? Cyclotomic.FromDouble(z.Real) + (Cyclotomic.I * Cyclotomic.FromDouble(z.Imaginary))
        : throw new LimitExceededException($"line {line}: the magnitude is outside the range of float arithmetic. Scale the signal.");

    private static Layout Unnamed(Table table, CellValues cells)
    {
        Grid grid = table.Grid;
        if (grid.Rows == 0)
        {
            throw new InputException("the file has no rows of f,coefficient");
        }

        if (table.Header is { } numbered)
        {
            throw Layout.Unsettled($"line {numbered.Line}: the header only numbers the columns");
        }

        // Between commas, three whole numbers may be a tone with a decimal comma.
        bool mayBeDecimal = grid.Separator == Separator.Comma
            && Enumerable.Range(0, grid.Rows).All(row =>
                !grid[row, 1].Contains('.') && grid[row, 2] is "" or [>= '0' and <= '9', ..] && !grid[row, 2].Contains('.'));
        if (grid.Width != 3 || mayBeDecimal)
        {
            return new([Column.Frequency, Column.Value]);
        }

        table.Skipped.RequireNoNames(grid);
        bool parts = Enumerable.Range(0, grid.Rows).All(row => cells.Exact(row, 1).IsReal && cells.Exact(row, 2).IsReal);
        return parts
            ? new([Column.Frequency, Column.Real, Column.Imaginary])
            : throw Layout.Unsettled("the table has three columns and no header, and the last two are not both real");
    }
}
