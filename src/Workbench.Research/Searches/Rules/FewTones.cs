namespace Workbench.Research;

/// <summary>What going through every collision of one size has shown: a witness, a proof that there is none, or neither.</summary>
internal sealed record Exhaustion(Witness? Witness, bool IsProof, string Words)
{
    public bool IsCutShort { get; private init; }

    public static Exhaustion PastTheBudget(string cases) =>
        new(null, false, $"Going through every {cases} is past the budget.") { IsCutShort = true };
}

/// <summary>Decides whether one tone, or two, can fool a rule; proofs/findings.md has the arguments.</summary>
internal sealed class FewTones(Target target, RuleScreen rule, long budget, IProgress<double>? progress)
{
    // About what a case costs mod q and in the engine, in the budget's columns.
    private const double FilterCost = 4000, EngineCost = 100_000;
    private const int LargestDegree = 24, Batch = 2048, MostUndecided = 64;

    private readonly ulong n = target.Plan.N;
    private readonly bool keepsGalois = rule.KeepsGalois(target.Plan.N);

    // One frequency of each orbit under the symmetries that the rule keeps.
    private (IEnumerable<ulong> Members, double Count) Frequencies => rule.KeepsTranslation ? ([0], 1)
        : keepsGalois ? (Primes.AllDivisors(n).Select(d => d % n), Primes.AllDivisors(n).Length)
        : (Below(n), n);

    public Exhaustion One()
    {
        (IEnumerable<ulong> tones, double count) = Frequencies;
        bool affordable = count * FilterCost <= budget;
        foreach (ulong f in affordable ? tones : tones.Take(Batch))
        {
            target.Cancellation.ThrowIfCancellationRequested();
            if (rule.LabelOfLoneTone(n, f) is { } g && g != f && target.Confirm([new(f, 1)], g) is { } witness)
            {
                return new(witness, false, "");
            }
        }

        return affordable
            ? new(null, true, "One tone cannot: no lone tone is misread.")
            : Exhaustion.PastTheBudget("lone tone");
    }

    public Exhaustion Two()
    {
        if (target.Image is not { Label: { } label } image || label.Parts.Any(part => part.Operation == Operation.Conjugate))
        {
            return new(null, false, "Nothing is proved of two tones, since a label with conj or abs does not determine their ratio.");
        }

        if (image.Equations.SelectMany(both => new[] { both.Left, both.Right }).Append(label).Any(formula => Degree(formula) > LargestDegree))
        {
            return new(null, false, $"Nothing is proved of two tones, since the rule's degree is past the limit of {LargestDegree}.");
        }

        bool isLinear = new PairRing(image, 0, 0).LabelEquation(0, conjugated: false).Length == 2;
        (IEnumerable<Pair> pairs, double count) = Pairs();
        (double spent, long done, int undecided) = (0, 0, 0);
        bool affordable = count * FilterCost <= budget;
        foreach (Pair[] batch in (affordable ? pairs : pairs.Take(16 * Batch)).Chunk(Batch))
        {
            target.Cancellation.ThrowIfCancellationRequested();
            bool[] excluded = Cores.Map(batch.Length, true, i => new PairRing(image, batch[i].First, batch[i].Second).Excludes(batch[i].Label));
            foreach (Pair[] suspects in batch.Where((_, i) => !excluded[i]).Chunk(8 * Environment.ProcessorCount))
            {
                (Witness? Witness, bool IsDecided)[] results = Cores.Map(suspects.Length, true, i => Decide(suspects[i], label, isLinear));
                (spent, undecided) = (spent + (EngineCost * suspects.Length), undecided + results.Count(result => !result.IsDecided));
                if (results.Select(result => result.Witness).OfType<Witness>().FirstOrDefault() is { } witness)
                {
                    return new(witness, false, "");
                }

                if (spent > budget || undecided > MostUndecided)
                {
                    return Unproved(undecided);
                }
            }

            done += batch.Length;
            progress?.Report(Math.Min(done / count, 0.999));
        }

        return affordable && undecided == 0
            ? new(null, true, "Two tones cannot: a label that is neither of them leaves finitely many ratios of their "
                + $"coefficients, and the rule rejects each, in all {done} cases up to symmetry.")
            : Unproved(undecided);
    }

    private static Exhaustion Unproved(int undecided) => undecided > 0
        ? new(null, false, "Two tones may: some pairs could not be excluded, "
            + "and no cyclotomic coefficients were found for them.")
        : Exhaustion.PastTheBudget("pair of tones");

    private static IEnumerable<ulong> Below(ulong bound)
    {
        for (ulong j = 0; j < bound; j++)
        {
            yield return j;
        }
    }

    // A bound on the degree of a formula's numerator and denominator.
    private static double Degree(Formula formula) => formula.Operation switch
    {
        Operation.Reading => 1,
        Operation.Power => Math.Max(1, Math.Abs(formula.Number)) * Degree(formula.Operands[0]),
        Operation.Add or Operation.Subtract when !formula.Parts.Any(part => part.Operation == Operation.Divide || part.Number < 0) =>
            formula.Operands.Max(Degree),
        _ => formula.Operands.Sum(Degree),
    };

    // With the label at 0, a Galois map takes the first tone to a divisor of N.
    private (IEnumerable<Pair> Pairs, double Count) Pairs()
    {
        ulong m = target.ClassSize;
        bool both = rule.KeepsTranslation && keepsGalois;
        ulong[] divisors = both ? [.. Primes.AllDivisors(m).Reverse().Skip(1)] : [];
        IEnumerable<Pair> pairs =
            from g in Frequencies.Members
            from first in both ? divisors : Below(m).Skip(1)
            from second in both ? Below(m).Select(j => Modular.Add(j, first, m)) : Below(first)
            where second != 0 && second != first
            select new Pair(g, target.After(g, first), target.After(g, second));
        return (pairs, Frequencies.Count * (m - 2.0) * (both ? divisors.Length : (m - 1.0) / 2));
    }

    // A label that is a quotient of linear forms leaves one ratio, so the engine's verdict on it settles the pair.
    private (Witness? Witness, bool IsDecided) Decide(Pair pair, Formula label, bool isLinear)
    {
        Cyclotomic AtLoneTone(ulong f)
        {
            (Cyclotomic above, Cyclotomic below) = new LoneTone(target.Plan, f).Evaluate(label);
            return above - (target.Plan.Omega(pair.Label) * below);
        }

        if (isLinear && (AtLoneTone(pair.First), AtLoneTone(pair.Second)) is var (a, b) && !(a.IsZero && b.IsZero))
        {
            return (target.Confirm([new(pair.First, b), new(pair.Second, -a)], pair.Label), true);
        }

        return (new Agreement(target).Find([(pair.Label, [pair.First, pair.Second])]), false);
    }

    private readonly record struct Pair(ulong Label, ulong First, ulong Second);

    private sealed class LoneTone(Plan plan, ulong f) : FormulaRing<Cyclotomic>
    {
        protected override Cyclotomic One => 1;

        protected override Cyclotomic Constant(Cyclotomic value, bool conjugated) => conjugated ? value.Conjugate() : value;

        protected override Cyclotomic Reading(int shift, bool conjugated) => Constant(plan.Omega((BigInteger)shift * f), conjugated);

        protected override Cyclotomic Add(Cyclotomic a, Cyclotomic b, bool subtracts) => subtracts ? a - b : a + b;

        protected override Cyclotomic Multiply(Cyclotomic a, Cyclotomic b) => a * b;
    }
}
