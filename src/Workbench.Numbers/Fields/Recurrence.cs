namespace Workbench.Numbers;

/// <summary>
/// Prony's method in a prime field. Consecutive samples of m tones obey a recurrence of length m, whose characteristic
/// polynomial has the roots ζ_n^f. For x[s] = 1 + (−1)^s that is x[s + 2] = x[s], with the roots 1 and −1.
/// </summary>
internal sealed class Recurrence(PrimeField field, IReadOnlyList<Cyclotomic> samples, ulong n)
{
    private const ulong LargestSearched = 1UL << 36;
    private const int MostGuesses = 1 << 18;

    private readonly FieldPolynomials<LongResidues, BigInteger> polynomials = new(field.Residues);

    /// <summary>The f of each root, ascending; null unless the roots are distinct n-th roots of unity.</summary>
    public ulong[]? Frequencies(CancellationToken cancellation)
    {
        BigInteger[] characteristic = Shortest([.. samples.Select(Image)]);
        if (characteristic.Length < 2 || !DividesPowerLessOne(characteristic))
        {
            return null;
        }

        var logarithms = new Logarithms(field, n);
        ulong Frequency(BigInteger root) => logarithms.Of(root, LargestSearched, Steps) ?? throw TooLargeAPrime();
        return [.. Roots(characteristic, 0, cancellation).Select(Frequency).Order()];
    }

    private BigInteger Image(Cyclotomic sample) =>
        field.Image(sample) ?? throw new ArgumentException("the denominator of a sample has the image zero");

    // Berlekamp and Massey: each sample that the recurrence misses is put right by a multiple of an earlier one.
    private BigInteger[] Shortest(BigInteger[] sequence)
    {
        BigInteger[] current = [1], previous = [1];
        (int length, int gap, BigInteger lastMiss) = (0, 1, 1);
        for (int s = 0; s < sequence.Length; s++, gap++)
        {
            BigInteger miss = field.Reduce(current.Select((c, i) => c * sequence[s - i]).Aggregate(BigInteger.Add));
            if (miss.IsZero)
            {
                continue;
            }

            BigInteger factor = field.Reduce(miss * field.Inverse(lastMiss));
            BigInteger[] mended = polynomials.MinusMultiple(current, previous, factor, gap);
            if (2 * length <= s)
            {
                (previous, lastMiss, gap) = (current, miss, 0);
                length = s + 1 - length;
            }

            current = mended;
        }

        // The characteristic polynomial has the same coefficients in reverse.
        return [.. Enumerable.Range(0, length + 1).Select(i => current.ElementAtOrDefault(length - i))];
    }

    // Whether it divides x^n − 1.
    private bool DividesPowerLessOne(BigInteger[] monic) => polynomials.Power([0, 1], n, monic) is [{ IsOne: true }];

    // Cantor and Zassenhaus: the roots r with r + c a square make a factor, and for about half of all c a proper one.
    private List<BigInteger> Roots(BigInteger[] monic, int c, CancellationToken cancellation)
    {
        if (monic.Length <= 2)
        {
            return monic.Length < 2 ? [] : [field.Reduce(-monic[0])];
        }

        cancellation.ThrowIfCancellationRequested();
        BigInteger[] character = polynomials.Power([field.Reduce(c), 1], (field.Q - 1) / 2, monic);
        List<BigInteger> roots = [];
        foreach (int value in (int[])[0, 1, -1])
        {
            BigInteger[] difference = polynomials.MinusMultiple(character, [1], field.Reduce(value));
            BigInteger[] factor = [.. polynomials.Gcd(monic.ToArray(), difference)];
            field.Residues.Scale(factor.AsSpan(), field.Inverse(factor[^1]));
            roots.AddRange(Roots(factor, c + 1, cancellation));
        }

        return roots;
    }

    // Over d samples a term of the tone f moves by d·f. These are all the f mod p that some move suggests. Tones that
    // agree mod p can cancel in most samples, as f and f + n/2 do in every other, so every d is tried.
    private IEnumerable<ulong> Steps(ulong p)
    {
        ulong Exponent(Cyclotomic sample, RootTerm term) => term.Exponent * (field.Order / sample.Order) % p;
        IEnumerable<ulong> Exponents(Cyclotomic sample) =>
            sample.ToTerms().Numerator.Select(term => Exponent(sample, term)).Distinct();
        IEnumerable<ulong> steps =
            from d in Enumerable.Range(1, samples.Count - 1)
            let perTone = Modular.Inverse(Modular.Multiply((ulong)d, field.Order / n, p), p)
            from s in Enumerable.Range(d, samples.Count - d).Reverse()
            from earlier in Exponents(samples[s - d])
            from later in Exponents(samples[s])
            select Modular.Multiply(Modular.Subtract(later, earlier, p), perTone, p);
        return steps.Take(MostGuesses);
    }

    private LimitExceededException TooLargeAPrime() => new(
        $"the prime factor {Primes.Divisors(n)[^1]} of N is past the limit of 2^36 for finding a tone from its residue.");
}
