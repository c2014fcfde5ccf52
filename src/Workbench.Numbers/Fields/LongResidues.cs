namespace Workbench.Numbers;

/// <summary>The integers in [0, q), for a prime q of any length.</summary>
internal readonly struct LongResidues(BigInteger q) : IResidues<BigInteger>
{
    public BigInteger One => BigInteger.One;

    public BigInteger Minus(BigInteger a, BigInteger b) => a >= b ? a - b : a - b + q;

    public BigInteger Times(BigInteger a, BigInteger b) => a * b % q;

    // By Fermat's theorem.
    public BigInteger Inverse(BigInteger a) => BigInteger.ModPow(a, q - 2, q);
}
