namespace Workbench.Engine;

/// <summary>
/// A stride in time over which some tones turn alike up to p-th roots of unity, for one prime p. It parts them into
/// classes that turn exactly alike, and samples one stride apart give each class's share of the signal.
/// </summary>
/// <remarks>
/// The tones 0, N/3 and N/9 have the stride 3 with p = 3. The first two do not turn, and the third turns by ζ_3.
/// </remarks>
internal sealed class Split
{
    private readonly ulong n, p, stride;

    private Split(ulong n, ulong[] tones, ulong p, ulong stride)
    {
        (this.n, this.p, this.stride) = (n, p, stride);
        Classes = [.. tones.GroupBy(Turn, (_, members) => members.ToArray()).OrderBy(members => members.Length)];
    }

    /// <summary>The classes, smallest first.</summary>
    public ulong[][] Classes { get; }

    /// <summary>
    /// Whether there are few enough classes for <see cref="Filter"/>, whose sums double in length with each.
    /// </summary>
    public bool IsFew => Classes.Length <= Completion.MostTonesInABin;

    /// <summary>The most samples that one value of a class takes.</summary>
    public ulong Samples => IsFew ? (ulong)Classes.Length : p;

    /// <summary>
    /// The cheapest split of two or more tones; null if each has too many classes, and too large a prime.
    /// </summary>
    public static Split? Of(ulong n, ulong[] tones)
    {
        ulong order = n / tones.Aggregate(n, (gcd, f) => Modular.Gcd(gcd, Modular.Subtract(f, tones[0], n)));
        return Primes.Divisors(order)
            .Select(p => new Split(n, tones, p, stride: order / p))
            .Where(split => split.IsFew || split.p <= EngineLimits.Prime)
            .MinBy(split => split.Samples);
    }

    /// <summary>The share of one class at a time, in a signal that holds only that class and the later ones.</summary>
    public Cyclotomic Filter(int wanted, Func<ulong, Cyclotomic> signal, ulong time, CancellationToken cancellation)
    {
        // With the wanted class held still, each other one turns by some ζ_p^d. Taking it out multiplies the share by
        // 1 − ζ_p^d, which is divided out again at the end.
        ulong[] turns = [.. Classes[(wanted + 1)..].Select(members => Relative(members, Classes[wanted]))];
        Cyclotomic[] y = HeldStill(Classes[wanted], signal, time, count: turns.Length + 1);
        foreach (ulong d in turns)
        {
            y = Prony.Without(Cyclotomic.E(p, d), y, cancellation);
        }

        Cyclotomic share = y[0];
        foreach (ulong d in turns)
        {
            cancellation.ThrowIfCancellationRequested();
            share = RootQuotient.Of(share, p, d);
        }

        return share;
    }

    /// <summary>The shares of all the classes at a time, by a DFT of length p.</summary>
    public Cyclotomic[] Transform(Func<ulong, Cyclotomic> signal, ulong time)
    {
        Cyclotomic[] bins = new ExactArithmetic(n).Transform(HeldStill(Classes[0], signal, time, count: (int)p));
        return Array.ConvertAll(Classes, members => bins[Relative(members, Classes[0])] / (BigInteger)p);
    }

    // Over one stride, the tone turns by ω to this power.
    private ulong Turn(ulong f) => Modular.Multiply(f, stride, n);

    // The d such that one class turns by ζ_p^d more than another.
    private ulong Relative(ulong[] members, ulong[] still) =>
        Modular.Subtract(Turn(members[0]), Turn(still[0]), n) / (n / p);

    // Samples one stride apart, each turned back by as much as a class has turned since the first.
    private Cyclotomic[] HeldStill(ulong[] still, Func<ulong, Cyclotomic> signal, ulong time, int count)
    {
        var y = new Cyclotomic[count];
        for (int j = 0; j < count; j++)
        {
            y[j] = signal(time) * Cyclotomic.E(n, -j * (BigInteger)Turn(still[0]));
            time = Modular.Add(time, stride, n);
        }

        return y;
    }
}
