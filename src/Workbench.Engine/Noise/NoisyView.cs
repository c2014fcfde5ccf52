namespace Workbench.Engine;

/// <summary>
/// A view of noisy samples. A bin that holds only noise is not occupied, but its readings are kept: they measure the
/// noise, and a tone can be subtracted from them.
/// </summary>
internal sealed class NoisyView(
    Plan plan, IReadOnlyList<int> shifts, int size, NoisySampler sampler, NoisyArithmetic arithmetic)
    : View<Noisy>(plan, shifts, size, sampler.Source, KeepingZeros(sampler))
{
    public override Bin? BinOf(ulong frequency) =>
        arithmetic.AreZero(Readings[(int)(frequency % (ulong)Size)]!) ? null : base.BinOf(frequency);

    /// <summary>
    /// The readings of every bin, occupied or not, scaled so that each holds the noise of one sample.
    /// </summary>
    public Complex[][] AllBins() => [.. Readings.Select(bin => Array.ConvertAll(bin!, z => z.Value / z.Spread))];

    protected override Bin NewBin(int residue, Noisy[] z) => new NoisyBin(this, residue, z, arithmetic);

    protected override bool MayForget(Noisy[] z) => false;

    private static Decimation<Noisy> KeepingZeros(NoisySampler sampler) =>
        new(sampler.Source.Arithmetic, sampler.ReadAndKeep, sampler.Source.Zero) { KeepsZeros = true };

    private sealed class NoisyBin(NoisyView view, int residue, Noisy[] z, NoisyArithmetic arithmetic)
        : Bin<Noisy>(view, residue, z)
    {
        // The best fit is the mean of all the readings, each turned back to the shift 0.
        protected override Noisy ValueOfTone(ulong g)
        {
            ulong Back(int shift) => Modular.Negate(Modular.Multiply(g, (ulong)shift, Plan.N), Plan.N);
            Noisy sum = arithmetic.Combine(Values, [.. Shifts.Select(Back)]);
            return arithmetic.Multiply(sum, arithmetic.From(Cyclotomic.Fraction(1, Values.Length)));
        }

        protected override Rough Roughly(Noisy value) => new(value.Value, arithmetic.MostNoise(value));
    }
}
