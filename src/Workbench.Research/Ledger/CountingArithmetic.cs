namespace Workbench.Research;

/// <summary>The paper's two ways to charge for a root index (def:label-decoding-model).</summary>
internal enum DecodingModel
{
    /// <summary>Rounding an angle and evaluating a root each cost one operation.</summary>
    Oracle,

    /// <summary>The index is found by binary search, and its root by repeated squaring.</summary>
    Comparison,
}

/// <summary>
/// Counts the field operations that the engine asks of an exact arithmetic, and reads root indices by the paper's own
/// procedures. An angle only guesses an index, and an exact comparison decides it.
/// </summary>
internal sealed class CountingArithmetic(IArithmetic<RootSum> inner, DecodingModel model) : IArithmetic<RootSum>
{
    private bool rootsFormed;

    /// <summary>Multiply-adds in stage DFTs, at p² each.</summary>
    public long Transforms { get; private set; }

    /// <summary>Operations in the screen and the label read.</summary>
    public long Decoding { get; private set; }

    /// <summary>Operations in the verifier.</summary>
    public long Verifying { get; private set; }

    public ulong N => inner.N;

    public RootSum Combine(RootSum[] values, ulong[] exponents)
    {
        // Without the oracle each ω^g is formed once, when the window first needs it, and stepped by one product a sample.
        if (model == DecodingModel.Comparison && !rootsFormed && exponents.Any(e => e != 0))
        {
            rootsFormed = true;
            Verifying += exponents.Sum(e => Power(e).Products);
        }

        Verifying += 3 * values.Length;
        return inner.Combine(values, exponents);
    }

    public RootSum Scale(RootSum value, BigInteger factor)
    {
        Verifying++;
        return inner.Scale(value, factor);
    }

    public RootSum Multiply(RootSum a, RootSum b)
    {
        Decoding++;
        return inner.Multiply(a, b);
    }

    public RootSum[] Transform(RootSum[] samples)
    {
        Transforms += (long)samples.Length * samples.Length;
        return inner.Transform(samples);
    }

    public bool IsZero(RootSum value) => inner.IsZero(value);

    public BinOutcome? PreScreen(RootSum[] observations, int[] shifts)
    {
        Decoding += (2 * observations.Length) - 1; // A squared magnitude each, and their comparisons.
        return inner.PreScreen(observations, shifts);
    }

    public ulong? RootIndex(RootSum a, RootSum b)
    {
        double index = ((((inner.Export(a) / inner.Export(b)).ToComplex().Phase / Math.Tau) + 1) % 1) * N;
        ulong guess = (model == DecodingModel.Oracle ? (ulong)Math.Round(index) : Bisect(index)) % N;
        (RootSum root, long products) = model == DecodingModel.Oracle ? (inner.Combine([RootSum.One], [guess]), 2) : Power(guess);
        Decoding += 3 + products; // The quotient, its angle and the comparison; the oracle rounds and evaluates in 2.
        return inner.IsZero(inner.Combine([inner.Multiply(root, b), inner.Scale(a, -1)], [0, 0])) ? guess : null;
    }

    public Cyclotomic Export(RootSum value) => inner.Export(value);

    private ulong Bisect(double index)
    {
        (ulong low, ulong high) = (0, N);
        for (; low < high; Decoding++)
        {
            ulong middle = low + ((high - low) / 2);
            (low, high) = index < middle + 0.5 ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private (RootSum Root, long Products) Power(ulong exponent)
    {
        if (exponent <= 1)
        {
            return (inner.Combine([RootSum.One], [exponent]), 0);
        }

        (RootSum half, long products) = Power(exponent / 2);
        RootSum square = inner.Multiply(half, half);
        return exponent % 2 == 0 ? (square, products + 1) : (inner.Multiply(square, Power(1).Root), products + 2);
    }
}
