using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>Lines that can be parted into cells in two ways. Where both fit and give different numbers, the table is refused.</summary>
internal static partial class Partings
{
    /// <summary>The rival way to part the same lines, if there is one: commas as decimal marks, or signs as operators.</summary>
    public static Grid? Rival(Grid grid)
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

    /// <summary>Chooses between more cells and fewer, given the width if it is known.</summary>
    public static Grid Choose(Grid parted, Grid joined, int? width, bool ofTones)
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

    private static bool IsCommaDecimal(Grid grid, int row)
    {
        (Cell whole, Cell fraction) = (grid.At(row, 0), grid.At(row, 1));
        bool adjacent = grid.WidthOf(row) == 1 || fraction.Start == whole.Start + whole.Length + 1;
        return adjacent && CommaDecimal().IsMatch(grid.WidthOf(row) == 1 ? grid[row, 0] : $"{grid[row, 0]},{grid[row, 1]}");
    }

    private static InputException CommaDoubt(Grid grid) =>
        Layout.Unsettled($"line {grid.LineOf(0)}: the commas may be decimal marks in one column of values, or may part re from im");

    [GeneratedRegex(@"^[-−]?\d+(,\d+)?([eE][-+]?\d+)?$")]
    private static partial Regex CommaDecimal();
}
