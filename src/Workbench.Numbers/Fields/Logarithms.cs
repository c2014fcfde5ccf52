namespace Workbench.Numbers;

/// <summary>
/// Finds the f of an image of ζ_n^f in a prime field, one prime of n at a time (Pohlig and Hellman 1978).
/// </summary>
/// <param name="field">The field.</param>
/// <param name="n">A divisor of its order.</param>
internal sealed class Logarithms(PrimeField field, ulong n)
{
    private readonly Dictionary<ulong, Dictionary<BigInteger, ulong>> babySteps = [];

    /// <summary>The f in [0, n); null if it is not among the guesses for some prime.</summary>
    /// <param name="root">An n-th root of unity.</param>
    /// <param name="largestSearched">A prime up to this is searched, in about as many steps as its square root.</param>
    /// <param name="guesses">
    /// For a larger prime: numbers, of which one may agree with f modulo that prime's power.
    /// </param>
    public ulong? Of(BigInteger root, ulong largestSearched, Func<ulong, IEnumerable<ulong>> guesses)
    {
        (ulong f, ulong modulus) = (0, 1);
        foreach (ulong p in field.PrimesOfOrder.Where(p => n % p == 0))
        {
            // This power of the root is the image of ζ_power^f.
            ulong power = Primes.PowerDividing(p, n);
            BigInteger part = BigInteger.ModPow(root, n / power, field.Q);
            ulong? residue = p <= largestSearched ? Search(part, p, power) : Guess(part, power, guesses(p));
            if (residue is null)
            {
                return null;
            }

            f = Modular.Combine(f, modulus, residue.Value, power);
            modulus *= power;
        }

        return f;
    }

    // The image of ζ_order^e.
    private BigInteger Root(ulong order, ulong e) => field.Power(e * (field.Order / order));

    private ulong? Guess(BigInteger part, ulong power, IEnumerable<ulong> guesses)
    {
        foreach (ulong guess in guesses)
        {
            if (Root(power, guess % power) == part)
            {
                return guess % power;
            }
        }

        return null;
    }

    // One digit in base p at a time. With the lower digits taken out, a power of what is left has the order p.
    private ulong Search(BigInteger part, ulong p, ulong power)
    {
        ulong known = 0;
        for (ulong place = 1; place < power; place *= p)
        {
            BigInteger rest = part * Root(power, Modular.Negate(known, power)) % field.Q;
            known += place * Digit(BigInteger.ModPow(rest, power / place / p, field.Q), p);
        }

        return known;
    }

    // The j with target = ζ_p^j. Giant steps go back from the target until they meet a baby step (Shanks 1971).
    private ulong Digit(BigInteger target, ulong p)
    {
        Dictionary<BigInteger, ulong> steps = BabySteps(p);
        ulong stride = (ulong)steps.Count, passed = 0;
        BigInteger giantStep = Root(p, Modular.Negate(stride, p));
        for (; !steps.ContainsKey(target); passed += stride)
        {
            target = target * giantStep % field.Q;
        }

        return passed + steps[target];
    }

    private Dictionary<BigInteger, ulong> BabySteps(ulong p)
    {
        if (babySteps.TryGetValue(p, out Dictionary<BigInteger, ulong>? known))
        {
            return known;
        }

        Dictionary<BigInteger, ulong> steps = [];
        (BigInteger step, BigInteger power) = (Root(p, 1), 1);
        for (ulong j = 0; j * j < p; j++)
        {
            steps[power] = j;
            power = power * step % field.Q;
        }

        return babySteps[p] = steps;
    }
}
