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

    /// <summary>In a noisy run, the readings of every bin, empty or not, scaled so that each holds the noise of one sample.</summary>
    internal abstract Complex[][] NoisyBins();
}

/// <summary>A view in one arithmetic.</summary>
internal sealed class View<T> : View
{
    private readonly Source<T> source;
    private readonly Bin<T>?[] bins;
    private ulong scale;

    /// <summary>Computes the decimated DFT at each shift (Definition IV.3).</summary>
    public View(Plan plan, IReadOnlyList<int> shifts, int size, Source<T> source, Func<ulong, T> read)
        : base(plan, shifts, size)
    {
        (this.source, bins, scale) = (source, new Bin<T>?[size], (ulong)size);
        var decimation = new Decimation<T>(source.Arithmetic, read, source.Zero) { KeepsZeros = source.IsNoisy };
        for (int s = 0; s < shifts.Count; s++)
        {
            foreach (Entry<T> entry in decimation.Transform((ulong)shifts[s], scale))
            {
                (bins[entry.Frequency] ??= NewBin((int)entry.Frequency, Zeros())).Values[s] = entry.Value;
            }
        }
    }

    // A bin that holds only noise is kept, so that a tone can be subtracted from it, but it is not occupied.
    public override Bin? BinOf(ulong frequency) =>
        bins[frequency % (ulong)Size] is { } bin && !(source.IsNoisy && source.AreZero(bin.Values)) ? bin : null;

    public override void Subtract(Candidate candidate)
    {
        ArgumentNullException.ThrowIfNull(candidate);
        ScaleToLength();
        (IArithmetic<T> arithmetic, ulong g) = (source.Arithmetic, candidate.Frequency);
        (T value, ulong size) = source.Take(candidate);
        T negative = arithmetic.Scale(value, -(BigInteger)(Plan.N / size));
        int r = (int)(g % (ulong)Size);
        T[] z = bins[r] is { } bin ? [.. bin.Values] : Zeros();
        for (int s = 0; s < z.Length; s++)
        {
            z[s] = arithmetic.Combine([z[s], negative], [0, Modular.Multiply(g, (ulong)Shifts[s], Plan.N)]);
        }

        bins[r] = !source.IsNoisy && source.AreZero(z) ? null : NewBin(r, z);
    }

    internal override Complex[][] NoisyBins() => [.. bins.Select(bin => ((Noisy[])(object)bin!.Values).Select(z => z.Value / z.Spread).ToArray())];

    // At the scale of a view of size N, a tone has the same value whichever view it was read from.
    private void ScaleToLength()
    {
        if (scale == Plan.N)
        {
            return;
        }

        scale = Plan.N;
        for (int r = 0; r < bins.Length; r++)
        {
            if (bins[r] is { } bin)
            {
                bins[r] = NewBin(r, Array.ConvertAll(bin.Values, z => source.Rescale(z, (ulong)Size, scale)));
            }
        }
    }

    private Bin<T> NewBin(int residue, T[] z) => new(this, residue, source, z, scale);

    private T[] Zeros()
    {
        var z = new T[Shifts.Count];
        Array.Fill(z, source.Zero);
        return z;
    }
}
