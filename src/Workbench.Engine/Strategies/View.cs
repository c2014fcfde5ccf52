namespace Workbench.Engine;

/// <summary>The spectrum folded into p bins, at each of the screen's shifts. A stage is a view whose size is a stage prime.</summary>
public abstract class View
{
    private protected View(Plan plan, IReadOnlyList<int> shifts, int size) => (Plan, Shifts, Size) = (plan, shifts, size);

    /// <summary>The number p of bins.</summary>
    public int Size { get; }

    /// <summary>The occupied bins by residue, each as it is when the enumeration reaches it.</summary>
    public IEnumerable<Bin> Bins
    {
        get
        {
            for (ulong r = 0; r < (ulong)Size; r++)
            {
                if (BinOf(r) is { } bin)
                {
                    yield return bin;
                }
            }
        }
    }

    internal Plan Plan { get; }

    internal IReadOnlyList<int> Shifts { get; }

    /// <summary>The bin that a frequency falls into, or null if it is empty.</summary>
    public abstract Bin? BinOf(ulong frequency);

    /// <summary>Takes a tone out of this view. Bins obtained before keep their values.</summary>
    public abstract void Subtract(Candidate candidate);
}

/// <summary>A view in one arithmetic.</summary>
internal class View<T> : View
{
    private readonly Source<T> source;

    // For each residue: its readings, or null where they are zero; and its bin, once that has been asked for.
    private readonly T[]?[] readings;
    private readonly Bin?[] bins;

    /// <summary>Computes the decimated DFT at each shift (Definition IV.3).</summary>
    public View(Plan plan, IReadOnlyList<int> shifts, int size, Source<T> source, Decimation<T> decimation)
        : base(plan, shifts, size)
    {
        this.source = source;
        readings = new T[size][];
        bins = new Bin?[size];
        Scale = (ulong)size;
        for (int s = 0; s < shifts.Count; s++)
        {
            foreach (Entry<T> entry in decimation.Transform((ulong)shifts[s], (ulong)size))
            {
                (readings[entry.Frequency] ??= Zeros())[s] = entry.Value;
            }
        }
    }

    public Source<T> Source => source;

    /// <summary>The readings are those that the tones would give in a view of this size.</summary>
    public ulong Scale { get; private set; }

    protected IReadOnlyList<T[]?> Readings => readings;

    public override Bin? BinOf(ulong frequency)
    {
        int r = (int)(frequency % (ulong)Size);
        return readings[r] is { } z ? bins[r] ??= NewBin(r, z) : null;
    }

    public override void Subtract(Candidate candidate)
    {
        ArgumentNullException.ThrowIfNull(candidate);
        ScaleToLength();
        (IArithmetic<T> arithmetic, ulong g) = (source.Arithmetic, candidate.Frequency);
        (T value, ulong size) = source.Take(candidate);
        T negative = arithmetic.Scale(value, -(BigInteger)(Plan.N / size));
        int r = (int)(g % (ulong)Size);
        T[] z = readings[r] is { } before ? [.. before] : Zeros();
        for (int s = 0; s < z.Length; s++)
        {
            z[s] = arithmetic.Combine([z[s], negative], [0, Modular.Multiply(g, (ulong)Shifts[s], Plan.N)]);
        }

        readings[r] = MayForget(z) ? null : z;
        bins[r] = null;
    }

    protected virtual Bin NewBin(int residue, T[] z) => new Bin<T>(this, residue, z);

    protected virtual bool MayForget(T[] z) => Array.TrueForAll(z, source.Arithmetic.IsZero);

    // At the scale of a view of size N, a tone has the same value whichever view it was read from.
    private void ScaleToLength()
    {
        if (Scale == Plan.N)
        {
            return;
        }

        Scale = Plan.N;
        Array.Clear(bins);
        for (int r = 0; r < readings.Length; r++)
        {
            if (readings[r] is { } z)
            {
                readings[r] = Array.ConvertAll(z, value => source.Rescale(value, (ulong)Size, Scale));
            }
        }
    }

    private T[] Zeros()
    {
        var z = new T[Shifts.Count];
        Array.Fill(z, source.Zero);
        return z;
    }
}
