namespace Workbench.Engine;

/// <summary>
/// Takes a signal into exact arithmetic. Every test is homogeneous, so where all values are known beforehand their
/// denominators are cleared once, and the run stays in one ring. Otherwise each operation clears its own.
/// </summary>
internal sealed class ExactIntake(bool inPowerBasis) : Intake
{
    public override string Name => RingArithmetic.NameOf(inPowerBasis);

    public override bool IsExact => true;

    public override Sampler ForAttempt(Plan plan, Signal signal, RunOptions options, Parts parts)
    {
        StrategyTraits strategy = parts.Strategy.Traits;
        CommonDenominator? common = strategy.TakesCoefficientsFromBins ? signal.Denominator() : null;
        if (inPowerBasis)
        {
            RequireRoom(plan, common?.Order ?? plan.N);
        }

        Source source = common is null ? Uncleared(signal, inPowerBasis)
            : strategy.Escalates ? WithDivision(InOneRing(signal, common, dense: false))
            : InOneRing(signal, common, inPowerBasis);
        return source.Open(plan, options);
    }

    // N vectors of φ(M) coefficients are 1.6e9 words even at N = 46189, so a long signal stays in short sums.
    public override Source ForDenseRoute(Signal signal)
    {
        CommonDenominator? common = signal.Denominator();
        ulong order = common?.Order ?? signal.N;
        bool dense = inPowerBasis && (BigInteger)signal.N * Primes.Totient(order) <= EngineLimits.PowerBasisDense;
        return common is null ? Uncleared(signal, dense) : InOneRing(signal, common, dense);
    }

    private static Source<Cyclotomic> Uncleared(Signal signal, bool dense) =>
        Source.Of(signal, new ExactArithmetic(signal.N) { InPowerBasis = dense });

    private static Source<RingElement> InOneRing(Signal signal, CommonDenominator common, bool dense)
    {
        var arithmetic = new RingArithmetic(signal.N, common.Order, dense);
        if (signal.Tones is not { } tones)
        {
            RingElement Cleared(ulong n) => arithmetic.From(common.Clear(signal.Sample(n)));
            return new(signal, arithmetic, Cleared, gain: common.Value);
        }

        // A sample of k tones has few terms, so it is formed as a short sum in any case.
        var sparse = new RingArithmetic(signal.N, common.Order, inPowerBasis: false);
        var coefficients = new RingElement[tones.Count];
        for (int i = 0; i < coefficients.Length; i++)
        {
            coefficients[i] = sparse.From(common.Clear(tones[i].Coefficient));
        }

        RingElement Sample(ulong n) => sparse.Combine(coefficients, signal.Turns(n));
        RingElement Expanded(ulong n) => arithmetic.From(sparse.ToCyclotomic(Sample(n)));
        return new(signal, arithmetic, dense ? Expanded : Sample, gain: common.Value * (BigInteger)signal.N);
    }

    private static void RequireRoom(Plan plan, ulong order)
    {
        BigInteger held = (BigInteger)Primes.Totient(order) * plan.Primes.DefaultIfEmpty().Max();
        if (held > EngineLimits.PowerBasisStage)
        {
            throw new LimitExceededException(
                $"a stage in the power basis would hold {held} coefficients, past the limit of "
                + $"{EngineLimits.PowerBasisStage}. Use exact arithmetic, which is the default.");
        }
    }

    // Prony's method divides, so it takes the cleared samples out of their ring.
    private Source<Cyclotomic> WithDivision(Source<RingElement> cleared)
    {
        var arithmetic = new ExactArithmetic(cleared.Signal.N) { InPowerBasis = inPowerBasis };
        return new(cleared.Signal, arithmetic, n => cleared.Arithmetic.ToCyclotomic(cleared.Read(n)), cleared.Gain);
    }
}
