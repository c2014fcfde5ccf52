namespace Workbench.Numbers;

/// <summary>
/// A square root y of an irrational x, such as the √(5/8 − √5/8) that other systems print for sin(π/5).
/// </summary>
/// <remarks>
/// Take out x's rational content. What is left has a cyclotomic root only in Q(ζ_L), where L is M with
/// its power of 2 doubled, and made at least 8. The Galois map σ of a prime ℓ is the ℓ-th power mod ℓ, so
/// y·σ(y) ≡ x^((ℓ+1)/2), and a large ℓ gives that product without knowing y. Then w ↦ σ(w)·y/σ(y) can be computed.
/// It fixes just the rational multiples of y, and summing any w over the whole group gives one of them.
/// Residues only suggest the root; its square confirms it.
/// </remarks>
internal sealed class NestedRoot
{
    private readonly ulong order;
    private readonly DenseRing ring;
    private readonly Polynomial integer;
    private readonly PowerBasis square;

    private NestedRoot(Cyclotomic x, ulong order)
    {
        (this.order, ring) = (order, new DenseRing(order));
        integer = ring.From(SparseRing.Of(order).Import(x.Numerator, x.Order));
        square = PowerBasis.From(x, order);
    }

    /// <summary>One of the two roots, or null if none is found.</summary>
    public static Cyclotomic? Of(Cyclotomic value)
    {
        ulong order = Modular.Lcm(value.Order, Math.Max(8, 2 * Primes.PowerDividing(2, value.Order)));
        if (Primes.Totient(order) > Limits.SquareRootDegree)
        {
            throw new LimitExceededException(
                $"this square root needs a field past the limit of degree {Limits.SquareRootDegree}. Compare squares instead.");
        }

        PowerBasis expanded = PowerBasis.From(value, value.Order);
        Cyclotomic content = expanded.Content;
        Cyclotomic primitive = Cyclotomic.Sum(expanded.Coefficients.Select((c, e) => c / content * Cyclotomic.E(value.Order, e)));
        return new NestedRoot(primitive, order).Find() is { } root ? root * Cyclotomic.Sqrt(content) : null;
    }

    private Cyclotomic? Find()
    {
        List<(int Unit, int Steps, PowerBasis Twist)> maps = [];
        foreach ((int unit, int steps) in SparseRing.Of(order).GaloisTower)
        {
            // y·σ(y) squares to x·σ(x), or else there is no y.
            PowerBasis product = ProductWithConjugate(unit), conjugate = square.Galois(unit);
            if (product * product != square * conjugate)
            {
                return null;
            }

            maps.Add((unit, steps, product / conjugate));
        }

        // The sum is y times the trace of w/y, which is not zero for every power w of ζ.
        for (int start = 0; start < ring.Degree; start++)
        {
            PowerBasis multiple = maps.Aggregate(PowerBasis.From(Cyclotomic.E(order, start), order), SumOver);
            if (!multiple.IsZero)
            {
                Cyclotomic ratio = (multiple * multiple / square).ToCyclotomic();
                return ratio.AsRational() is null ? null : multiple.ToCyclotomic() / Cyclotomic.Sqrt(ratio);
            }
        }

        return null;
    }

    private static PowerBasis SumOver(PowerBasis w, (int Unit, int Steps, PowerBasis Twist) map)
    {
        PowerBasis sum = w;
        for (int step = 1; step < map.Steps; step++)
        {
            w = w.Galois(map.Unit) * map.Twist;
            sum += w;
        }

        return sum;
    }

    // x^((ℓ+1)/2) mod ℓ, for a probable prime ℓ ≡ unit mod L that dwarfs the coefficients.
    private PowerBasis ProductWithConjugate(int unit)
    {
        BigInteger prime = ((BigInteger)order << (int)(integer.Bits + 40)) + unit;
        while (!BigInteger.ModPow(3, prime - 1, prime).IsOne)
        {
            prime += order;
        }

        Polynomial Reduced(Polynomial a) => Polynomial.Of(Array.ConvertAll(a.Wide, c => Modular.Centred(c, prime)));
        BigInteger exponent = (prime + 1) / 2;
        Polynomial power = integer;
        for (int bit = (int)exponent.GetBitLength() - 2; bit >= 0; bit--)
        {
            power = Reduced(ring.Multiply(power, power));
            power = (exponent >> bit).IsEven ? power : Reduced(ring.Multiply(power, integer));
        }

        return PowerBasis.From(Cyclotomic.Create(SparseRing.Of(order), power.ToRootSum(order)), order);
    }
}
