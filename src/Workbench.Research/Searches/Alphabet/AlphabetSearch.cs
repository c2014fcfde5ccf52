namespace Workbench.Research;

/// <summary>
/// The exhaustive search of one bin: every set of a given size of tones in class 0 of a stage that holds the tone 0,
/// with every assignment of coefficients from a finite alphabet.
/// </summary>
/// <remarks>
/// The search visits one case of each orbit under the symmetries that the screen keeps, and weighs it. It rejects cases
/// mod q, and puts the rest to the engine. The weights must add up to the raw space, and a run checks that they do.
/// </remarks>
public sealed class AlphabetSearch
{
    private const int LargestClass = 1 << 22;
    private const int LargestAlphabet = 256;
    private const int LargestSize = 32;
    private const int StridesOfThree = 64;

    // A unit of more cases than the first is done in parts of at most the second, so that it can be stopped and saved.
    private const double LongUnit = 1 << 26, LongPart = 1 << 22;
    private const int MostParts = 32, CostOfAnotherScreen = 512;

    private readonly int m;
    private readonly AlphabetSymmetries symmetries;
    private readonly ICaseFilter filter;
    private readonly RunOptions options;
    private readonly long unitsPerOrbit;

    /// <summary>Prepares a search. The plan's k is not used.</summary>
    /// <exception cref="ArgumentException">
    /// The size does not fit the class, or the alphabet is empty, repeats a value or holds zero.
    /// </exception>
    /// <exception cref="LimitExceededException">The class, the alphabet or the space is too large.</exception>
    public AlphabetSearch(Plan plan, int stage, int size, IReadOnlyList<Cyclotomic> alphabet)
        : this(plan, stage, size, alphabet, new RunOptions())
    {
    }

    /// <summary>Prepares a search against the screen that some options choose. The plan's k is not used.</summary>
    /// <exception cref="ArgumentException">The size or the alphabet is as above, or the screen refuses the plan.</exception>
    /// <exception cref="LimitExceededException">The class, the alphabet or the space is too large.</exception>
    public AlphabetSearch(Plan plan, int stage, int size, IReadOnlyList<Cyclotomic> alphabet, RunOptions screen)
    {
        options = new RunOptions().WithScreenOf(screen);
        Screen = options.ToScreen();
        ulong classSize = plan.N / (ulong)plan.RequireStage(stage);
        if (size < 2 || (ulong)size > classSize)
        {
            throw new ArgumentException($"the size must be at least 2 and at most the {classSize} frequencies of a class");
        }

        if (classSize > LargestClass || alphabet.Count > LargestAlphabet || size > LargestSize)
        {
            throw new LimitExceededException(
                $"the limits are {LargestClass} frequencies in a class, {LargestAlphabet} letters and {LargestSize} tones; "
                + $"this search has {classSize}, {alphabet.Count} and {size}. Choose a smaller one.");
        }

        HashSet<Cyclotomic> letters = [.. alphabet];
        if (letters.Count == 0 || letters.Count < alphabet.Count || letters.Contains(0))
        {
            throw new ArgumentException(letters.Count < alphabet.Count
                ? "the alphabet has the same value twice"
                : "the alphabet must have values, and none may be zero");
        }

        Plan = new Plan(Math.Max(size, 3), plan.Primes, plan.Shifts);
        (Stage, Size, Alphabet, m) = (stage, size, [.. alphabet], (int)classSize);
        filter = Screen.Traits.IsPapers
            ? new MagnitudeFilter(m, plan.Shifts, alphabet)
            : new ScreenFilter(Plan, stage, Screen, alphabet);
        symmetries = new AlphabetSymmetries(plan.N, m, alphabet, Screen.Traits);
        BigInteger count = size == 3 ? Math.Min(m, StridesOfThree) : Combinations.Count(m, Math.Max(size - 3, 0));
        unitsPerOrbit = count * Orbits.Representatives.Length < long.MaxValue / 2
            ? (long)count
            : throw new LimitExceededException("the search has more than the limit of 2^62 units of work. Use fewer tones.");
    }

    /// <summary>The number of raw cases.</summary>
    public BigInteger Space => Combinations.Count(m - 1, Size - 1) * BigInteger.Pow(Alphabet.Count, Size);

    /// <summary>The plan of its witnesses.</summary>
    public Plan Plan { get; }

    /// <summary>The screen that a bin must pass.</summary>
    public IScreen Screen { get; }

    /// <summary>The stage prime.</summary>
    public int Stage { get; }

    /// <summary>The number of tones.</summary>
    public int Size { get; }

    /// <summary>The coefficients.</summary>
    public IReadOnlyList<Cyclotomic> Alphabet { get; }

    /// <summary>About how many cases are left to visit once the symmetries are divided out.</summary>
    public double CasesUpToSymmetry =>
        (double)(Space / (Orbits.IsTrivial ? 1 : Size) / symmetries.GaloisMaps / symmetries.Factors);

    // How many letters each part of a unit fixes; none where the units are short. An assignment costs as much as 256 last tones.
    private int GivenLetters
    {
        get
        {
            double cost = Screen.Traits.IsPapers ? 1 : CostOfAnotherScreen;
            double Cases(int given) => cost * Math.Pow(Alphabet.Count, Size - given) * Math.Max(Size > 3 ? m : m / StridesOfThree, 256);
            return Cases(0) <= LongUnit ? 0 : Enumerable.Range(1, Size - 1).FirstOrDefault(given => Cases(given) <= LongPart, Size - 1);
        }
    }

    private SupportOrbits Orbits => symmetries.Orbits;

    private int[] FirstLetters => symmetries.FirstLetters;

    private long Units => unitsPerOrbit * Orbits.Representatives.Length;

    /// <summary>Runs the whole search on all cores.</summary>
    public AlphabetTally Run(CancellationToken cancellation = default) =>
        Continue(Shard.Whole, SearchState.Start, _ => { }, cancellation).Tally;

    /// <summary>A find as a witness, confirmed by the engine.</summary>
    public Witness ToWitness(AlphabetFind find) =>
        new Witness(Plan, Spell(find.Frequencies, find.Letters), [new(ClaimKind.Phantom) { Stage = Stage, Label = find.Label }])
        {
            Options = options,
        }.Confirmed();

    /// <summary>The number of raw cases that a find is counted for, by symmetry; 0 for one that this search does not visit.</summary>
    public long StandsFor(AlphabetFind find)
    {
        int[] support = [.. find.Frequencies.Select(f => (int)(f / (ulong)Stage % (ulong)m))];
        return find.Frequencies is [0, _, ..] ? Orbits.Weight(support) * symmetries.Factors : 0;
    }

    /// <summary>The number of rounds in which a shard is done.</summary>
    public long Rounds(Shard shard) => shard.Rounds(Units);

    /// <summary>Carries a shard on from a state. Each state passed to <paramref name="reached"/> can be resumed from.</summary>
    public SearchState Continue(Shard shard, SearchState state, Action<SearchState> reached, CancellationToken cancellation)
    {
        if (state.Letters.Count > 0 && (state.Letters.Count >= Size || !FirstLetters.Contains(state.Letters[0])))
        {
            throw new ArgumentException("the saved state is damaged: the search has no such place");
        }

        (long Round, Unit Unit)? open = null;
        for (var pace = new Pace(); state.Round < Rounds(shard); reached(state))
        {
            (int batch, long first) = (pace.NextBatch(), state.Round);
            if (GivenLetters == 0 && state.Letters.Count == 0)
            {
                AlphabetTally Whole(long unit) => Work(Prepare(unit, cancellation), [], cancellation);
                AlphabetTally[] parts = shard.Work(Units, first, batch, Whole);
                state = new(first + parts.Length, parts.Aggregate(state.Tally, (sum, part) => sum.Plus(part)));
            }
            else
            {
                open = open?.Round == first ? open : (first, Prepare(shard.Unit(first), cancellation));
                state = WithinUnit(open.Value.Unit, state, Math.Min(batch, MostParts * Environment.ProcessorCount), cancellation);
            }
        }

        return shard.Count > 1 || state.Tally.Space == Space
            ? state
            : throw new InvalidOperationException($"the search covered {state.Tally.Space} cases of {Space}");
    }

    // Some parts of a long unit, each with its first letters fixed. They go in the order of the whole unit's own scan.
    private SearchState WithinUnit(Unit unit, SearchState state, int batch, CancellationToken cancellation)
    {
        List<int[]> starts = [];
        int[]? next = unit.Lasts.Count == 0 ? null
            : state.Letters.Count > 0 ? [.. state.Letters]
            : [FirstLetters[0], .. new int[GivenLetters - 1]];
        for (; next is not null && starts.Count < batch; next = After(next))
        {
            starts.Add(next);
        }

        AlphabetTally[] parts = Cores.Map(starts.Count, starts.Count > 1, i => Work(unit, starts[i], cancellation));
        AlphabetTally tally = parts.Aggregate(state.Tally, (sum, part) => sum.Plus(part));
        return new(state.Round + (next is null ? 1 : 0), tally) { Letters = next ?? [] };
    }

    // The next letters in the order of a dictionary; null after the last.
    private int[]? After(int[] letters)
    {
        int place = Array.FindLastIndex(letters, letter => letter < Alphabet.Count - 1);
        if (place > 0)
        {
            return [.. letters[..place], letters[place] + 1, .. new int[letters.Length - place - 1]];
        }

        int next = Array.FindIndex(FirstLetters, letter => letter > letters[0]);
        return next < 0 ? null : [FirstLetters[next], .. new int[letters.Length - 1]];
    }

    // One unit fixes every tone but the last. Three tones would make too few units to share, so their last tones are dealt out too.
    private Unit Prepare(long number, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (number >= Units)
        {
            return new(number, []);
        }

        (int representative, long place) = (Orbits.Representatives[number / unitsPerOrbit], number % unitsPerOrbit);
        var unit = new Unit(number, Size == 2 ? [0] : [0, representative, .. Combinations.Unrank(place, Size - 3, m)]);
        (int from, int to, int step) = Size switch
        {
            2 => (representative, representative + 1, 1),
            3 => ((int)place, m, (int)unitsPerOrbit),
            _ => (Orbits.IsNormal(unit.Prefix) ? unit.Prefix[^1] + 1 : m, m, 1),
        };
        for (int[] support = [.. unit.Prefix, from]; support[^1] < to; support[^1] += step)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Orbits.Weight(support) is var weight and > 0)
            {
                unit.Lasts.Add(support[^1]);
                unit.Weights.Add(weight);
            }
        }

        return unit;
    }

    private AlphabetTally Work(Unit unit, int[] given, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (unit.Lasts.Count == 0)
        {
            return AlphabetTally.Empty;
        }

        (BigInteger passing, BigInteger phantoms, List<AlphabetFind> finds) = (0, 0, []);
        filter.Scan(unit.Prefix, unit.Lasts, FirstLetters, given, (i, word) =>
        {
            cancellation.ThrowIfCancellationRequested();
            ulong[] tones = [.. unit.Prefix.Append(unit.Lasts[i]).Select(d => (ulong)d * (ulong)Stage)];
            if (SparseFft.Stage(Plan, Spell(tones, word), Stage, options).Labels is [var label])
            {
                long raw = unit.Weights[i] * symmetries.Factors;
                (passing, phantoms) = (passing + raw, phantoms + (tones.Contains(label) ? 0 : raw));
                if (!tones.Contains(label) && finds.Count < AlphabetTally.MostFinds)
                {
                    finds.Add(new(tones, [.. word], label) { Unit = unit.Number });
                }
            }
        });
        BigInteger words = BigInteger.Pow(Alphabet.Count, Size - given.Length) * (given.Length > 0 ? symmetries.Factors : 1);
        return new(unit.Weights.Sum() * words, passing, phantoms, finds);
    }

    private Signal Spell(IReadOnlyList<ulong> tones, IReadOnlyList<int> word) =>
        Signal.FromTones(Plan.N, tones.Zip(word, (f, letter) => new Tone(f, Alphabet[letter])));

    private sealed record Unit(long Number, int[] Prefix)
    {
        public List<int> Lasts { get; } = [];

        public List<long> Weights { get; } = [];
    }
}
