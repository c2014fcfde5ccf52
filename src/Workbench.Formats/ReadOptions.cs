namespace Workbench.Formats;

/// <summary>What a reader is told besides the file. It overrides whatever the file says.</summary>
public sealed record ReadOptions
{
    /// <summary>The bound on the number of tones.</summary>
    public int? K { get; init; }

    /// <summary>The stage primes.</summary>
    public IReadOnlyList<int>? Primes { get; init; }

    /// <summary>The length, in place of the primes.</summary>
    public ulong? N { get; init; }

    /// <summary>The screen.</summary>
    public Screen? Screen { get; init; }

    /// <summary>A screen written as a rule, in place of <see cref="Screen"/>.</summary>
    public RuleScreen? Rule { get; init; }

    /// <summary>The screen's shifts.</summary>
    public IReadOnlyList<int>? Shifts { get; init; }

    /// <summary>What each column of a table holds.</summary>
    public IReadOnlyList<Column>? Columns { get; init; }

    /// <summary>
    /// Whether the signal is for float arithmetic, so that a table's decimals, and a phase in radians, may be kept as
    /// doubles.
    /// </summary>
    public bool AllowsRounding { get; init; }

    /// <summary>Whether the signal is for the complete strategy, so that no prime factor of its length is too large.</summary>
    public bool AllowsAnyLength { get; init; }

    /// <summary>Told how anything was read that a person might take otherwise.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>The plan that these options name.</summary>
    /// <exception cref="InputException">k or the length is missing, or the length is not the product of the primes.</exception>
    public Plan ToPlan()
    {
        int k = K ?? throw new InputException("k is missing; give the bound on the number of tones", Remedy.GiveK);
        Shifts? triple = ToTriple();
        if (Primes is null)
        {
            ulong n = N ?? throw new InputException("the length is missing; give it, or the stage primes", Remedy.GiveLength);
            return AllowsAnyLength ? Plan.ForAnyLength(k, n, triple) : ForLength(k, n, triple);
        }

        var plan = new Plan(k, Primes, triple);
        return (N ?? plan.N) == plan.N ? plan : throw new InputException($"N is given as {N}, but the primes multiply to {plan.N}");
    }

    /// <summary>The plan's three shifts that these options name; null where they leave the paper's.</summary>
    /// <exception cref="InputException">The shifts do not suit the screen.</exception>
    public Shifts? ToTriple() => Shifts is null ? null : InputException.At("shifts", () => TripleOf(Shifts));

    /// <summary>The options for a run with the screen that these options name.</summary>
    public RunOptions ToScreen() => Rule is not null
        ? new() { CustomScreen = Rule }
        : new() { Screen = Screen ?? default, PatternShifts = Screen == Engine.Screen.Pattern ? Shifts : null };

    /// <summary>Whether a file of samples must give the length itself.</summary>
    internal bool LacksLength => Primes is null && N is null;

    /// <summary>The same options, with a place put before each warning.</summary>
    internal ReadOptions At(string place) => Warn is { } warn ? this with { Warn = warning => warn($"{place}: {warning}") } : this;

    private static Plan ForLength(int k, ulong n, Shifts? triple)
    {
        try
        {
            return Plan.ForLength(k, n, triple);
        }
        catch (LimitExceededException limit)
        {
            // The complete strategy lifts only the limit on a prime, so any other is thrown here as it is.
            _ = Plan.ForAnyLength(k, n, triple);
            throw new LimitExceededException($"{limit.Message} The complete strategy takes any length.", Remedy.Complete);
        }
    }

    private Shifts? TripleOf(IReadOnlyList<int> shifts)
    {
        if (Rule is not null)
        {
            return shifts.SequenceEqual(Rule.ReadsAt)
                ? null
                : throw new InputException("a rule has its own shifts, and these differ");
        }

        return (Screen ?? Engine.Screen.Paper) switch
        {
            Engine.Screen.Pattern => null,
            Engine.Screen.Ladder => throw new InputException("the ladder chooses its own shifts"),
            Engine.Screen.Paper when shifts.Count != 3 => throw new InputException(
                "the paper's screen takes three shifts, starting from 0; the pattern screen takes others",
                Remedy.UsePattern),
            _ => TextValues.Triple(shifts),
        };
    }
}
