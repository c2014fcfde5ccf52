namespace Workbench.Research;

/// <summary>What is proved of the fewest tones that make a screen emit a label that is none of them.</summary>
/// <param name="AtLeast">No fewer tones can. Null if no number of them can.</param>
/// <param name="Witness">The fewest tones found that can, confirmed by the engine; null if none was found.</param>
/// <param name="Proof">Why fewer tones cannot do it, in words.</param>
public sealed record LeastCollision(int? AtLeast, Witness? Witness, string Proof)
{
    private const int LargestClass = 1 << 22;

    /// <summary>The columns that a search may try unless told otherwise: a few minutes' work.</summary>
    public static long DefaultBudget => 10_000_000_000;

    /// <summary>The fewest tones, if the bounds meet.</summary>
    public int? Least => AtLeast == Witness?.Tones.Count ? AtLeast : null;

    /// <summary>Whether the proof stopped for want of budget, or at the limit on a class's size.</summary>
    public bool IsCutShort { get; internal init; }

    /// <summary>Searches one stage; proofs/findings.md has the arguments. The witness's label is 0.</summary>
    /// <param name="plan">The plan. Its k is raised as the witness needs.</param>
    /// <param name="stage">The stage prime.</param>
    /// <param name="shifts">The shifts of the <see cref="PatternScreen"/>.</param>
    /// <param name="budget">The most columns to try for one number of tones.</param>
    /// <param name="progress">Told the share done of each number of tones.</param>
    /// <param name="cancellation">Interrupts the search.</param>
    /// <exception cref="ArgumentException">The screen refuses the shifts, or the plan lacks the stage.</exception>
    public static LeastCollision Search(
        Plan plan, int stage, IReadOnlyList<int> shifts, long? budget = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ulong m = plan.N / (ulong)plan.RequireStage(stage);
        var bounds = new SparkBounds(m, new PatternScreen(shifts).Shifts(plan));
        if (bounds.Dependence() is not { } smallest)
        {
            return new(null, null, $"The shifts fall in every class mod {m}, so they determine each tone of the bin.");
        }

        (int tones, string proof) = bounds.Lower();
        DependenceSearch? search = null;
        for (; tones < smallest.Length - 1; tones++)
        {
            if (m > LargestClass)
            {
                proof += $" The class of {m} frequencies is past the limit of {LargestClass} for a search.";
                break;
            }

            search ??= new DependenceSearch((int)m, bounds.Shifts, cancellation);
            (Tone[]? found, long? orbits) = search.Run(tones + 1, budget ?? DefaultBudget, progress);
            if (orbits is null)
            {
                smallest = found ?? smallest;
                proof += found is null ? $" Going through {tones} tones would try about {search.Work(tones + 1):0.#e0} columns, past the budget." : "";
                break;
            }

            proof += $" No {tones} tones can: their columns and the label's are independent mod a prime, in all {orbits} cases up to symmetry.";
        }

        Witness witness = Impostor(plan, stage, shifts, smallest);
        return new(tones, witness, proof) { IsCutShort = tones < witness.Tones.Count };
    }

    /// <summary>
    /// Searches one stage for the fewest tones that fool any screen. Of a rule it can prove that one or two tones
    /// cannot, and more where it forces a lone tone's pattern; of a screen written in C#, nothing. The consecutive
    /// screen and the ladder are searched as the patterns at their shifts.
    /// </summary>
    /// <param name="plan">The plan. Its k is raised as the witness needs.</param>
    /// <param name="stage">The stage prime.</param>
    /// <param name="screen">The screen.</param>
    /// <param name="budget">The most work for one number of tones, in columns.</param>
    /// <param name="progress">Told the share done of each number of tones.</param>
    /// <param name="cancellation">Interrupts the search.</param>
    /// <exception cref="ArgumentException">The screen refuses the plan, or the plan lacks the stage.</exception>
    public static LeastCollision Against(
        Plan plan, int stage, IScreen screen, long? budget = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(screen);
        plan.RequireStage(stage);
        if (screen.Traits.IsPattern)
        {
            return Search(plan, stage, screen.ShiftsAtStage(plan, stage), budget, progress, cancellation);
        }

        return screen.Traits.IsPapers
            ? ScreenSearch.ForPapersScreen(plan, stage, cancellation)
            : ScreenSearch.Run(new Target(plan, stage, screen, cancellation), budget ?? DefaultBudget, progress);
    }

    // The dependence has the coefficient −1 at the label, so its other tones show exactly a lone unit tone.
    private static Witness Impostor(Plan plan, int stage, IReadOnlyList<int> shifts, Tone[] dependence)
    {
        Cyclotomic atLabel = dependence.Single(tone => tone.Frequency == 0).Coefficient;
        Tone[] tones =
        [
            .. from tone in dependence
               where tone.Frequency != 0
               select new Tone(tone.Frequency * (ulong)stage, -tone.Coefficient / atLabel),
        ];
        var roomy = new Plan(Math.Max(plan.K, tones.Length), plan.Primes);
        return new Witness(roomy, Signal.FromTones(plan.N, tones), [new(ClaimKind.Phantom) { Stage = stage }])
        {
            Options = new() { Screen = Screen.Pattern, PatternShifts = [.. shifts] },
        }.Confirmed();
    }
}
