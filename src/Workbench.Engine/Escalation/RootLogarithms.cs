namespace Workbench.Engine;

/// <summary>Finds the f of an image of ω^f in a prime field, one prime of N at a time (Pohlig and Hellman).</summary>
/// <param name="field">The field.</param>
/// <param name="order">The order of its root, a multiple of N.</param>
/// <param name="n">The length N.</param>
/// <param name="samples">Consecutive samples of the tones, whose terms suggest f modulo a prime that is too large to search.</param>
internal sealed class RootLogarithms(PrimeField field, ulong order, ulong n, Cyclotomic[] samples)
{
    private const ulong LargestSearched = 1UL << 36;
    private const int MostSuggestions = 1 << 18;

    private readonly ulong[] primes = Primes.Divisors(n);
    private readonly Dictionary<ulong, Dictionary<BigInteger, ulong>> tables = [];

    /// <exception cref="LimitExceededException">N has a prime too large to search, and no term suggests the answer.</exception>
    public ulong Of(BigInteger root)
    {
        (ulong f, ulong known) = (0, 1);
        foreach (ulong p in primes)
        {
            // With f known modulo `known`, what is left of the root has an order that divides N/known.
            for (; n / known % p == 0; known *= p)
            {
                BigInteger rest = root * Omega(Modular.Negate(f, n)) % field.Q;
                ulong digit = Digit(BigInteger.ModPow(rest, n / known / p, field.Q), p, f, known);
                f += digit * known;
            }
        }

        return f;
    }

    private BigInteger Omega(ulong exponent) => field.Power(exponent * (order / n));

    // The j below p with target = ω^(j·N/p), by baby steps and giant steps.
    private ulong Digit(BigInteger target, ulong p, ulong f, ulong known)
    {
        if (p > LargestSearched)
        {
            return Suggested(target, p, f, known);
        }

        ulong stride = (ulong)Math.Sqrt(p) + 1;
        if (!tables.TryGetValue(p, out Dictionary<BigInteger, ulong>? babySteps))
        {
            tables[p] = babySteps = [];
            (BigInteger step, BigInteger power) = (Omega(n / p), 1);
            for (ulong j = 0; j < stride; j++, power = power * step % field.Q)
            {
                babySteps.TryAdd(power, j);
            }
        }

        BigInteger giantStep = Omega(Modular.Negate(stride % p * (n / p), n));
        ulong passed = 0;
        for (; !babySteps.ContainsKey(target); passed += stride)
        {
            target = target * giantStep % field.Q;
        }

        return (passed + babySteps[target]) % p;
    }

    // From one sample to the next, a term of the tone f moves by f.
    private ulong Suggested(BigInteger target, ulong p, ulong f, ulong known)
    {
        IEnumerable<ulong> Exponents(Cyclotomic z) => z.ToTerms().Numerator.Select(term => term.Exponent * (order / z.Order) % p);
        ulong perTone = Modular.Inverse(order / n % p, p), perDigit = Modular.Inverse(known % p, p);
        IEnumerable<ulong> digits =
            from pair in samples.Zip(samples[1..]).Reverse()
            from earlier in Exponents(pair.First)
            from later in Exponents(pair.Second)
            let tone = Modular.Multiply(Modular.Subtract(later, earlier, p), perTone, p)
            select Modular.Multiply(Modular.Subtract(tone, f % p, p), perDigit, p);
        return digits.Take(MostSuggestions).Cast<ulong?>().FirstOrDefault(digit => Omega(digit!.Value * (n / p)) == target)
            ?? throw new LimitExceededException($"the prime factor {p} of N is past the limit of 2^36 for finding a tone from its residue.");
    }
}
