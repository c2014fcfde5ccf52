namespace Workbench.Numbers;

/// <summary>
/// One coefficient of a sum times ∏(1 − x^(M/p)). That product kills every full coset, so the coefficient depends on
/// the number alone and not on how it is written. If it is not zero, neither is the number; and it costs a few look-ups.
/// </summary>
internal static class Probe
{
    private const int MostPrimes = 6;

    /// <summary>The coefficient at one exponent, for the sum with each exponent e read from <paramref name="unit"/>·e.</summary>
    /// <param name="sum">The sum.</param>
    /// <param name="order">Its order.</param>
    /// <param name="primes">The primes whose cosets may be in it.</param>
    /// <param name="exponent">Where to look.</param>
    /// <param name="unit">A Galois map's inverse, or 1.</param>
    public static BigInteger? At(RootSum sum, ulong order, ReadOnlySpan<ulong> primes, ulong exponent, ulong unit = 1)
    {
        // Collected terms have used up the relation of the prime 2.
        primes = primes is [2, .. var odd] ? odd : primes;
        return primes.Length <= MostPrimes ? Differences(sum, order, primes, exponent, unit) : null;
    }

    private static BigInteger Differences(RootSum sum, ulong order, ReadOnlySpan<ulong> primes, ulong exponent, ulong unit)
    {
        if (primes is [var p, .. var others])
        {
            ulong next = Modular.Add(exponent, order / p, order);
            return Differences(sum, order, others, exponent, unit) - Differences(sum, order, others, next, unit);
        }

        ulong e = unit == 1 ? exponent : Modular.Multiply(exponent, unit, order);
        return (e & Terms.SignBit(order)) == 0 ? sum.At(e) : -sum.At(Modular.Add(e, order / 2, order));
    }
}
