using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>Decides whether the commas inside a table's cells are decimal marks, and if so makes them points.</summary>
internal static partial class DecimalCommas
{
    public static void Replace(Grid grid)
    {
        if (!grid.HasCommaInCell())
        {
            return;
        }

        (int Row, Cell Cell, string Text)[] numbers =
        [
            .. from place in grid.Cells
               where grid.Bytes(place.Cell).Contains((byte)',')
               let text = grid.Text[place.Cell]
               where BetweenDigits().IsMatch(text) && !Word().IsMatch(text)
               select (place.Row, place.Cell, text),
        ];

        // Semicolons are how a decimal-comma locale parts cells. Elsewhere (1,5) is a pair, and 1,234 needs another cell to settle it.
        bool semicolons = grid.Separator.Mark == ';';
        if (numbers.All(number => Tuple().IsMatch(number.Text) && (!semicolons || number.Text.Contains('.'))))
        {
            return;
        }

        int line = grid.LineOf(numbers[0].Row);
        if (!semicolons && numbers.All(number => GroupedByCommas().IsMatch(number.Text)))
        {
            throw new InputException(
                $"line {line}: in {UserText.Quote(numbers[0].Text)} the comma may be a decimal mark or a thousands separator; "
                + "write a point, or the digits alone");
        }

        foreach ((int row, Cell cell) in grid.Cells.Where(place => grid.Bytes(place.Cell).Contains((byte)'.')))
        {
            if (GroupedByPoints().IsMatch(grid.Text[cell]))
            {
                throw new InputException(
                    $"line {grid.LineOf(row)} has a point in a number and line {line} a comma, so one may be a thousands separator; "
                    + "use one decimal mark and no separators");
            }
        }

        foreach ((_, Cell cell, _) in numbers)
        {
            grid.Bytes(cell).Replace((byte)',', (byte)'.');
        }
    }

    [GeneratedRegex(@"\d,\d")]
    private static partial Regex BetweenDigits();

    [GeneratedRegex(@"^\(([^,]*,[^,]*|[-+]?[\d.]+(,[-+]?[\d.]+)*)\)(?<![ij]\))$")]
    private static partial Regex Tuple();

    [GeneratedRegex(@"^[-+−]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$")]
    private static partial Regex GroupedByPoints();

    [GeneratedRegex(@"^[-+−]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$")]
    private static partial Regex GroupedByCommas();

    // A word that no plain value has, as in a remark or in Mod(a,b).
    [GeneratedRegex(@"\b(?!sqrt|conj|zeta|exp|cos|sin)\p{L}{3,}", RegexOptions.IgnoreCase)]
    private static partial Regex Word();
}
