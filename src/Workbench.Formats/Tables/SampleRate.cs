using System.Globalization;

namespace Workbench.Formats;

/// <summary>The samples in a second, from a column of evenly spaced times.</summary>
internal static class SampleRate
{
    /// <summary>The rate; null if there are no times, or their unit is not understood.</summary>
    public static double? Of(Table table, CellValues cells, Layout layout)
    {
        if (layout[Column.Time] is not { } column || table.Grid.Rows < 2 || Unit(table.Header?.Names.ElementAtOrDefault(column) ?? "") is not { } unit)
        {
            return null;
        }

        double[] times = [.. Enumerable.Range(0, table.Grid.Rows).Select(row => cells.Rounded(row, column).Real * unit)];
        Array.Sort(times);
        double span = times[^1] - times[0], measured = (times.Length - 1) / span;
        double Slip(double rate) => times.Select((time, i) => Math.Abs(time - times[0] - (i / rate))).Max();

        // Printed times are rounded, so the rate is the shortest decimal that fits them about as well as any.
        double allowed = (2 * Slip(measured)) + (1e-12 * span);
        IEnumerable<double> decimals = Enumerable.Range(1, 17)
            .Select(digits => double.Parse(measured.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
        return double.IsFinite(measured) ? decimals.First(rate => Slip(rate) <= allowed) : null;
    }

    // In seconds. Every word of the name must be accounted for, since one that is not may be a unit.
    private static double? Unit(string name)
    {
        double[] units = [.. ColumnNames.Words(name).Select(word => word switch
        {
            "ms" or "msec" or "milliseconds" => 1e-3,
            "us" or "µs" or "μs" or "usec" or "microseconds" => 1e-6,
            "ns" => 1e-9,
            "ps" => 1e-12,
            "min" => 60,
            "s" or "sec" or "secs" or "second" or "seconds" or "t" or "time" or "times" or "x" or "value" or "in" => 1,
            _ => double.NaN,
        })];
        return units.Aggregate(1.0, (product, factor) => product * factor) is var seconds && double.IsFinite(seconds) ? seconds : null;
    }
}
