namespace Workbench.Engine;

/// <summary>
/// Divides by 1 − ζ, for a root ζ of prime order p, in a time that follows the length of the quotient.
/// </summary>
/// <remarks>
/// A sum falls into fibres Σ c_j·ζ^j, each times a root whose order is a power of p, with weights c_j that are free of
/// such roots. If a fibre's weights add up to zero, its quotient has their running sums for weights. A whole fibre of
/// equal weights is zero, so the weights may all be moved by a constant, before the division and after it. For p = 3
/// and the number 1, the weights 1, 0, 0 become 2/3, −1/3, −1/3, whose running sums give (2 + ζ)/3.
/// </remarks>
internal sealed class RootQuotient
{
    // A fibre whose quotient has more weights than this is left to a formal quotient.
    private const ulong LongestFibre = 1 << 16;

    // ζ = ζ_p^d. The value's order divides power·other, where the first is a power of p and the second is prime to p.
    private readonly ulong p, d, power, other;

    private RootQuotient(ulong order, ulong p, ulong d)
    {
        (this.p, this.d) = (p, d);
        (power, other) = (1, Modular.Lcm(order, p));
        while (other % p == 0)
        {
            (power, other) = (power * p, other / p);
        }
    }

    private ulong FibreCount => power / p;

    /// <summary>The value over 1 − ζ_p^d, where p does not divide d.</summary>
    public static Cyclotomic Of(Cyclotomic value, ulong p, ulong d)
    {
        (IReadOnlyList<RootTerm> numerator, IReadOnlyList<RootTerm> divisor) = value.ToTerms();
        if (new RootQuotient(value.Order, p, d).Divide(numerator, value.Order) is not { } quotient)
        {
            return value / (1 - Cyclotomic.E(p, d));
        }

        Cyclotomic Value(RootTerm term) => term.Coefficient * Cyclotomic.E(value.Order, term.Exponent);
        return quotient / Cyclotomic.Sum(divisor.Select(Value));
    }

    private Cyclotomic? Divide(IReadOnlyList<RootTerm> terms, ulong order)
    {
        List<Cyclotomic> quotient = [];
        foreach ((ulong fibre, SortedDictionary<ulong, Cyclotomic> weights) in Fibres(terms, order))
        {
            if (!TryClose(weights) || Shortest(RunningSums(weights)) is not { } runs)
            {
                return null;
            }

            foreach (Run run in runs)
            {
                for (ulong i = 0; i < run.Length; i++)
                {
                    quotient.Add(run.Weight * Root(fibre, Modular.Add(run.Start, i, p)));
                }
            }
        }

        return Cyclotomic.Sum(quotient);
    }

    // For each fibre, the weight at each power j of ζ that has one.
    private Dictionary<ulong, SortedDictionary<ulong, Cyclotomic>> Fibres(IReadOnlyList<RootTerm> terms, ulong order)
    {
        (ulong toPower, ulong toOther) = (Modular.Inverse(other, power), Modular.Inverse(power, other));
        ulong perStep = Modular.Inverse(d, p);
        Dictionary<ulong, SortedDictionary<ulong, Cyclotomic>> fibres = [];
        foreach (RootTerm term in terms)
        {
            // The term's root is ζ_power^a·ζ_other^b.
            ulong exponent = term.Exponent * (power * other / order);
            ulong a = Modular.Multiply(exponent, toPower, power);
            ulong b = Modular.Multiply(exponent, toOther, other);
            ulong j = Modular.Multiply(a / FibreCount, perStep, p);
            fibres.TryAdd(a % FibreCount, []);
            Add(fibres[a % FibreCount], j, term.Coefficient * Cyclotomic.E(other, b));
        }

        return fibres;
    }

    private static void Add(SortedDictionary<ulong, Cyclotomic> weights, ulong j, Cyclotomic weight) =>
        weights[j] = weights.TryGetValue(j, out Cyclotomic? known) ? known + weight : weight;

    private Cyclotomic Root(ulong fibre, ulong j) =>
        Cyclotomic.E(power, fibre + (FibreCount * Modular.Multiply(j, d, p)));

    // Makes the weights add up to zero. A short quotient needs this only where a sum was shortened by a whole fibre.
    private bool TryClose(SortedDictionary<ulong, Cyclotomic> weights)
    {
        Cyclotomic mean = Cyclotomic.Sum(weights.Values) / (BigInteger)p;
        if (!mean.IsZero && p > LongestFibre)
        {
            return false;
        }

        for (ulong j = 0; !mean.IsZero && j < p; j++)
        {
            Add(weights, j, -mean);
        }

        return true;
    }

    // A running sum stays the same from one weight up to the next, and the last goes round to the first.
    private Run[] RunningSums(SortedDictionary<ulong, Cyclotomic> weights)
    {
        ulong[] places = [.. weights.Keys];
        var runs = new Run[places.Length];
        Cyclotomic sum = 0;
        for (int i = 0; i < runs.Length; i++)
        {
            sum += weights[places[i]];
            ulong length = i + 1 < runs.Length ? places[i + 1] - places[i] : p - places[i] + places[0];
            runs[i] = new(places[i], length, sum);
        }

        return runs;
    }

    // The runs that are left once the commonest weight is made zero; null if they are too long.
    private static Run[]? Shortest(Run[] runs)
    {
        Cyclotomic commonest = runs.GroupBy(run => run.Weight).MaxBy(Length)!.Key;
        Run[] left = [.. runs.Select(run => run with { Weight = run.Weight - commonest })];
        left = Array.FindAll(left, run => !run.Weight.IsZero);
        return Length(left) <= LongestFibre ? left : null;
    }

    private static double Length(IEnumerable<Run> runs) => runs.Sum(run => (double)run.Length);

    private sealed record Run(ulong Start, ulong Length, Cyclotomic Weight);
}
