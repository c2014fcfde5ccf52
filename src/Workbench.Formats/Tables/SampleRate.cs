using System.Globalization;
using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>The samples in a second, from a column of evenly spaced times.</summary>
internal static partial class SampleRate
{
    /// <summary>The rate; null if there are no times, or their unit is not understood.</summary>
    public static double? Of(Table table, CellValues cells, Layout layout)
    {
        if (layout[Column.Time] is not { } column || table.Grid.Rows < 2)
        {
            return null;
        }

        double? unit = Unit(table.Header?.Names.ElementAtOrDefault(column) ?? "");
        (double[] times, double lastPlace) = RowOrder.Times(cells, column);
        return unit is null ? null : Shortest(new TimeLine(times), times[^1] - times[0], lastPlace, unit.Value);
    }

    // Printed times are rounded, so the rate is the shortest decimal that fits them about as well as any.
    private static double? Shortest(TimeLine line, double span, double lastPlace, double unit)
    {
        double measured = 1 / (line.BestStep * unit), least = line.Spread(line.BestStep);
        double allowed = (least <= lastPlace ? Math.Min(3 * least, lastPlace * (1 + 1e-6)) : 2 * least) + (1e-12 * span);
        double Rounded(int digits) => double.Parse(measured.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        bool Fits(double rate) => line.Spread(1 / (rate * unit)) <= allowed;
        return double.IsFinite(measured) ? Enumerable.Range(1, 17).Select(Rounded).FirstOrDefault(Fits, measured) : null;
    }

    // In seconds. Every word and number of the name must be accounted for, since one that is not may be a unit.
    private static double? Unit(string name)
    {
        (string words, double factor) = ColumnNames.WithoutFactor(name);
        if (StrayNumber().IsMatch(words))
        {
            return null;
        }

        double[] units = [.. ColumnNames.Words(words).Select(word => word switch
        {
            "ms" or "msec" or "milliseconds" => 1e-3,
            "us" or "µs" or "μs" or "usec" or "microseconds" => 1e-6,
            "ns" => 1e-9,
            "ps" => 1e-12,
            "min" => 60,
            "s" or "sec" or "secs" or "second" or "seconds" or "t" or "time" or "times" or "x" or "value" or "in" => 1,
            _ => double.NaN,
        })];
        return units.Aggregate(factor, (product, next) => product * next) is var seconds and > 0 and < 1e100 ? seconds : null;
    }

    // Any digit but those that number a column, as in t1 or Time 2 (s).
    [GeneratedRegex(@"^(?!\s*\p{L}+[ _]?\d(?![\d^*.eE⁻])\P{N}*$).*\p{N}")]
    private static partial Regex StrayNumber();
}
