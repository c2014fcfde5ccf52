namespace Workbench.Numbers;

/// <summary>An integer from its residues at distinct primes, by halves, so that long numbers meet only long ones.</summary>
internal sealed class ChineseRemainders
{
    private readonly BigInteger modulus;
    private readonly (ChineseRemainders Left, ChineseRemainders Right)? halves;

    // For one prime q of many: the inverse mod q of the product of all the others.
    private ulong weight;

    public ChineseRemainders(ulong[] primes)
        : this(primes.AsSpan()) => Weigh(BigInteger.One);

    private ChineseRemainders(ReadOnlySpan<ulong> primes)
    {
        halves = primes.Length == 1 ? null : (new(primes[..(primes.Length / 2)]), new(primes[(primes.Length / 2)..]));
        modulus = halves is var (left, right) ? left.modulus * right.modulus : primes[0];
        Count = primes.Length;
    }

    private int Count { get; }

    /// <summary>The integer nearest to 0 with these residues.</summary>
    public BigInteger Centred(ReadOnlySpan<ulong> residues) => Modular.Centred(Sum(residues), modulus);

    private void Weigh(BigInteger others)
    {
        if (halves is not var (left, right))
        {
            weight = Modular.Inverse((ulong)others, (ulong)modulus);
            return;
        }

        left.Weigh(others * right.modulus % left.modulus);
        right.Weigh(others * left.modulus % right.modulus);
    }

    // Σ (residue·weight mod q)·(modulus/q).
    private BigInteger Sum(ReadOnlySpan<ulong> residues) => halves is var (left, right)
        ? (left.Sum(residues[..left.Count]) * right.modulus) + (right.Sum(residues[left.Count..]) * left.modulus)
        : Modular.Multiply(residues[0], weight, (ulong)modulus);
}
