namespace Workbench.Formats;

/// <summary>A signal as a user gave it, with how it was read. Bad input throws <see cref="InputException"/>.</summary>
public sealed record SignalInput
{
    // The engine's limit on k.
    private const int MostTones = 4096;

    internal SignalInput(Plan plan, Signal signal) => (Plan, Signal) = (plan, signal);

    /// <summary>The plan.</summary>
    public Plan Plan { get; private init; }

    /// <summary>The signal.</summary>
    public Signal Signal { get; }

    /// <summary>The witness, if the signal came from JSON.</summary>
    public Witness? Witness { get; private init; }

    /// <summary>What each column was taken for, if the signal came from a table.</summary>
    public IReadOnlyList<Column>? Columns { get; internal init; }

    /// <summary>How a table or an array was read, such as "143 samples, as t and value".</summary>
    public string? Reading { get; internal init; }

    /// <summary>The titles and comments of a table, such as "lines 1 to 3, from 'Run 7'"; null if no line was skipped.</summary>
    public string? Skipped { get; internal init; }

    /// <summary>Whether the samples have the look of rounded numbers, which are not exactly sparse.</summary>
    public bool LooksRounded { get; internal init; }

    /// <summary>Whether the signal came as samples that are all real, so that a cosine is a pair of tones.</summary>
    public bool IsReal { get; internal init; }

    /// <summary>The samples in a second, if a column of times gives that. Times with no unit are taken for seconds.</summary>
    public double? Rate { get; internal init; }

    /// <summary>Reads a JSON signal, or a table of tones. If the options give no k, a table's is its number of tones.</summary>
    public static SignalInput FromTones(InputFile file, ReadOptions options) => InputException.At(file.Name, () =>
    {
        byte[] text = file.Utf8();
        bool json = text.AsSpan().TrimStart(" \t\n"u8) is [(byte)'{', ..] or [(byte)'/', (byte)'/' or (byte)'*', ..]
            || file.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        if (!json)
        {
            return WithOwnK(options.At(file.Name), given => ToneTable.Read(text, given));
        }

        Witness witness = options.Columns is null
            ? SignalFile.Parse(System.Text.Encoding.UTF8.GetString(text), options.At(file.Name))
            : throw new InputException("columns are named, but this is JSON and not a table");
        return new SignalInput(witness.Plan, witness.Signal) { Witness = witness };
    });

    /// <summary>Reads all N time samples from a table or a NumPy array. If the options give no length, N is their number.</summary>
    public static SignalInput FromSamples(InputFile file, ReadOptions options) => InputException.At(file.Name, () =>
        NpyArray.Is(file) ? NpyArray.Read(file, options.At(file.Name)) : SampleTable.Read(file.Utf8(), file.Name, options.At(file.Name)));

    /// <summary>Reads tones that are each written as <c>F=COEFFICIENT</c>. If the options give no k, it is their number.</summary>
    public static SignalInput FromAssignments(IEnumerable<string> tones, ReadOptions options) =>
        WithOwnK(options, given => Assigned(tones, given));

    private static SignalInput WithOwnK(ReadOptions options, Func<ReadOptions, SignalInput> read)
    {
        if (options.K is not null)
        {
            return read(options);
        }

        SignalInput input = read(options with { K = MostTones });
        return input with { Plan = (options with { K = Math.Max(input.Signal.Tones!.Count, 1) }).ToPlan() };
    }

    private static SignalInput Assigned(IEnumerable<string> tones, ReadOptions options)
    {
        Plan plan = options.ToPlan();
        var list = new ToneList(plan);
        foreach (string tone in tones)
        {
            string place = $"the tone {UserText.Quote(tone)}";
            InputException.At(place, () => tone.Split('=', 2) is [var f, var coefficient]
                ? list.Add(f, Cyclotomic.Read(coefficient, plan.N, options.At(place).Warn))
                : throw new InputException("expected F=COEFFICIENT, as in 67=1"));
        }

        return new(plan, list.ToSignal());
    }
}
