using System.Runtime.CompilerServices;

namespace Workbench.Formats;

/// <summary>The data rows of a table, as cells of its text. A row may be short of cells at its end.</summary>
internal sealed class Grid
{
    private readonly List<Cell> cells;
    private readonly List<int> rowStarts;
    private readonly List<Line> lines;
    private bool? isAllReal;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Grid(TableText text, List<Line> lines, Separator separator)
    {
        (Text, this.lines, Separator) = (text, lines, separator);
        (cells, rowStarts) = ([], new(lines.Count + 1) { 0 });
        foreach (Line line in lines)
        {
            separator.Split(text.Bytes, line, cells);
            int count = cells.Count - rowStarts[^1];
            if (rowStarts.Count == 1)
            {
                cells.EnsureCapacity((int)Math.Min((long)count * lines.Count, text.Bytes.Length) + 1);
            }

            (Width, LeastWidth) = (Math.Max(Width, count), Math.Min(LeastWidth, count));
            rowStarts.Add(cells.Count);
        }
    }

    public TableText Text { get; }

    public Separator Separator { get; }

    public int Rows => lines.Count;

    /// <summary>The most cells in any row.</summary>
    public int Width { get; }

    public bool IsRectangular => LeastWidth >= Width;

    /// <summary>Whether the first row ends in a mark, so that it has empty cells past <see cref="Width"/>.</summary>
    public bool HasBlankEnds => Rows > 0 && !Separator.IsSpaces && Text[lines[0]].TrimEnd(' ').EndsWith(Separator.Mark);

    /// <summary>The cells, row by row.</summary>
    public IEnumerable<(int Row, Cell Cell)> Cells =>
        Enumerable.Range(0, Rows).SelectMany(row => Enumerable.Range(0, WidthOf(row)).Select(column => (row, At(row, column))));

    private int LeastWidth { get; } = int.MaxValue;

    // All the text from the first row to the last. One look at it often saves a look at each cell.
    private ReadOnlySpan<byte> Stretch => lines.Count == 0 ? [] : Text.Bytes.AsSpan(lines[0].Start..(lines[^1].Start + lines[^1].Length));

    public string this[int row, int column] => Text[At(row, column)];

    public int WidthOf(int row) => rowStarts[row + 1] - rowStarts[row];

    public int LineOf(int row) => lines[row].Number;

    public Cell At(int row, int column) => column < WidthOf(row) ? cells[rowStarts[row] + column] : default;

    public bool IsBlank(int column) => Enumerable.Range(0, Rows).All(row => At(row, column).Length == 0);

    public Span<byte> Bytes(Cell cell) => Text.Bytes.AsSpan(cell.Start, cell.Length);

    public bool HasCommaInCell()
    {
        bool mayHave = Separator == Separator.Comma ? Stretch.ContainsAny((byte)'"', (byte)'(') : Stretch.Contains((byte)',');
        return mayHave && cells.Exists(cell => Bytes(cell).Contains((byte)','));
    }

    /// <summary>Whether every cell is written with the characters of a real decimal alone.</summary>
    public bool IsAllReal() => isAllReal ??= PlainNumbers.AreReal(Stretch) || cells.TrueForAll(cell => PlainNumbers.IsReal(Bytes(cell)));

    /// <summary>The same lines, parted another way.</summary>
    public Grid With(Separator separator) => new(Text, lines, separator);

    /// <summary>A single row as a single column.</summary>
    public Grid Transposed() => new(Text, cells.ConvertAll(cell => new Line(lines[0].Number, cell.Start, cell.Length)), Separator.None);

    /// <summary>A column of tuples such as (a,b) as a column for each part; otherwise null.</summary>
    public Grid? Unpacked()
    {
        bool IsPair(Cell cell) => Bytes(cell) is [(byte)'(', .., (byte)')'] && Bytes(cell).Contains((byte)',');
        if (Width != 1 || !IsRectangular || !cells.TrueForAll(IsPair))
        {
            return null;
        }

        Line Unbracketed(Cell cell, int row) => new(LineOf(row), cell.Start + 1, cell.Length - 2);
        var inside = new Grid(Text, [.. cells.Select(Unbracketed)], Separator.Comma);
        return inside.Width > 1 ? inside : null;
    }
}
