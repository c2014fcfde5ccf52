using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>Reads a table of all N time samples. Every cell is checked at once, and made exact only when it is read.</summary>
internal static partial class SampleTable
{
    private const int RowsInABlock = 1 << 14;

    // Doubles that are all below this may hide samples that underflowed.
    private const double Tiny = 1e-200;

    public static SignalInput Read(byte[] text, string name, ReadOptions options)
    {
        Plan? given = options.LacksLength && options.K is not null ? null : options.ToPlan();
        if (JsonObject().IsMatch(Encoding.UTF8.GetString(text, 0, Math.Min(text.Length, 256))))
        {
            throw new InputException("this is JSON with named fields, and samples are read from a table or a plain list; save them as CSV");
        }

        var table = Table.Read(text, new(given?.N, OfTones: false, options.Columns));
        Plan plan = given ?? (options with { N = Length(table) }).ToPlan();
        var cells = new CellValues(table.Grid, plan.N, options.Warn);
        Layout layout = table.NamedLayout() ?? HeaderlessLayout.Of(table, cells);
        table.RequireWidth(layout);
        int firstIndex = 0;
        if (options.Columns is null && table.Header is { HasRowLabels: true } && (layout[Column.Index] ?? layout[Column.Time]) is null)
        {
            // R counts its rows from 1. Labels that count nothing must be times.
            bool counts = RowOrder.LooksLikeIndex(cells, 0);
            firstIndex = counts && Enumerable.Range(0, table.Grid.Rows).All(row => table.Grid[row, 0] == $"{row + 1}") ? 1 : 0;
            layout = new([counts ? Column.Index : Column.Time, .. layout.Columns.Skip(1)]);
        }

        var values = new RowValues(cells, layout);
        Complex[] plain = CheckRows(values, table.Grid.Rows);
        int[]? order = Order(cells, layout, plan.N, firstIndex);
        Overloads.Warn(plain, row => $"line {table.Grid.LineOf(row)}", options.Warn);
        double error = values.RoundingError();
        bool doublesServe = options.AllowsRounding
            && !MemoryMarshal.Cast<Complex, double>(plain.AsSpan()).Contains(double.NaN)
            && Array.Exists(plain, z => z.Magnitude > Tiny);
        Signal signal = doublesServe ? OfDoubles(plain, order, error) : OfRows(values, name, plain, order, error);
        return new(plan, signal)
        {
            Columns = layout.Columns,
            Reading = $"{plan.N} samples, as {layout.Words}",
            Skipped = table.Skipped.Words,
            IsReal = Enumerable.Range(0, plain.Length).All(row => double.IsNaN(plain[row].Real) ? values.TryExact(row) is { IsReal: true } : plain[row].Imaginary == 0),
            Rate = SampleRate.Of(table, cells, layout),
            LooksRounded = HasDecimals(table.Grid, layout),
        };
    }

    // With no length to count the rows against, a header that reads as a row would silently become a sample.
    private static ulong Length(Table table)
    {
        Grid grid = table.Grid;
        if (grid.Rows == 0)
        {
            throw new InputException("the file has no samples");
        }

        string[] first = [.. Enumerable.Range(0, grid.WidthOf(0)).Select(column => grid[0, column])];
        bool HasPoint(int row) => grid.Bytes(grid.At(row, 0)).ContainsAny(".eE"u8);
        bool numbered = first.Index().All(cell => cell.Item == $"{cell.Index}") && Enumerable.Range(1, grid.Rows - 1).All(HasPoint);
        return table.Header is null && (numbered || first.All(cell => cell.All(char.IsLetter) && !MissingValues.IsWord(cell)))
            ? throw new InputException(
                $"line {grid.LineOf(0)}: {UserText.Quote(string.Join(',', first))} may be a header or a sample, so N may be {grid.Rows - 1} or {grid.Rows}. "
                + "Give the length, and delete the line if it is a header",
                Remedy.GiveLength)
            : (ulong)grid.Rows;
    }

    private static int Row(int[]? order, ulong n) => order is null ? (int)n : order[n];

    // This keeps no hold on the text, which is several times the size of the doubles.
    private static Signal OfDoubles(Complex[] plain, int[]? order, double error)
    {
        Complex Rounded(ulong n) => plain[Row(order, n)];
        return Signal.FromFunction((ulong)plain.Length, Signal.FromDoubles((ulong)plain.Length, Rounded).Sample, Rounded, error);
    }

    private static Signal OfRows(RowValues values, string name, Complex[] plain, int[]? order, double error) => Signal.FromFunction(
        (ulong)plain.Length,
        n => InputException.At(name, () => values.Exact(Row(order, n))),
        n => plain[Row(order, n)] is var z && !double.IsNaN(z.Real) ? z : InputException.At(name, () => values.Rounded(Row(order, n))),
        error);

    // The doubles of each row that is written in plain decimals, and NaN for any other.
    private static Complex[] CheckRows(RowValues values, int rows)
    {
        Complex[] plain = GC.AllocateUninitializedArray<Complex>(rows);
        int blocks = (rows + RowsInABlock - 1) / RowsInABlock;
        InputException?[] faults = Cores.Map(blocks, blocks > 1, block =>
        {
            try
            {
                for (int row = block * RowsInABlock, end = Math.Min(rows, row + RowsInABlock); row < end; row++)
                {
                    plain[row] = values.Plain(row) ?? Complex.NaN;
                }

                return null;
            }
            catch (InputException fault)
            {
                return fault;
            }
        });
        return Array.Find(faults, fault => fault is not null) is { } first ? throw first : plain;
    }

    private static int[]? Order(CellValues cells, Layout layout, ulong n, int firstIndex)
    {
        int[]? byIndex = layout[Column.Index] is { } index ? RowOrder.ByIndex(cells, index, n, firstIndex) : null;
        RequireCount(cells.Grid, n);
        int[]? byTime = layout[Column.Time] is { } time ? RowOrder.ByTime(cells, time) : null;
        return byIndex is null || byTime is null || byIndex.AsSpan().SequenceEqual(byTime)
            ? byIndex ?? byTime
            : throw Layout.Unsettled("the columns n and t put the rows in different orders");
    }

    public static void RequireCount(Grid grid, ulong n)
    {
        ulong rows = (ulong)grid.Rows;
        if (rows != n)
        {
            string hint = rows > 1 && (ulong)grid.Width == n ? "; its samples seem to run across, so transpose it"
                : rows == n + 1 && grid[0, 0] == "0" ? "; if the first row is pandas' header, save with header=False"
                : rows < n ? $"; missing: {n - rows}"
                : "";
            throw new InputException($"the file has {rows} samples and N is {n}{hint}");
        }
    }

    private static bool HasDecimals(Grid grid, Layout layout)
    {
        int[] columns = [.. Enumerable.Range(0, layout.Columns.Count).Where(c => layout.Columns[c] >= Column.Value)];
        return Enumerable.Range(0, grid.Rows).Any(row => columns.Any(c =>
            grid.Bytes(grid.At(row, c)).ContainsAny(".eE"u8) && Fractional().IsMatch(grid[row, c])));
    }

    [GeneratedRegex(@"\.\d*[1-9]|\d ?[eE]-\d")]
    private static partial Regex Fractional();

    [GeneratedRegex(@"^[\s\[]*\{\s*""[^""]*""\s*:")]
    private static partial Regex JsonObject();
}
