namespace Workbench.Engine;

/// <summary>Exact arithmetic on values of any orders and denominators. An arithmetic of your own can wrap it.</summary>
/// <remarks>Each operation clears the denominators of its own operands. A run that knows all its values clears them once.</remarks>
/// <param name="n">The length N.</param>
public sealed class ExactArithmetic(ulong n) : IArithmetic<Cyclotomic>
{
    /// <inheritdoc/>
    public ulong N { get; } = Require.Length(n);

    /// <inheritdoc/>
    public string Name => RingArithmetic.NameOf(InPowerBasis);

    /// <inheritdoc/>
    public bool IsExact => true;

    internal bool InPowerBasis { get; init; }

    /// <inheritdoc/>
    public Cyclotomic From(Cyclotomic value) => value;

    /// <inheritdoc/>
    public Cyclotomic ToCyclotomic(Cyclotomic value) => value;

    /// <inheritdoc/>
    public Cyclotomic Combine(Cyclotomic[] values, ulong[] exponents)
    {
        Require.OneEach(values, exponents, "exponents");
        Cleared cleared = Clear(values, N);
        return cleared.Restore(cleared.Ring.Combine(cleared.Values, Array.ConvertAll(exponents, e => e % N)));
    }

    /// <inheritdoc/>
    public Cyclotomic Multiply(Cyclotomic a, Cyclotomic b) => a * b;

    /// <inheritdoc/>
    public bool IsZero(Cyclotomic value) => value.IsZero;

    /// <inheritdoc/>
    public bool HaveEqualMagnitudes(Cyclotomic[] values)
    {
        Cleared cleared = Clear(values, 1);
        return cleared.Ring.HaveEqualMagnitudes(cleared.Values);
    }

    /// <inheritdoc/>
    public ulong? RootIndex(Cyclotomic a, Cyclotomic b)
    {
        Cleared cleared = Clear([a, b], N);
        return cleared.Ring.RootIndex(cleared.Values[0], cleared.Values[1]);
    }

    /// <inheritdoc/>
    public Cyclotomic[] Transform(Cyclotomic[] samples)
    {
        ArgumentNullException.ThrowIfNull(samples);
        Cleared cleared = Clear(samples, (ulong)samples.Length);
        return Array.ConvertAll(cleared.Ring.Transform(cleared.Values), cleared.Restore);
    }

    private Cleared Clear(Cyclotomic[] values, ulong rootOrder)
    {
        CommonDenominator common;
        try
        {
            common = new(rootOrder, values);
        }
        catch (LimitExceededException) when (values.Any(IsQuotient))
        {
            // Many formal divisors have no short common multiple, but each alone may have a true inverse.
            values = Array.ConvertAll(values, value => IsQuotient(value) ? PowerBasis.From(value).ToCyclotomic() : value);
            common = new(rootOrder, values);
        }

        var ring = new RingArithmetic(rootOrder, common.Order, InPowerBasis);
        return new(ring, Array.ConvertAll(values, value => ring.From(common.Clear(value))), common.Value);
    }

    private static bool IsQuotient(Cyclotomic value) => value.ToTerms().Divisor.Count > 1;

    private sealed record Cleared(RingArithmetic Ring, RingElement[] Values, Cyclotomic Denominator)
    {
        public Cyclotomic Restore(RingElement value) =>
            Ring.ToCyclotomic(value) is { IsZero: false } top ? top / Denominator : Cyclotomic.Zero;
    }
}
