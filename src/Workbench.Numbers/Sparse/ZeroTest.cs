namespace Workbench.Numbers;

/// <summary>
/// Decides whether a sum of roots of unity vanishes, without expanding it in a basis.
/// </summary>
/// <remarks>
/// For t terms let R be the product of the primes up to t that divide M. Terms whose exponents differ
/// mod M/R cannot cancel (Mann, "On linear relations between roots of unity", 1965), so each group is
/// tested alone in Q(ζ_R). There a prime p of R splits the sum as Σ ζ_p^a·y_a with every y_a in
/// Q(ζ_(R/p)), and the only relation among the ζ_p^a over that field is that they add up to zero. So the
/// sum vanishes exactly when all y_a are equal.
/// For example, in order 15, 1 + ζ^5 + ζ^10 has y_0 = y_1 = y_2 = 1 at p = 3, and is zero.
/// </remarks>
internal static class ZeroTest
{
    public static bool Vanishes<T>(Term<T>[] terms, ulong order, ulong[] primes)
        where T : IBinaryInteger<T>
    {
        ulong radical = 1;
        foreach (ulong p in primes)
        {
            // Collected terms have used up the relation 1 + (−1) = 0 of the prime 2.
            radical *= p > 2 && p <= (ulong)terms.Length ? p : 1;
        }

        return radical == 1 ? terms.Length == 0 : GroupsVanish(terms, order / radical, radical, primes);
    }

    private static bool GroupsVanish<T>(Term<T>[] terms, ulong step, ulong radical, ulong[] primes)
        where T : IBinaryInteger<T>
    {
        ulong p = primes.Last(q => radical % q == 0);
        ulong rest = radical / p;
        var groups = terms.GroupBy(t => t.Exponent % step, t => new Term<T>(t.Exponent / step, t.Coefficient));
        foreach (IGrouping<ulong, Term<T>> group in groups)
        {
            // e ↦ (e mod p, e mod R/p) writes ζ_R as ζ_p·ζ_(R/p) up to a Galois map, which keeps zero zero.
            var byPower = group.GroupBy(t => t.Exponent % p, t => new Term<T>(t.Exponent % rest, t.Coefficient));
            Term<T>[][] parts = [.. byPower.Select(y => y.ToArray())];

            // The y_a are compared with the shortest, which is empty if some a has no term.
            Term<T>[] shortest = (ulong)parts.Length < p ? [] : parts.MinBy(y => y.Length)!;
            ulong[] restPrimes = [.. primes.Where(q => rest % q == 0)];
            if (!parts.All(y => y == shortest || Vanishes(Terms.AddMultiple(y, shortest, -T.One, 0, rest), rest, restPrimes)))
            {
                return false;
            }
        }

        return true;
    }
}
