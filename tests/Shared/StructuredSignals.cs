namespace Workbench.Checks;

/// <summary>
/// Seeded signals of up to twelve tones whose supports have structure, for the tests and the benchmarks.
/// </summary>
internal sealed class StructuredSignals(int seed)
{
    private const int MostTones = 12;

    private static readonly ulong[] SmallPrimes =
        [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 47, 101, 257, 1009, 4099, 65_537];

    private static readonly ulong[] MixedLengths =
    [
        1_000_000_000_000,
        1_000_000_000_000_000_000,
        614_889_782_588_491_410, // The product of the primes up to 47.
        897_612_484_786_617_600, // It has 103,680 divisors.
        long.MaxValue,
        (1UL << 61) - 1,
        1_000_003,
        1_000_003 * (ulong)1_000_033,
        105 * (ulong)1_000_000_007,
        765_049,
    ];

    private readonly Random random = new(seed);

    public Signal Next()
    {
        ulong n = Length();
        ulong[] support = [.. Support(n).Distinct().Take(random.Next(3) == 0 ? random.Next(2, MostTones) : MostTones)];
        Cyclotomic[] palette = Palette(n);
        return Signal.FromTones(n, support.Select((f, i) => new Tone(f, palette[i % palette.Length])));
    }

    private ulong Length()
    {
        if (random.Next(2) == 0)
        {
            return OneOf(MixedLengths);
        }

        // A power of one prime, up to 2^63, or with room left for the orders of the coefficients.
        (ulong p, ulong bound) = (OneOf(SmallPrimes), OneOf([1UL << 33, 1UL << 52, 1UL << 63]));
        ulong n = p;
        while (n <= bound / p)
        {
            n *= p;
        }

        return n;
    }

    private ulong[] Support(ulong n)
    {
        ulong start = random.Next(3) == 0 ? 0 : Below(n);
        ulong[] Moved(IEnumerable<ulong> tones, ulong by) => [.. tones.Select(f => Modular.Add(f, by, n))];
        ulong[] FewOfACoset(int _) => Moved(PartOfSubgroup(n, SmallDivisor(n), random.Next(2, 5)), Below(n));
        ulong[] AnyKind() => OneOf([Progression(n), Nested(n, branches: true), Many(_ => Below(n))]);
        return random.Next(6) switch
        {
            0 => Moved(PartOfSubgroup(n, SmallDivisor(n), MostTones), start),
            1 => [.. Many(FewOfACoset).SelectMany(part => part)],
            2 => Moved(Nested(n, branches: true), start),
            3 => Moved(Nested(n, branches: false), start),
            4 => Moved(Progression(n), start),
            _ => [.. Moved(AnyKind(), start).SelectMany(f => AndNegative(f, n))],
        };
    }

    private static ulong[] AndNegative(ulong f, ulong n) => [f, Modular.Negate(f, n)];

    private static T[] Many<T>(Func<int, T> make) => [.. Enumerable.Range(0, MostTones).Select(make)];

    private ulong[] PartOfSubgroup(ulong n, ulong order, int count) => Many(_ => n / order * Below(order))[..count];

    private ulong[] Progression(ulong n)
    {
        ulong step = OneOf([1UL, Below(n), n / SmallDivisor(n), (n / SmallDivisor(n)) + 1]);
        return Many(i => Modular.Multiply(step, (ulong)i, n));
    }

    // Each level goes to a subgroup that is larger by one prime, and adds one tone or a copy of all so far.
    private ulong[] Nested(ulong n, bool branches)
    {
        List<ulong> tones = [0];
        for (ulong step = n; step > 1 && tones.Count < MostTones;)
        {
            ulong p = OneOf(Primes.Divisors(step));
            step /= p;
            ulong move = step * (1 + Below(p - 1));
            tones.AddRange(branches ? [.. tones.Select(f => Modular.Add(f, move, n))] : [move]);
        }

        return [.. tones];
    }

    // A product of one, two or three of the prime factors.
    private ulong SmallDivisor(ulong n)
    {
        ulong divisor = 1;
        for (int count = random.Next(1, 4); count > 0 && divisor < n; count--)
        {
            divisor *= OneOf(Primes.Divisors(n / divisor));
        }

        return divisor;
    }

    private Cyclotomic[] Palette(ulong n)
    {
        Cyclotomic OwnRoot() => Cyclotomic.E(n, OneOf([Below(n), n / SmallDivisor(n)]));
        Cyclotomic[] irrational = n < 1UL << 53
            ? Array.ConvertAll(["sqrt(2)", "1+2i", "sqrt(5)", "E(3)-E(7)", "sqrt(-7)"], text => Cyclotomic.Parse(text))
            : [2 + OwnRoot()];
        return random.Next(6) switch
        {
            0 => [1],
            1 => [1, -1],
            2 => Many(_ => Cyclotomic.Fraction(OneOf([-3, -2, -1, 1, 2, 5]), random.Next(1, 4))),
            3 => Many(_ => OwnRoot()),
            4 => Many(_ => OwnRoot() + (2 * OwnRoot())),
            _ => Many(_ => OneOf(irrational)),
        };
    }

    private ulong Below(ulong bound) => (ulong)random.NextInt64() % bound;

    private T OneOf<T>(T[] choices) => choices[random.Next(choices.Length)];
}
