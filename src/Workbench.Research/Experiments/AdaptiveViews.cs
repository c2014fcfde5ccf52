namespace Workbench.Research;

/// <summary>The paper's adaptive-view schedule (Appendix E): a design note that its algorithm does not use.</summary>
/// <param name="LeastTheta">θ_min, the least θ with (θk)³ ≥ N.</param>
/// <param name="Theta">The θ used.</param>
/// <param name="Moduli">The smallest primes from θk upward, one for each view.</param>
public sealed record AdaptiveViews(int LeastTheta, int Theta, IReadOnlyList<int> Moduli)
{
    /// <summary>The product of the three smallest moduli, which any three views reach.</summary>
    public BigInteger LeastTripleProduct => (BigInteger)Moduli[0] * Moduli[1] * Moduli[2];

    /// <summary>The schedule for a length and a sparsity.</summary>
    public static AdaptiveViews For(ulong n, int k)
    {
        int least = Math.Max(1, (int)(Math.Cbrt(n) / k) - 1);
        while (BigInteger.Pow((long)least * k, 3) < n)
        {
            least++;
        }

        int theta = least == 1 ? 3 : least;
        return new(least, theta, [.. Primes.From(theta * k).Take(least >= 3 ? 3 : 4)]);
    }
}
