namespace Workbench.Research;

/// <summary>The paper's screen statistics of one bin, as certified reals. The medians are chosen by exact comparison.</summary>
internal sealed class BinStatistics
{
    private readonly Cyclotomic[] squares;

    /// <summary>The first occupied bin of the witness's first stage.</summary>
    public BinStatistics(Witness witness)
    {
        Z = [.. SparseFft.Stage(witness.Plan, witness.Signal, witness.Plan.Primes[0]).Bins[0].Observations];
        squares = [.. Z.Select(z => z.MagnitudeSquared).Order(Comparer<Cyclotomic>.Create(Cyclotomic.Compare))];
    }

    /// <summary>The observations, without the aliasing prefactor p/N.</summary>
    public Cyclotomic[] Z { get; }

    public Real[] Magnitudes => [.. Z.Select(Real.Magnitude)];

    /// <summary>The label phasor.</summary>
    public Cyclotomic W => Z[2] * Z[0] / (Z[1] * Z[1]);

    public Real Median => Real.Of(squares[1]).Sqrt();

    /// <summary>D_max (Definition III.5).</summary>
    public Real Range => (Real.Of(squares[2]).Sqrt() - Real.Of(squares[0]).Sqrt()) / Real.Of(squares[2]).Sqrt();

    /// <summary>Whether the MAD is exactly zero: the median of three is repeated.</summary>
    public bool MadIsZero => squares[1] == squares[0] || squares[1] == squares[2];

    /// <summary>One of three deviations is zero, so their median is the lesser of the other two.</summary>
    public Real NormalisedMad => Real.Min(Median - Real.Of(squares[0]).Sqrt(), Real.Of(squares[2]).Sqrt() - Median) / Median;
}
