using System.Globalization;

namespace Workbench.Formats;

/// <summary>Columns that order the rows: an index, or an evenly spaced time. An order gives the row of each sample.</summary>
internal static class RowOrder
{
    /// <summary>Whether a column counts the rows, but for a few slips that would then be reported. Real parts never do.</summary>
    public static bool LooksLikeIndex(CellValues cells, int column)
    {
        int rows = cells.Grid.Rows, misses = 0, allowed = rows - Math.Max(Math.Min(rows, 3), (rows * 9 / 10) - 1);
        var seen = new bool[rows + 2];
        for (int row = 0; row < rows && misses <= allowed; row++)
        {
            if (Whole(cells, row, column) is { } i && i >= 0 && i < seen.Length && !seen[(int)i])
            {
                seen[(int)i] = true;
            }
            else
            {
                misses++;
            }
        }

        return misses <= allowed;
    }

    /// <summary>Whether a column only rises, only falls, or is evenly spaced in some order, as no part of a sparse signal is.</summary>
    public static bool LooksLikeTime(CellValues cells, int column)
    {
        int rows = cells.Grid.Rows;
        if (rows < 3)
        {
            return false;
        }

        double At(int row) => cells.Rounded(row, column).Real;

        // The first row is read first, so that a fault in it is the one reported.
        double start = At(0);
        int direction = At(1).CompareTo(start), next = 2;
        while (next < rows && At(next).CompareTo(At(next - 1)) is var step && (step == 0 || direction == 0 || step == direction))
        {
            direction = direction == 0 ? step : direction;
            next++;
        }

        return next == rows ? direction != 0 && (rows > 4 || IsEven(cells, column)) : MayBeShuffledTime(rows, At) && IsEven(cells, column);
    }

    /// <summary>The order given by an index that counts from <paramref name="first"/>.</summary>
    public static int[] ByIndex(CellValues cells, int column, ulong n, int first = 0)
    {
        Grid grid = cells.Grid;
        int[] order = new int[Math.Min(n, (ulong)grid.Rows + 1)];
        Array.Fill(order, -1);
        for (int row = 0; row < grid.Rows; row++)
        {
            double index = (Whole(cells, row, column) ?? cells.Read(row, column, TextValues.Whole)) - first;
            if (index < 0 || index >= n)
            {
                string fault = $"the sample {index + first} is outside [0, {n}), and samples count from 0";
                throw Layout.Unsettled($"line {grid.LineOf(row)}: {fault}; to take this column for a time t");
            }

            if (index < order.Length)
            {
                if (order[(int)index] >= 0)
                {
                    throw new InputException($"line {grid.LineOf(row)}: the sample {index} is a duplicate: it is given twice");
                }

                order[(int)index] = row;
            }
        }

        return Array.IndexOf(order, -1) is var missing and >= 0
            ? throw new InputException($"the file has {grid.Rows} samples and N is {n}; the sample {missing} is missing")
            : order;
    }

    /// <summary>The order given by a time, which must be evenly spaced to within its printed digits.</summary>
    public static int[] ByTime(CellValues cells, int column)
    {
        (double[] times, int[] order) = Sorted(cells, column);
        int? uneven = FirstUneven(cells, column, times, order);
        if (uneven is null || new TimeLine(times).AreRounded(LastPlace(cells, column, times, order)))
        {
            return order;
        }

        throw new InputException(
            $"line {cells.Grid.LineOf(order[uneven.Value])}: the times are not evenly spaced, so a sample may be missing or repeated; "
            + "to take the rows as they stand, name the columns and skip this one",
            Remedy.NameColumns);
    }

    /// <summary>The times in ascending order, and the worth of their last digit.</summary>
    public static (double[] Times, double LastPlace) Times(CellValues cells, int column)
    {
        (double[] times, int[] order) = Sorted(cells, column);
        return (times, LastPlace(cells, column, times, order));
    }

    private static double? Whole(CellValues cells, int row, int column)
    {
        try
        {
            return cells.Rounded(row, column) is { Imaginary: 0, Real: var x } && double.IsInteger(x) ? x : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    // In evenly spaced values no gap is below the range over the count. A few rows mostly show one that is, with no need to sort all.
    private static bool MayBeShuffledTime(int rows, Func<int, double> at)
    {
        int count = Math.Min(rows, 64 + (4 * (int)Math.Sqrt(rows)));
        double[] some = [.. Enumerable.Range(0, count).Select(i => at(rows / count * i)).Order()];
        return some.Zip(some.Skip(1), (a, b) => b - a).Min() > (some[^1] - some[0]) / rows / 2;
    }

    private static bool IsEven(CellValues cells, int column) =>
        Sorted(cells, column) is var (times, order) && FirstUneven(cells, column, times, order) is null;

    private static (double[] Times, int[] Order) Sorted(CellValues cells, int column)
    {
        var times = new double[cells.Grid.Rows];
        var order = new int[times.Length];
        bool ascending = true;
        for (int row = 0; row < times.Length; row++)
        {
            (times[row], order[row]) = (cells.Rounded(row, column).Real, row);
            ascending &= row == 0 || times[row] > times[row - 1];
        }

        if (!ascending)
        {
            Array.Sort(times, order);
        }

        return (times, order);
    }

    private static int? FirstUneven(CellValues cells, int column, double[] times, int[] order)
    {
        if (times.Length < 2)
        {
            return null;
        }

        double step = (times[^1] - times[0]) / (times.Length - 1), largest = Math.Max(-times[0], times[^1]);
        double allowed = Math.Min(step / 4, (2 * LastPlace(cells, column, times, order)) + (3e-7 * largest));
        (int worst, double widest, bool even) = (1, 0, step > 0);
        for (int i = 1; i < times.Length; i++)
        {
            even &= Math.Abs(times[i] - times[0] - (i * step)) <= allowed;
            double slip = Math.Abs(times[i] - times[i - 1] - step);
            (worst, widest) = slip > widest ? (i, slip) : (worst, widest);
        }

        return even ? null : worst;
    }

    // The largest times show the coarsest rounding. Several are asked, since one may end in zeros that were dropped.
    private static double LastPlace(CellValues cells, int column, double[] times, int[] order)
    {
        const int asked = 8;
        IEnumerable<int> ends = -times[0] > times[^1] ? order.Take(asked) : order.TakeLast(asked);
        return ends.Min(row => LastPlace(cells.Grid[row, column]));
    }

    // The worth of a decimal's last digit.
    private static double LastPlace(string text)
    {
        string[] parts = text.Split('e', 'E');
        int places = parts[0].Split('.') is [_, var fraction] ? fraction.TakeWhile(char.IsAsciiDigit).Count() : 0;
        int power = parts.Length == 2 && int.TryParse(parts[1], CultureInfo.InvariantCulture, out int exponent) ? exponent : 0;
        return Math.Pow(10, power - places);
    }
}
