using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>
/// A table's cells, with its separator and its header decided once, from the whole file. Where two ways of parting
/// the lines fit and give different numbers, it is refused.
/// </summary>
internal sealed partial class Table
{
    private readonly IReadOnlyList<Column>? given;
    private readonly bool ofTones;

    public Table(byte[] bytes, ulong n, bool ofTones, IReadOnlyList<Column>? given)
    {
        (this.given, this.ofTones) = (given, ofTones);
        if (given is not null && new Layout(given).Fault(ofTones) is { } fault)
        {
            throw new InputException($"the columns as named do not fit: {fault}", Remedy.NameColumns);
        }

        var text = new TableText(bytes);
        Separator separator = text.Declared ?? Separator.ShownBy(text);
        var preamble = new Preamble(text, separator, ofTones, n, given);
        text.Lines.RemoveRange(0, preamble.Length);
        Grid grid = new(text, text.Lines, separator);
        Grid? other = OtherParting(grid);
        Header = preamble.HeaderFor(grid.Width, other?.Width ?? grid.Width, grid.Unpacked()?.Width ?? grid.Width);
        int? width = given?.Count ?? Header?.Names.Length;
        bool oneRow = !ofTones && grid.Rows == 1 && n > 1;
        grid = other is null ? grid : Choose(grid, other, oneRow ? (int)Math.Min(n, int.MaxValue) : width);
        DecimalCommas.Replace(grid);
        grid = oneRow && grid.Width > 1 ? grid.Transposed() : grid;
        Grid = width == 1 ? grid : grid.Unpacked() ?? grid;
    }

    public Grid Grid { get; }

    public Header? Header { get; private set; }

    /// <summary>The layout that the user or the header gives; null if neither does.</summary>
    public Layout? NamedLayout()
    {
        if (given is not null)
        {
            return new(given);
        }

        if (Header is null || Header.IsNumbered)
        {
            return null;
        }

        // R, and pandas on a screen, give no place in the header to the row labels.
        if (!ofTones && Grid.Separator.IsSpaces && Grid.IsRectangular && Grid.Width == Header.Names.Length + 1)
        {
            Header = Header with { Names = ["", .. Header.Names] };
        }

        // A spreadsheet may leave a column wholly blank.
        bool IsBlank(string name, int c) => name == "" && Enumerable.Range(0, Grid.Rows).All(row => Grid.At(row, c).Length == 0);
        Header = Header with { Names = [.. Header.Names.Select((name, c) => IsBlank(name, c) ? "remarks" : name)] };
        (Layout? layout, string? fault) = Header.Interpret(ofTones);
        return layout ?? throw Layout.Unsettled($"line {Header.Line}: in the header, {fault}");
    }

    /// <summary>Checks that no row has cells which the layout would leave unread.</summary>
    public void RequireWidth(Layout layout)
    {
        int columns = layout.Columns.Count;
        if (Grid.Width > columns)
        {
            int row = Enumerable.Range(0, Grid.Rows).First(r => Grid.WidthOf(r) > columns);
            throw Layout.Unsettled(
                $"line {Grid.LineOf(row)}: the row has {Grid.WidthOf(row)} cells and the table is read as {layout.Words}; quote any decimal comma, or else");
        }
    }

    // The rival way to part the same lines, if there is one: commas as decimal marks, or signs as operators.
    private static Grid? OtherParting(Grid grid)
    {
        if (grid.Separator == Separator.Comma)
        {
            bool decimals = grid.Width == 2 && Enumerable.Range(0, grid.Rows).All(row => IsCommaDecimal(grid, row));
            return decimals ? grid.With(Separator.None) : null;
        }

        // Plain numbers in full rows need no second look: nobody writes 2 -1 for 1.
        if (!grid.Separator.IsSpaces || grid.Width < 2 || (grid.IsRectangular && grid.IsAllReal()))
        {
            return null;
        }

        Grid joined = grid.With(grid.Separator with { SignsStartCells = false });
        return Enumerable.Range(0, grid.Rows).All(row => joined.WidthOf(row) == grid.WidthOf(row)) ? null : joined;
    }

    private static bool IsCommaDecimal(Grid grid, int row)
    {
        (Cell whole, Cell fraction) = (grid.At(row, 0), grid.At(row, 1));
        bool adjacent = grid.WidthOf(row) == 1 || fraction.Start == whole.Start + whole.Length + 1;
        return adjacent && CommaDecimal().IsMatch(grid.WidthOf(row) == 1 ? grid[row, 0] : $"{grid[row, 0]},{grid[row, 1]}");
    }

    // Chooses between more cells and fewer.
    private Grid Choose(Grid parted, Grid joined, int? width)
    {
        bool Fits(Grid grid) => grid.IsRectangular && (width is null ? grid.Width >= (ofTones ? 2 : 1) : grid.Width == width);
        if (!Fits(joined) || !Fits(parted))
        {
            bool raggedNumbers = width is null && parted.Separator == Separator.Comma;
            return raggedNumbers && !ofTones ? throw CommaDoubt(parted) : Fits(joined) ? joined : parted;
        }

        bool counts = !ofTones && RowOrder.LooksLikeIndex(new CellValues(parted, 1, null), 0);
        if (parted.Separator == Separator.Comma)
        {
            bool same = Enumerable.Range(0, parted.Rows).All(row => parted[row, 1] == "0");
            return counts || same ? parted : throw CommaDoubt(parted);
        }

        // An imaginary part is no column of its own, as in 1.5 -2j.
        bool imaginary = Enumerable.Range(0, parted.Rows).All(row => parted[row, parted.Width - 1] is [.., 'i' or 'j' or 'I']);
        return imaginary && parted.Width == joined.Width + 1 && !(counts && joined.Width == 1) ? joined
            : counts && !imaginary && parted.Width == 2 ? parted
            : throw Layout.Unsettled(
                $"line {parted.LineOf(0)}: the space before a sign may part two columns, or may lie within one expression");
    }

    private static InputException CommaDoubt(Grid grid) =>
        Layout.Unsettled($"line {grid.LineOf(0)}: the commas may be decimal marks in one column of values, or may part re from im");

    [GeneratedRegex(@"^[-−]?\d+(,\d+)?([eE][-+]?\d+)?$")]
    private static partial Regex CommaDecimal();
}
