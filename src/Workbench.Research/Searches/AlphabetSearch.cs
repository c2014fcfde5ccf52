using System.Diagnostics;

namespace Workbench.Research;

/// <summary>
/// The exhaustive search of one bin: every set of a given size of tones in class 0 of a stage that holds the tone 0,
/// with every assignment of coefficients from a finite alphabet.
/// </summary>
/// <remarks>
/// Passing is unchanged by moving all tones together, by a Galois map that keeps the alphabet, and by a factor that
/// keeps the alphabet. The search visits one support of each orbit and weighs it, rejects cases mod q, and puts the
/// rest to the engine. The weights must add up to the raw space, and a run checks that they do.
/// </remarks>
public sealed class AlphabetSearch
{
    private const int LargestClass = 1 << 22;
    private const int LargestAlphabet = 256;
    private const int LargestSize = 32;
    private const int StridesOfThree = 64;
    private const ulong LargestGaloisOrder = 5000;

    private readonly int m;
    private readonly SupportOrbits orbits;
    private readonly MagnitudeFilter filter;
    private readonly int[] firstLetters;
    private readonly long unitsPerOrbit;

    /// <summary>Prepares a search. The plan's k is not used.</summary>
    /// <exception cref="ArgumentException">The size does not fit the class, or the alphabet is empty, repeats a value or holds zero.</exception>
    /// <exception cref="LimitExceededException">The class, the alphabet or the space is too large.</exception>
    public AlphabetSearch(Plan plan, int stage, int size, IReadOnlyList<Cyclotomic> alphabet)
    {
        ulong classSize = plan.N / (ulong)plan.RequireStage(stage);
        if (size < 2 || (ulong)size > classSize)
        {
            throw new ArgumentException($"the size must be at least 2 and at most the {classSize} frequencies of a class");
        }

        if (classSize > LargestClass || alphabet.Count > LargestAlphabet || size > LargestSize)
        {
            throw new LimitExceededException(
                $"the limits are {LargestClass} frequencies in a class, {LargestAlphabet} letters and {LargestSize} tones; this search has {classSize}, {alphabet.Count} and {size}. Choose a smaller one.");
        }

        HashSet<Cyclotomic> letters = [.. alphabet];
        if (letters.Count == 0 || letters.Count < alphabet.Count || letters.Contains(0))
        {
            throw new ArgumentException(letters.Count < alphabet.Count ? "the alphabet has the same value twice" : "the alphabet must have values, and none may be zero");
        }

        (Plan, Stage, Size, Alphabet, m) = (new Plan(Math.Max(size, 3), plan.Primes, plan.Shifts), stage, size, [.. alphabet], (int)classSize);
        filter = new MagnitudeFilter(m, plan.Shifts, alphabet);
        orbits = new SupportOrbits(m, GaloisUnits(letters));
        Cyclotomic[] factors = [.. alphabet.Select(a => a / alphabet[0]).Where(factor => alphabet.All(a => letters.Contains(a * factor)))];
        firstLetters = [.. Enumerable.Range(0, alphabet.Count).Where(i => !factors.Any(factor => alphabet.Take(i).Contains(alphabet[i] * factor)))];
        BigInteger count = size == 3 ? Math.Min(m, StridesOfThree) : Combinations.Count(m, Math.Max(size - 3, 0));
        unitsPerOrbit = count * orbits.Representatives.Length < long.MaxValue / 2
            ? (long)count
            : throw new LimitExceededException("the search has more than the limit of 2^62 units of work. Use fewer tones.");
    }

    /// <summary>The number of raw cases.</summary>
    public BigInteger Space => Combinations.Count(m - 1, Size - 1) * BigInteger.Pow(Alphabet.Count, Size);

    /// <summary>The plan of its witnesses.</summary>
    public Plan Plan { get; }

    /// <summary>The stage prime.</summary>
    public int Stage { get; }

    /// <summary>The number of tones.</summary>
    public int Size { get; }

    /// <summary>The coefficients.</summary>
    public IReadOnlyList<Cyclotomic> Alphabet { get; }

    private long Units => unitsPerOrbit * orbits.Representatives.Length;

    /// <summary>Runs the whole search on all cores.</summary>
    public AlphabetTally Run(CancellationToken cancellation = default) => Continue(Shard.Whole, SearchState.Start, _ => { }, cancellation).Tally;

    /// <summary>A find as a witness, confirmed by the engine.</summary>
    public Witness ToWitness(AlphabetFind find) =>
        new Witness(Plan, Spell(find.Frequencies, find.Letters), [new(ClaimKind.Phantom) { Stage = Stage, Label = find.Label }]).Confirmed();

    /// <summary>The number of rounds in which a shard is done.</summary>
    public long Rounds(Shard shard) => (Units + shard.Count - 1) / shard.Count;

    /// <summary>Carries a shard on from a state. Each state passed to <paramref name="reached"/> can be resumed from.</summary>
    public SearchState Continue(Shard shard, SearchState state, Action<SearchState> reached, CancellationToken cancellation)
    {
        // The batch size follows the clock, but the tally after any round does not depend on it.
        for (int batch = Environment.ProcessorCount; state.Round < Rounds(shard); reached(state))
        {
            (long start, long first) = (Stopwatch.GetTimestamp(), state.Round);
            AlphabetTally[] parts = Cores.Map((int)Math.Min(batch, Rounds(shard) - first), true, i => Work(shard.Unit(first + i), cancellation));
            state = new(first + parts.Length, parts.Aggregate(state.Tally, (sum, part) => sum.Plus(part)));
            batch = Math.Clamp(Stopwatch.GetElapsedTime(start).TotalSeconds < 0.1 ? 2 * batch : batch / 2, Environment.ProcessorCount, 1 << 14);
        }

        return shard.Count > 1 || state.Tally.Space == Space
            ? state
            : throw new InvalidOperationException($"the search covered {state.Tally.Space} cases of {Space}");
    }

    // One unit fixes every tone but the last. Three tones would make too few units to share, so their last tones are dealt out too.
    private AlphabetTally Work(long unit, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (unit >= Units)
        {
            return AlphabetTally.Empty;
        }

        int representative = orbits.Representatives[unit / unitsPerOrbit];
        int[] prefix = Size == 2 ? [0] : [0, representative, .. Combinations.Unrank(unit % unitsPerOrbit, Size - 3, m)];
        (int from, int to) = Size == 2 ? (representative, representative + 1) : Size == 3 ? ((int)(unit % unitsPerOrbit), m) : orbits.IsNormal(prefix) ? (prefix[^1] + 1, m) : (0, 0);
        (List<int> lasts, List<long> weights) = ([], []);
        for (int[] support = [.. prefix, from]; support[^1] < to; support[^1] += Size == 3 ? (int)unitsPerOrbit : 1)
        {
            if (orbits.Weight(support) is var weight and > 0)
            {
                lasts.Add(support[^1]);
                weights.Add(weight);
            }
        }

        if (lasts.Count == 0)
        {
            return AlphabetTally.Empty;
        }

        (BigInteger passing, BigInteger phantoms, List<AlphabetFind> finds) = (0, 0, []);
        filter.Scan(prefix, lasts, firstLetters, (i, word) =>
        {
            ulong[] tones = [.. prefix.Append(lasts[i]).Select(d => (ulong)d * (ulong)Stage)];
            if (SparseFft.Stage(Plan, Spell(tones, word), Stage).Labels is [var label])
            {
                long raw = weights[i] * (Alphabet.Count / firstLetters.Length);
                (passing, phantoms) = (passing + raw, phantoms + (tones.Contains(label) ? 0 : raw));
                if (!tones.Contains(label) && finds.Count < AlphabetTally.MostFinds)
                {
                    finds.Add(new(tones, [.. word], label) { Unit = unit });
                }
            }
        });
        return new(weights.Sum() * BigInteger.Pow(Alphabet.Count, Size), passing, phantoms, finds);
    }

    private Signal Spell(IReadOnlyList<ulong> tones, IReadOnlyList<int> word) => Signal.FromTones(Plan.N, tones.Zip(word, (f, letter) => new Tone(f, Alphabet[letter])));

    // The units of Z_M that extend to a Galois map which permutes the alphabet.
    private int[] GaloisUnits(HashSet<Cyclotomic> letters)
    {
        ulong order = letters.Aggregate(1UL, (lcm, a) => Modular.Lcm(lcm, a.Order)), shared = Modular.Gcd(order, (ulong)m);
        HashSet<ulong> allowed =
        [
            .. from v in Enumerable.Range(1, order <= LargestGaloisOrder ? (int)order : 1)
               where Modular.Gcd((ulong)v, order) == 1 && letters.All(a => letters.Contains(a.Galois(v)))
               select (ulong)v % shared,
        ];
        return [.. Enumerable.Range(1, m - 1).Where(u => Modular.Gcd((ulong)u, (ulong)m) == 1 && allowed.Contains((ulong)u % shared))];
    }
}
