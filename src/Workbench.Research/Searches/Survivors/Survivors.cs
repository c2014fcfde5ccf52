using System.Text;

namespace Workbench.Research;

/// <summary>Phantoms that are in every stage's label set; proofs/findings.md has the arguments.</summary>
public static class Survivors
{
    private const int TonesToTry = 12, AlwaysEnough = 6;

    // The supports of one size that are gone through unasked, and the most that ever are.
    private const double QuickSupports = 50_000, MostSupports = 200_000_000;

    /// <summary>The plans of the paper's Table III with distinct lengths.</summary>
    public static IEnumerable<Plan> PapersPlans => Plans.Table.DistinctBy(plan => plan.N);

    /// <summary>
    /// The smallest survivor that splitting the stages in two can give, confirmed by the engine; null if the plan has
    /// no room for one. Each side gets three tones, or two where a prime of the other side divides a gap between shifts.
    /// </summary>
    /// <exception cref="ArgumentException">The label is no frequency.</exception>
    public static Witness? Construct(Plan plan, ulong label = 0)
    {
        if (label >= plan.N)
        {
            throw new ArgumentException($"the label {label} is outside [0, {plan.N})");
        }

        // Which side a prime is on matters only for pairs, so one prime against the rest is as good as any split.
        Tone[]? best = (
            from p in plan.Primes
            where plan.Primes.Count > 1
            let near = Group(plan, [p], label)
            let far = Group(plan, [.. plan.Primes.Where(q => q != p)], label)
            where near is not null && far is not null
            select (Tone[])[.. near, .. far]).MinBy(tones => tones.Length);
        return best is null || best.Length > plan.K
            ? null
            : new Witness(plan, Signal.FromTones(plan.N, best), [new(ClaimKind.Survivor) { Label = label }]).Confirmed();
    }

    /// <summary>The smallest survivor that <see cref="Construct"/> finds, beside a proved bound on the tones of any.</summary>
    /// <param name="plan">The plan; k is the most tones to consider.</param>
    /// <param name="label">The phantom.</param>
    /// <param name="effort">How long to go on.</param>
    /// <param name="progress">Told the share done of each size that is gone through.</param>
    /// <param name="cancellation">Interrupts the search.</param>
    public static SurvivorBracket Bracket(
        Plan plan, ulong label = 0, SurvivorEffort effort = SurvivorEffort.Quick, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        Witness? witness = Construct(plan, label);
        int reached = witness?.Tones.Count ?? Math.Min(plan.K + 1, AlwaysEnough);
        int? proved;
        try
        {
            proved = LowerBound(plan, reached);
        }
        catch (ProverMissingException missing)
        {
            return new(witness, null, $"Lower bound: not checked. {missing.Message}", false);
        }

        if (proved is not { } bound)
        {
            return new(witness, null, "Lower bound: not checked, for Z3 gave no answer.", false);
        }

        string evidence = $"Fewer than {bound} tones cannot fill the phantom's bin at every stage, as Z3 proves.";
        for (; bound < reached; bound++)
        {
            SurvivorSupports? supports = plan.Primes.Count <= SurvivorSupports.MostStages ? new(plan, bound) : null;
            if (supports is null || supports.Count > (effort == SurvivorEffort.Quick ? QuickSupports : MostSupports))
            {
                bool within = supports?.Count <= MostSupports;
                string why = supports is null ? $"the limit is {SurvivorSupports.MostStages} stages"
                    : FormattableString.Invariant($"they can be placed in about {supports.Count:0.#e0} ways{(within ? "" : $", past the limit of {MostSupports:0e0}")}");
                string open = $"Whether {bound} tones can make a survivor is open: {why}.";
                return new(witness, bound, $"{evidence} {open}", within) { IsPastLimit = !within };
            }

            bool both = effort == SurvivorEffort.CrossCheck || supports.Count <= QuickSupports;
            Exclusion result = SurvivorExclusion.Run(supports, both, progress, cancellation);
            evidence += result.Undecided.Count == 0 ? $" Nor can {bound} tones make a survivor." : $" Whether {bound} tones can make a survivor is open.";
            evidence += $" Up to symmetry they can be placed in {result.Supports} {(result.Supports == 1 ? "way" : "ways")}, and {Excluded(result, both)}.";
            if (result.Undecided.Count > 0)
            {
                return new(witness, bound, $"{evidence} Not excluded: {result.Undecided.Select(Wording.AsSet).AsList()}, for the label 0.", false);
            }
        }

        return new(witness, bound, evidence, false);
    }

    /// <summary>The least number of tones that Z3 does not exclude, up to <paramref name="most"/>; null if it cannot tell.</summary>
    internal static int? LowerBound(Plan plan, int most)
    {
        for (int tones = 2; tones < most; tones++)
        {
            switch (Solver.Solve(new SmtScript(Incidence(plan, tones)), Obligation.DefaultTimeout).Answer)
            {
                case Answer.Sat: return tones;
                case Answer.Unknown: return null;
            }
        }

        return most;
    }

    /// <summary>
    /// Necessary conditions on which tones share the label's bin at which stage. No tone does at every stage, for it
    /// would be the label. Each stage needs three, or a pair that differs only at primes of one gap between shifts.
    /// </summary>
    internal static string Incidence(Plan plan, int tones)
    {
        int[] all = [.. Enumerable.Range(0, tones)];
        static string In(int tone, int p) => $"in_{tone}_{p}";
        static string Join(string op, string unit, IEnumerable<string> parts) => $"({op} {unit} {string.Join(' ', parts)})";
        var script = new StringBuilder();
        foreach (int t in all)
        {
            script.AppendJoin("", plan.Primes.Select(p => $"(declare-const {In(t, p)} Bool)"));
            script.Append("(assert (not ").Append(Join("and", "true", plan.Primes.Select(p => In(t, p)))).Append("))\n");
        }

        foreach (int p in plan.Primes)
        {
            IEnumerable<string> triples = Combinations.Subsets(all, 3).Select(triple => Join("and", "true", triple.Select(t => In(t, p))));
            IEnumerable<string> pairs =
                from pair in Combinations.Subsets(all, 2)
                from gap in Phantoms.Gaps(plan.Shifts)
                let agree = plan.Primes.Where(q => gap % q != 0).Select(q => $"(= {In(pair[0], q)} {In(pair[1], q)})")
                let differ = plan.Primes.Where(q => gap % q == 0).Select(q => $"(not (and {In(pair[0], q)} {In(pair[1], q)}))")
                select Join("and", $"{In(pair[0], p)} {In(pair[1], p)}", agree.Append(Join("or", "false", differ)));
            script.Append("(assert ").Append(Join("or", "false", triples.Concat(pairs))).Append(")\n");
        }

        return script.Append("(check-sat)\n").ToString();
    }

    private static string Excluded(Exclusion result, bool both) => result switch
    {
        { ByResultants: 0 } => $"linear equations exclude {result.ByEquations}",
        _ when both => $"resultants exclude {result.ByResultants}, and linear equations independently {result.ByEquations}",
        { ByEquations: 0 } => $"resultants exclude {result.ByResultants}",
        _ => $"resultants exclude {result.ByResultants}, and linear equations {result.ByEquations} more",
    };

    // Tones that share the label's bin at exactly the given stages, and emit the label there.
    private static Tone[]? Group(Plan plan, int[] stages, ulong label)
    {
        ulong step = stages.Aggregate(1UL, (product, p) => product * (ulong)p);
        ulong[] elsewhere = [.. plan.Primes.Except(stages).Select(p => (ulong)p)];
        bool Apart(ulong offset) => elsewhere.All(p => offset % p != 0);
        int multiples = (int)Math.Min(plan.N / step - 1, 1000);
        ulong[] offsets = [.. Enumerable.Range(1, multiples).Select(j => (ulong)j * step).Where(Apart).Take(TonesToTry)];
        IEnumerable<ulong[]> pairs =
            from p in elsewhere
            where Phantoms.Gaps(plan.Shifts).Any(gap => (ulong)gap % p == 0)
            from offset in offsets
            let partner = Modular.Add(offset, plan.N / p, plan.N)
            where Apart(partner)
            select (ulong[])[offset, partner];
        var roomy = new Plan(3, plan.Primes, plan.Shifts);
        return pairs.Concat(Combinations.Subsets(offsets, 3))
            .Select(group => Phantoms.Construct(roomy, stages[0], [.. group.Select(offset => Modular.Add(label, offset, plan.N))], label).Witness)
            .FirstOrDefault(witness => witness is not null)?.Tones.ToArray();
    }
}
