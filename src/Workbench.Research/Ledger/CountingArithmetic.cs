namespace Workbench.Research;

/// <summary>The paper's two ways to charge for a root index (Definition VI.1).</summary>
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
internal sealed class CountingArithmetic(ulong n, DecodingModel model) : IArithmetic<Cyclotomic>
{
    private readonly ExactArithmetic inner = new(n);
    private bool rootsFormed;

    /// <summary>Multiply-adds in stage DFTs, at p² each.</summary>
    public long Transforms { get; private set; }

    /// <summary>Operations in the screen and the label read.</summary>
    public long Decoding { get; private set; }

    /// <summary>Operations in the verifier.</summary>
    public long Verifying { get; private set; }

    public ulong N => n;

    public bool IsExact => true;

    public Cyclotomic From(Cyclotomic value) => value;

    public Cyclotomic ToCyclotomic(Cyclotomic value) => value;

    public Cyclotomic Combine(Cyclotomic[] values, ulong[] exponents)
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

    public Cyclotomic Scale(Cyclotomic value, BigInteger factor)
    {
        Verifying++;
        return value * factor;
    }

    public Cyclotomic Multiply(Cyclotomic a, Cyclotomic b)
    {
        Decoding++;
        return inner.Multiply(a, b);
    }

    public Cyclotomic[] Transform(Cyclotomic[] samples)
    {
        Transforms += (long)samples.Length * samples.Length;
        return inner.Transform(samples);
    }

    public bool IsZero(Cyclotomic value) => inner.IsZero(value);

    public bool HaveEqualMagnitudes(Cyclotomic[] values)
    {
        Decoding += (2 * values.Length) - 1; // A squared magnitude each, and their comparisons.
        return inner.HaveEqualMagnitudes(values);
    }

    public ulong? RootIndex(Cyclotomic a, Cyclotomic b)
    {
        double index = ((((a / b).ToComplex().Phase / Math.Tau) + 1) % 1) * N;
        ulong guess = (model == DecodingModel.Oracle ? (ulong)Math.Round(index) : Bisect(index)) % N;
        (Cyclotomic root, long products) = model == DecodingModel.Oracle ? (Cyclotomic.E(N, guess), 2) : Power(guess);
        Decoding += 3 + products; // The quotient, its angle and the comparison; the oracle rounds and evaluates in 2.
        return root * b == a ? guess : null;
    }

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

    private (Cyclotomic Root, long Products) Power(ulong exponent)
    {
        if (exponent <= 1)
        {
            return (Cyclotomic.E(N, exponent), 0);
        }

        (Cyclotomic half, long products) = Power(exponent / 2);
        Cyclotomic square = inner.Multiply(half, half);
        return exponent % 2 == 0 ? (square, products + 1) : (inner.Multiply(square, Power(1).Root), products + 2);
    }
}
