namespace Workbench.Research;

/// <summary>The fewest tones that fool a screen which is not a pattern: proofs from below, and constructions from above.</summary>
internal static class ScreenSearch
{
    // The search for a lone tone's whole pattern proves nothing here, so it gets only this share of the budget.
    private const int PatternShare = 20;

    /// <summary>Results 1 and 2 of proofs/findings.md settle the paper's screen.</summary>
    public static LeastCollision ForPapersScreen(Plan plan, int stage, CancellationToken cancellation)
    {
        var roomy = new Plan(Math.Max(plan.K, 3), plan.Primes, plan.Shifts);
        if (new TwoToneCensus(roomy, stage).Witnesses().FirstOrDefault() is { } pair)
        {
            return new(2, pair, "One tone cannot, since a lone tone reads its own frequency.");
        }

        ulong m = plan.N / (ulong)stage;
        if (m <= 3)
        {
            return new(null, null, $"Two tones cannot, and the class of {m} frequencies has no room for three and a label.");
        }

        Witness three = LeastCollision.Search(roomy, stage, plan.Shifts.All, cancellation: cancellation).Witness!;
        return new(
            3,
            (three with { Plan = roomy, Options = new() }).Confirmed(),
            $"Two tones cannot: they have equal magnitudes only if a gap between the shifts shares a factor with the class size {m}.");
    }

    public static LeastCollision Run(Target target, long budget, IProgress<double>? progress)
    {
        LeastCollision below = FromBelow(target, budget, progress);
        (int atLeast, Witness? best) = (below.AtLeast!.Value, below.Witness);
        var agreement = new Agreement(target);
        for (int size = Math.Max(atLeast, 2); best is null && size < target.Shifts.Length; size++)
        {
            best = agreement.Find(size);
        }

        if (best?.Tones.Count != atLeast && Impersonation(target, budget, progress) is { } whole && !(best?.Tones.Count <= whole.Tones.Count))
        {
            best = whole;
        }

        best ??= agreement.Find(target.Shifts.Length);
        return best?.Tones.Count < atLeast
            ? throw new InvalidOperationException($"{best.Tones.Count} tones fool a screen that was proved to need {atLeast}")
            : below with { Witness = best };
    }

    private static LeastCollision FromBelow(Target target, long budget, IProgress<double>? progress)
    {
        if (target.Rule is not { } rule)
        {
            return new(1, null, "Nothing is proved of fewer tones, since the screen is a program and not a rule.");
        }

        var few = new FewTones(target, rule, budget, progress);
        Exhaustion one = few.One();
        if (one.Witness is not null)
        {
            return new(1, one.Witness, "The rule misreads a lone tone.");
        }

        Exhaustion two = few.Two();
        if (!one.IsProof)
        {
            return new(1, two.Witness, one.Words) { IsCutShort = one.IsCutShort };
        }

        return new(two.IsProof ? 3 : 2, two.Witness, $"{one.Words} {two.Words}".Trim()) { IsCutShort = two.IsCutShort };
    }

    // Tones that show a lone tone's pattern at every shift fool any screen that the lone tone passes.
    private static Witness? Impersonation(Target target, long budget, IProgress<double>? progress)
    {
        int[] shifts = [.. target.Shifts.Distinct().Order()];
        if (shifts.Length is < 2 or > 16 || shifts.Aggregate(target.Plan.N, (gcd, shift) => Modular.Gcd(gcd, (ulong)shift)) > 1)
        {
            return null;
        }

        Witness? atZero = LeastCollision.Search(target.Plan, target.Stage, shifts, budget / PatternShare, progress, target.Cancellation).Witness;
        Witness? Moved(ulong g) =>
            target.Confirm(atZero.Tones.Select(tone => tone with { Frequency = Modular.Add(tone.Frequency, g, target.Plan.N) }), g);
        return atZero is null ? null : target.Labels.Select(Moved).FirstOrDefault(witness => witness is not null);
    }
}
