namespace Workbench.Engine;

/// <summary>The choice of arithmetic: takes a signal into the one that the options name.</summary>
internal static class Sources
{
    public static Source ForAttempt(Plan plan, Signal signal, RunOptions options)
    {
        if (options.CustomArithmetic is { } custom)
        {
            return custom.Take(signal);
        }

        if (options.Arithmetic == Arithmetic.FloatingPoint)
        {
            Source<Complex> floats = Of(signal, new FloatArithmetic(plan.N, options.Tolerance));
            return options.Noise > 0 || options.EstimatesNoise ? WithNoise(floats, options.Noise) : floats;
        }

        // A strategy of someone's own may bring in any coefficient, so no one ring is known to be enough.
        CommonDenominator? common = options.ToStrategy().Traits.TakesCoefficientsFromBins ? signal.Denominator() : null;
        bool inPowerBasis = options.Arithmetic == Arithmetic.PowerBasis;
        if (inPowerBasis)
        {
            RequireRoom(plan, common?.Order ?? plan.N);
        }

        return options.ToStrategy().Traits.Escalates && common is not null
            ? WithDivision((Source<RingElement>)Exact(signal, common, inPowerBasis: false), inPowerBasis)
            : Exact(signal, common, inPowerBasis);
    }

    /// <summary>
    /// An exact source for the dense route. N vectors of φ(M) coefficients are 1.6e9 words even at N = 46189, so a long one
    /// stays sparse.
    /// </summary>
    public static Source ForDenseRoute(Signal signal, bool prefersPowerBasis)
    {
        CommonDenominator? common = signal.Denominator();
        bool inPowerBasis = prefersPowerBasis
            && (BigInteger)signal.N * Primes.Totient(common?.Order ?? signal.N) <= EngineLimits.PowerBasisDense;
        return Exact(signal, common, inPowerBasis);
    }

    public static Source<T> Of<T>(Signal signal, IArithmetic<T> arithmetic)
    {
        if (arithmetic.N != signal.N)
        {
            throw new ArgumentException($"the signal has length {signal.N}, and the arithmetic {arithmetic.N}");
        }

        Func<ulong, T> read = arithmetic is FloatArithmetic
            ? (Func<ulong, T>)(object)signal.Rounded()
            : n => arithmetic.From(signal.Sample(n));
        return new(arithmetic, read, 1) { KeepsPromise = arithmetic.IsExact && signal.Tones is not null, IsStored = signal.IsStored };
    }

    private static Source<Noisy> WithNoise(Source<Complex> floats, double noise) =>
        new(new NoisyArithmetic((FloatArithmetic)floats.Arithmetic, noise), n => new Noisy(floats.Read(n), 1), 1) { IsStored = floats.IsStored };

    // Prony's method divides, so it takes the cleared samples out of their ring.
    private static Source<Cyclotomic> WithDivision(Source<RingElement> cleared, bool inPowerBasis)
    {
        var arithmetic = new ExactArithmetic(cleared.Arithmetic.N) { InPowerBasis = inPowerBasis };
        return new(arithmetic, n => cleared.Arithmetic.ToCyclotomic(cleared.Read(n)), cleared.Gain)
        {
            KeepsPromise = cleared.KeepsPromise,
            IsStored = cleared.IsStored,
        };
    }

    private static Source Exact(Signal signal, CommonDenominator? common, bool inPowerBasis)
    {
        ulong n = signal.N;
        if (common is null)
        {
            return Of(signal, new ExactArithmetic(n) { InPowerBasis = inPowerBasis });
        }

        var arithmetic = new RingArithmetic(n, common.Order, inPowerBasis);
        if (signal.Tones is not { } tones)
        {
            RingElement Cleared(ulong i) => arithmetic.From(common.Clear(signal.Sample(i)));
            return new Source<RingElement>(arithmetic, Cleared, common.Value) { IsStored = true };
        }

        // A sample of k tones has few terms, so it is formed sparsely in any case.
        var sparse = new RingArithmetic(n, common.Order, inPowerBasis: false);
        var coefficients = new RingElement[tones.Count];
        for (int i = 0; i < coefficients.Length; i++)
        {
            coefficients[i] = sparse.From(common.Clear(tones[i].Coefficient));
        }

        RingElement Sample(ulong i) => sparse.Combine(coefficients, signal.Turns(i));
        RingElement Expanded(ulong i) => arithmetic.From(sparse.ToCyclotomic(Sample(i)));
        return new Source<RingElement>(arithmetic, inPowerBasis ? Expanded : Sample, common.Value * (BigInteger)n)
        {
            KeepsPromise = true,
        };
    }

    private static void RequireRoom(Plan plan, ulong order)
    {
        BigInteger held = (BigInteger)Primes.Totient(order) * plan.Primes.DefaultIfEmpty().Max();
        if (held > EngineLimits.PowerBasisStage)
        {
            throw new LimitExceededException(
                $"a stage in the power basis would hold {held} coefficients, past the limit of {EngineLimits.PowerBasisStage}. "
                + "Use exact arithmetic, which is the default.");
        }
    }
}

/// <summary>Someone's own arithmetic, with its type of number hidden.</summary>
internal sealed record CustomArithmetic(string Name, bool IsExact, Func<Signal, Source> Take);
