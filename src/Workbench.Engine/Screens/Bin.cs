namespace Workbench.Engine;

/// <summary>
/// An occupied bin of a view: its observations z_0, z_1, … at the screen's shifts. Its tests are made in the run's
/// own arithmetic, so a screen that is built on them works in every arithmetic.
/// </summary>
public abstract class Bin
{
    private protected Bin(View view, int residue) => (Plan, Shifts, Size, Residue) = (view.Plan, view.Shifts, view.Size, residue);

    /// <summary>The plan of the run.</summary>
    public Plan Plan { get; }

    /// <summary>The shifts of the observations.</summary>
    public IReadOnlyList<int> Shifts { get; }

    /// <summary>The size p of the view, which divides N.</summary>
    public int Size { get; }

    /// <summary>The class mod p of the bin's frequencies.</summary>
    public int Residue { get; }

    /// <summary>The bin at each shift σ times N/p, which is Σ X[f]·ω^(σf) over its tones.</summary>
    public abstract IReadOnlyList<Cyclotomic> Observations { get; }

    internal abstract bool IsExact { get; }

    /// <summary>
    /// Whether a value that was computed from the <see cref="Observations"/> is zero. An exact run decides that. In floats, it may be as
    /// large as the tolerance and the noise can make a polynomial of that degree.
    /// </summary>
    /// <param name="value">A polynomial in the observations and their conjugates, with small coefficients.</param>
    /// <param name="degree">The number of observations that are multiplied in each of its terms.</param>
    /// <exception cref="ArgumentException">The degree is negative.</exception>
    public bool IsZero(Cyclotomic value, int degree)
    {
        ArgumentNullException.ThrowIfNull(value);
        ArgumentOutOfRangeException.ThrowIfNegative(degree);
        if (IsExact)
        {
            return value.IsZero;
        }

        // A difference has two terms, and each factor of a term adds its share of error.
        Cyclotomic largest = Observations.MaxBy(z => z.ToComplex().Magnitude)!;
        double allowed = 2 * Math.Max(degree, 1) * RoughReadings().Max(z => z.Error);
        return (value / largest.Pow(degree)).ToComplex().Magnitude <= allowed;
    }

    /// <summary>Whether the observations all have one magnitude.</summary>
    public abstract bool HasEqualMagnitudes();

    /// <summary>The g in [0, N) with z_later = ω^g·z_earlier, or null if there is none. Both are places in <see cref="Shifts"/>.</summary>
    /// <exception cref="ArgumentException">One is no such place.</exception>
    public abstract ulong? Turn(int earlier, int later);

    /// <summary>The g in [0, N) with ∏ z_i^powers[i] = ω^g, or null if there is none or an observation is zero.</summary>
    /// <exception cref="ArgumentException">There is not one power for each shift, or the powers do not add up to zero.</exception>
    public abstract ulong? ProductIndex(params long[] powers);

    /// <summary>The bin taken for a lone tone at the label, whose coefficient is then the first observation; under noise, the best fit to all.</summary>
    /// <exception cref="ArgumentException">The label is not below N.</exception>
    public abstract Candidate AsToneAt(ulong label);

    /// <summary>The verdict that the bin reads a label. One of another class is <see cref="BinOutcome.WrongClass"/>.</summary>
    public BinTrace Emit(ulong label)
    {
        bool inClass = label % (ulong)Size == (ulong)Residue;
        return new(Residue, inClass ? BinOutcome.Emitted : BinOutcome.WrongClass, label % Plan.N);
    }

    /// <summary>The verdict that the bin emits nothing.</summary>
    /// <exception cref="ArgumentException">The reason is one that goes with a label.</exception>
    public BinTrace Reject(BinOutcome reason = BinOutcome.Rejected) => reason is BinOutcome.Emitted or BinOutcome.WrongClass
        ? throw new ArgumentException("that outcome needs a label; use Emit")
        : new(Residue, Require.Named(reason), null);

    /// <summary>The verdict that the bin emits nothing, with what failed in words for the trace.</summary>
    public BinTrace RejectFor(string failure) => Reject() with { Failure = failure ?? throw new ArgumentNullException(nameof(failure)) };

    /// <summary>The observations up to a common factor, with no division done.</summary>
    internal abstract Cyclotomic[] ExactReadings();

    /// <summary>The observations as shares of the largest, each with the error that the run allows it.</summary>
    internal abstract Rough[] RoughReadings();
}

/// <summary>A bin in one arithmetic, at the scale that its view had when it was made.</summary>
internal class Bin<T>(View<T> view, int residue, T[] z) : Bin(view, residue)
{
    private readonly Source<T> source = view.Source;
    private readonly ulong scale = view.Scale;

    protected T[] Values => z;

    public override IReadOnlyList<Cyclotomic> Observations =>
        field ??= Array.ConvertAll(z, value => source.Coefficient(value, scale));

    internal override bool IsExact => source.Arithmetic.IsExact;

    public override bool HasEqualMagnitudes() => source.Arithmetic.HaveEqualMagnitudes(z);

    public override ulong? Turn(int earlier, int later) => source.Arithmetic.RootIndex(At(later), At(earlier));

    public override ulong? ProductIndex(params long[] powers)
    {
        Require.Powers(z, powers);
        return Array.Exists(z, source.Arithmetic.IsZero) ? null : source.Arithmetic.ProductIndex(z, powers);
    }

    public override Candidate AsToneAt(ulong label) =>
        new BinCandidate<T>(Require.Frequency(label, Plan.N), source, ValueOfTone(label), scale);

    internal override Cyclotomic[] ExactReadings() => Array.ConvertAll(z, source.Arithmetic.ToCyclotomic);

    internal override Rough[] RoughReadings()
    {
        Rough[] rough = Array.ConvertAll(z, Roughly);
        double largest = rough.Max(reading => reading.Value.Magnitude);
        double tolerance = source.Arithmetic.FloatTolerance ?? RunOptions.DefaultTolerance;
        return Array.ConvertAll(rough, reading => new Rough(reading.Value / largest, (reading.Error / largest) + tolerance));
    }

    /// <summary>The value of a lone tone g with these readings: that at the shift 0.</summary>
    protected virtual T ValueOfTone(ulong g) => z[0];

    /// <summary>A reading as a double, with any error that it has besides the tolerance.</summary>
    protected virtual Rough Roughly(T value) => new(source.Arithmetic.ToComplex(value), Error: 0);

    private T At(int place) => place >= 0 && place < z.Length
        ? z[place]
        : throw new ArgumentException($"a place in the shifts is from 0 to {z.Length - 1}, and {place} is not");
}
