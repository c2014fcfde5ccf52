namespace Workbench.Formats;

/// <summary>The role of each column of a table.</summary>
internal sealed class Layout(IReadOnlyList<Column> columns)
{
    public IReadOnlyList<Column> Columns => columns;

    /// <summary>The roles in words, as "t, re and im".</summary>
    public string Words
    {
        get
        {
            string[] names = [.. columns.Select(column => column == Column.Skip ? "a skipped column" : Names.Of(column))];
            return names.Length == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
        }
    }

    /// <summary>The place of a role, or null.</summary>
    public int? this[Column role]
    {
        get
        {
            for (int c = 0; c < columns.Count; c++)
            {
                if (columns[c] == role)
                {
                    return c;
                }
            }

            return null;
        }
    }

    /// <summary>A refusal that naming the columns would settle.</summary>
    public static InputException Unsettled(string cause) => new($"{cause}; name the columns", Remedy.NameColumns);

    /// <summary>Why these roles do not make a table of tones, or of samples; null if they do.</summary>
    public string? Fault(bool ofTones)
    {
        if (columns.Where(role => role != Column.Skip).GroupBy(role => role).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            return $"two columns are both {Names.Of(twice.Key)}";
        }

        Column[] parts = [.. columns.Where(role => role >= Column.Value).Order()];
        bool oneValue = parts is [Column.Value] or [Column.Real] or [Column.Real, Column.Imaginary]
            or [Column.Magnitude, Column.Radians or Column.Degrees];
        bool ordered = (this[Column.Index] ?? this[Column.Time]) is not null;
        return parts.Length == 0 ? "there is no column for the values"
            : !oneValue ? "the values need one column, or re and im, or mag with rad or deg"
            : ofTones && this[Column.Frequency] is null ? "there is no column f for the frequencies"
            : ofTones && ordered ? "n and t belong to samples, and this is read as a table of tones"
            : !ofTones && this[Column.Frequency] is not null ? "f belongs to tones, and this is read as a table of samples"
            : null;
    }
}
