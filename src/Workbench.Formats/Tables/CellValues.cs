using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>The number in each cell of a table, exactly or as doubles. A fault names its line and its column.</summary>
internal sealed partial class CellValues(Grid grid, ulong n, Action<string>? warn)
{
    private readonly ConcurrentDictionary<long, Cyclotomic> expressions = [];

    public Grid Grid => grid;

    /// <summary>The value of a cell's text: an expression, or a pair (re,im).</summary>
    public static Cyclotomic Parse(string cell, ulong n, Action<string>? warn)
    {
        if (MissingValues.IsWord(cell))
        {
            throw MissingValues.Refusal(cell);
        }

        if (Bracketed().IsMatch(cell))
        {
            throw new InputException(
                $"a spreadsheet writes a negative number as {UserText.Quote(cell)}; write a minus sign, or drop the brackets");
        }

        if (BareExponent().IsMatch(cell))
        {
            throw new InputException(
                $"Fortran leaves out the E of a long exponent, as in {UserText.Quote(cell)}; write the E, or for a sum put spaces around the sign");
        }

        if (TwoNumbers().IsMatch(cell))
        {
            throw Layout.Unsettled($"{UserText.Quote(cell)} looks like two columns, where one is expected");
        }

        return Pair().Match(cell) is { Success: true } pair
            ? Cyclotomic.Read(pair.Groups[1].Value, n, warn) + (Cyclotomic.I * Cyclotomic.Read(pair.Groups[2].Value, n, warn))
            : Cyclotomic.Read(cell, n, warn);
    }

    /// <summary>Runs a step on the text of a cell that must not be empty.</summary>
    public T Read<T>(int row, int column, Func<string, T> step)
    {
        string text = grid[row, column];
        return InputException.At($"line {grid.LineOf(row)}", () => text == ""
            ? throw new InputException($"column {column + 1} is empty")
            : InputException.At($"column {column + 1}", () => step(text)));
    }

    public Cyclotomic Exact(int row, int column) =>
        PlainNumbers.TryRead(grid.Bytes(grid.At(row, column)), out _) ? Evaluate(row, column) : Expression(row, column);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex Rounded(int row, int column) =>
        PlainNumbers.TryRead(grid.Bytes(grid.At(row, column)), out Complex plain) ? plain : Expression(row, column).ToComplex();

    /// <summary>Checks a cell, and gives its doubles if it is a plain decimal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex? Plain(int row, int column)
    {
        if (PlainNumbers.TryRead(grid.Bytes(grid.At(row, column)), out Complex plain))
        {
            return plain;
        }

        Expression(row, column);
        return null;
    }

    // An expression is evaluated once, so it warns once.
    private Cyclotomic Expression(int row, int column)
    {
        long key = ((long)column << 32) + row;
        if (expressions.TryGetValue(key, out Cyclotomic? known))
        {
            return known;
        }

        Read(row, column, cell => MissingValues.IsMark(cell) ? throw MissingValues.Refusal(cell) : NotADate(cell));
        return expressions[key] = Evaluate(row, column);
    }

    private Cyclotomic Evaluate(int row, int column) => Read(row, column, text =>
        Parse(text, n, warn is null ? null : warning => warn($"line {grid.LineOf(row)}: column {column + 1}: {warning}")));

    // Some dates are also expressions: 2026-01-02 is 2023.
    private static string NotADate(string cell) => !DateOrTime().IsMatch(cell) ? cell : throw new InputException(
        $"{UserText.Quote(cell)} looks like a date or a time of day. If it is arithmetic, put it in brackets; "
        + "to take the rows as they stand, name the columns and skip this one",
        Remedy.NameColumns);

    [GeneratedRegex(
        """
        ^( \d{4} ([-/.]) \d\d? \2 \d\d?               # year first
         | \d\d? ([-/.]) \d\d? \3 (\d\d | \d{4})      # year last
         | (19|20)\d\d - (0[1-9] | 1[0-2])            # a month
         | \d\d? : \d\d [\d:.]*                       # a clock
         ) ($ | [T\ ] \d\d?: | \ ?[AP]M)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DateOrTime();

    [GeneratedRegex(@"^\([\d.]+\)$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"(^|[(,])\s*[-+]?\d?\.\d{3,}[-+][1-3]\d\d\s*($|[,)])")]
    private static partial Regex BareExponent();

    [GeneratedRegex(@"^[-+−]?[\d.]+([eE][-+]?\d+)?(\s+[-+−][\d.]+([eE][-+]?\d+)?)+$")]
    private static partial Regex TwoNumbers();

    [GeneratedRegex(@"^\(([^,]+),([^,]+)\)$")]
    private static partial Regex Pair();
}
