using System.Text.RegularExpressions;

namespace Workbench.Cli;

/// <summary>Reads tables of tones and of time samples. A header may name the columns in any order and letter case.</summary>
internal static partial class SignalTables
{
    private const int TitleRows = 20;

    private static readonly string[] FrequencyNames = ["f", "freq", "frequency", "tone", "bin"];
    private static readonly string[] IndexNames = ["n", "index", "t", "time"];
    private static readonly string[] ValueNames = ["coefficient", "coeff", "coef", "c", "amplitude", "value", "sample", "x", "x[f]", "x[n]"];
    private static readonly string[] RealNames = ["re", "real"];
    private static readonly string[] ImaginaryNames = ["im", "imag", "imaginary"];
    private static readonly string[] IgnoredNames = ["", "note", "notes", "remark", "remarks", "comment", "comments"];

    public static Signal Tones(string text, Plan plan)
    {
        (List<Row> rows, char delimiter) = Table.Split(NumpyHeader().Replace(text, "$1"));
        Columns? named = TakeHeader(rows, FrequencyNames, plan.N);
        if (named is null && rows.Count == 0)
        {
            throw new InputException("the file has no rows of f,coefficient");
        }

        Columns columns = named ?? (rows[0].Cells.Length == 3 && delimiter != ',' ? new(0, 1, 2, 3) : new(0, 1, null, 2));
        int key = columns.Key ?? throw new InputException("the header has no column f for the frequencies");
        var tones = new ToneList(plan);
        rows.ForEach(row => row.At(() => tones.Add(Cell(row, key), columns.Read(row, plan.N))));
        return tones.ToSignal();
    }

    /// <summary>All N samples, and whether any is written as a decimal, which suggests rounding.</summary>
    public static (Signal Signal, bool HasDecimals) Samples(string text, ulong n)
    {
        (List<Row> rows, char delimiter) = Table.Split(NumpyHeader().Replace(text, "$1"));
        Columns columns = TakeHeader(rows, IndexNames, n) ?? Unnamed(rows, delimiter, n);
        Dictionary<ulong, Cyclotomic> samples = [];
        foreach (Row row in rows)
        {
            row.At(() =>
            {
                ulong index = columns.Key is { } key ? Values.Whole(Cell(row, key)) : (ulong)samples.Count;
                return columns.Key is not null && index >= n ? throw new InputException($"the sample {index} is outside [0, {n}); samples count from 0")
                    : samples.TryAdd(index, columns.Read(row, n)) ? index
                    : throw new InputException($"the sample {index} is a duplicate: it is given twice");
            });
        }

        if ((ulong)samples.Count != n)
        {
            string which = columns.Key is not null ? $"; the sample {Enumerable.Range(0, samples.Count + 1).First(i => !samples.ContainsKey((ulong)i))} is missing"
                : (ulong)samples.Count < n ? $"; missing: {n - (ulong)samples.Count}" : "";
            throw new InputException($"the file has {samples.Count} samples and N is {n}{which}");
        }

        return (Signal.FromSamples(Enumerable.Range(0, samples.Count).Select(i => samples[(ulong)i])), rows.Exists(row => row.Cells.Any(Decimal().IsMatch)));
    }

    private static string Cell(Row row, int column) => column < row.Cells.Length && row.Cells[column] != ""
        ? row.Cells[column]
        : throw new InputException($"column {column + 1} is empty");

    // Removes any title rows and the header, and returns the columns that the header names.
    private static Columns? TakeHeader(List<Row> rows, string[] keyNames, ulong n)
    {
        int firstData = rows.Take(TitleRows).TakeWhile(row => !IsData(row, n)).Count();
        for (int i = firstData - 1; i >= 0; i--)
        {
            string[] names = [.. rows[i].Cells.Select(cell => cell.ToLowerInvariant())];
            int? Find(string[] spellings) => Array.FindIndex(names, spellings.Contains) is var at and >= 0 ? at : null;
            (int? key, int? imaginary) = (Find(keyNames), Find(ImaginaryNames));
            if ((Find(RealNames) ?? Find(ValueNames)) is { } value)
            {
                if (Enumerable.Range(0, names.Length).FirstOrDefault(c => !IgnoredNames.Contains(names[c]) && c != key && c != value && c != imaginary, -1) is var extra and >= 0)
                {
                    throw new InputException($"line {rows[i].Line}: unknown or repeated column {InputException.Quote(rows[i].Cells[extra])}; the columns are {keyNames[0]} and either a value or re and im");
                }

                rows.RemoveRange(0, i + 1);
                return new(key, value, imaginary, names.Length);
            }

            if (names.Length == 1 && (key ?? imaginary) is not null)
            {
                throw new InputException($"line {rows[i].Line}: the header has no column for the values");
            }
        }

        // Without a header, a row with a number in it may be mistyped data, and must not be dropped as a title.
        rows.RemoveRange(0, rows.Take(firstData).TakeWhile(row => row.Cells.All(cell => cell == "" || (char.IsLetter(cell[0]) && !IsValue(cell, n)))).Count());
        return null;
    }

    private static bool IsData(Row row, ulong n) => row.Cells.All(cell => cell == "" || IsValue(cell, n));

    private static bool IsValue(string cell, ulong n)
    {
        try
        {
            return Cyclotomic.Parse(cell, n) is not null;
        }
        catch (Exception e) when (e is ExpressionException or LimitExceededException)
        {
            return e is LimitExceededException;
        }
    }

    private static Columns Unnamed(List<Row> rows, char delimiter, ulong n)
    {
        int width = rows.Count == 0 ? 1 : rows.Max(row => row.Cells.Length);
        if (width != 2)
        {
            return width == 1 ? new(null, 0, null, 1) : new(0, 1, 2, 3);
        }

        // Real parts are never this close to a count of the rows, unless by design; a header settles that case.
        int indices = rows.Select(row => ulong.TryParse(row.Cells[0], out ulong i) && i <= n ? i : ulong.MaxValue).Where(i => i != ulong.MaxValue).Distinct().Count();
        if (indices >= Math.Max(Math.Min(rows.Count, 3), (rows.Count * 9 / 10) - 1))
        {
            return new(0, 1, null, 2);
        }

        if (delimiter == ',' && rows.TrueForAll(row => CommaDecimal().IsMatch(string.Join(',', row.Cells)))
            && rows.Find(row => row.Cells is [_] or ["-0", _] or [_, ['0', _, ..]] or ["0", { Length: > 3 }]) is { } doubtful)
        {
            throw new InputException($"line {doubtful.Line}: the commas may be decimal marks or may separate re from im; add a header re,im, or write decimals with a point");
        }

        return new(null, 0, 1, 2);
    }

    [GeneratedRegex(@"\.\d*[1-9]|\d[eE]-\d")]
    private static partial Regex Decimal();

    [GeneratedRegex(@"^[-−]?\d+(,\d+([eE][-+]?\d+)?)?$")]
    private static partial Regex CommaDecimal();

    [GeneratedRegex(@"^\([\d.]+\)$")]
    private static partial Regex Bracketed();

    // NumPy writes its header as a comment.
    [GeneratedRegex(@"^# *((?:(?:f|n|re|im|real|imag|value|coefficient)\b[,;\t ]*){2,3})$", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex NumpyHeader();

    private sealed record Columns(int? Key, int Value, int? Imaginary, int Width)
    {
        public Cyclotomic Read(Row row, ulong n)
        {
            if (row.Cells.Length > Width)
            {
                throw new InputException($"the row has {row.Cells.Length} cells and the table {Width} columns; quote a decimal comma, or name the columns re and im in a header");
            }

            Cyclotomic Part(int column)
            {
                string cell = Cell(row, column);
                return InputException.At($"column {column + 1}", () => Bracketed().IsMatch(cell)
                    ? throw new InputException($"a spreadsheet writes a negative number as {InputException.Quote(cell)}; write a minus sign, or drop the brackets")
                    : Cyclotomic.Parse(cell, n));
            }

            return Imaginary is { } imaginary ? Part(Value) + (Cyclotomic.I * Part(imaginary)) : Part(Value);
        }
    }
}
