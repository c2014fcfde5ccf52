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
        List<int[]>? forced = target.Rule is { } rule ? ForcedPattern.Cases(rule, target.Cancellation) : null;
        LeastCollision below = FromBelow(target, forced, budget, progress);
        if (below.AtLeast is not { } atLeast)
        {
            return below;
        }

        Witness? best = FromAbove(target, atLeast, below.Witness, budget, progress);
        if (best?.Tones.Count < atLeast)
        {
            throw new InvalidOperationException($"{best.Tones.Count} tones fool a screen that was proved to need {atLeast}");
        }

        string open = best?.Tones.Count == atLeast ? "" : WhatIsOpen(target, atLeast, best, forced);
        return below with { Witness = best, Proof = below.Proof + open };
    }

    private static LeastCollision FromBelow(Target target, List<int[]>? forced, long budget, IProgress<double>? progress)
    {
        if (target.Rule is not { } rule || forced is null)
        {
            return new(1, null, "Nothing is proved of fewer tones, since the screen is a program and not a rule.");
        }

        if (FromPattern(target, forced, budget, progress) is { AtLeast: null or > 2 } strong)
        {
            return strong;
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

        string proof = $"{one.Words} {two.Words}".Trim();
        return new(two.IsProof ? 3 : 2, two.Witness, proof) { IsCutShort = two.IsCutShort };
    }

    // The bound for the forced shifts, in the case where it is weakest; null if some case gives none.
    private static LeastCollision? FromPattern(Target target, List<int[]> forced, long budget, IProgress<double>? progress)
    {
        if (forced.Count == 0)
        {
            return new(null, null, "No bin can meet all of the rule's conditions.");
        }

        if (!forced.TrueForAll(shifts => DetermineALabel(FromZero(shifts), target.Plan)))
        {
            return null;
        }

        (int[] weakest, LeastCollision bound) = forced
            .Select(shifts => (Shifts: shifts, Bound: AgainstPattern(target, FromZero(shifts), budget, progress)))
            .MinBy(one => one.Bound.AtLeast ?? int.MaxValue);
        string opening = forced.Count == 1 ? "The rule" : "In its weakest case, the rule";
        return bound with
        {
            Witness = AtSomeLabel(target, bound.Witness),
            Proof = $"{opening} forces a lone tone's pattern at the shifts {string.Join(',', weakest)}. {bound.Proof}",
        };
    }

    private static Witness? FromAbove(Target target, int atLeast, Witness? best, long budget, IProgress<double>? progress)
    {
        var agreement = new Agreement(target);
        for (int size = Math.Max(atLeast, 2); size < (best?.Tones.Count ?? target.Shifts.Length); size++)
        {
            best = agreement.Find(size) ?? best;
        }

        // Tones that show a lone tone's pattern at every shift fool any screen that the lone tone passes.
        int[] shifts = [.. target.Shifts.Distinct().Order()];
        if (best?.Tones.Count != atLeast && DetermineALabel(shifts, target.Plan))
        {
            Witness? whole = AtSomeLabel(target, AgainstPattern(target, shifts, budget / PatternShare, progress).Witness);
            best = best is null || whole?.Tones.Count < best.Tones.Count ? whole : best;
        }

        return best ?? agreement.Find(target.Shifts.Length);
    }

    private static string WhatIsOpen(Target target, int atLeast, Witness? best, List<int[]>? forced)
    {
        int? most = best?.Tones.Count - 1;
        string sizes = most is null ? $"{atLeast} or more tones"
            : most > atLeast ? $"{atLeast} to {most} tones"
            : atLeast > 1 ? $"{atLeast} tones"
            : "one tone";
        string open = $" It is open whether {sizes} can: we found no example, and no proof.";
        int[] free = [.. target.Shifts.Except(forced?.MinBy(shifts => shifts.Length) ?? target.Shifts)];
        return free.Length == 0
            ? open
            : $"{open} The rule is not known to force a lone tone's pattern at {string.Join(',', free)}.";
    }

    // Moving all shifts together only turns each tone's column, which keeps every dependence.
    private static int[] FromZero(int[] shifts) => Array.ConvertAll(shifts, shift => shift - shifts[0]);

    // Whether the pattern screen takes these shifts.
    private static bool DetermineALabel(int[] shifts, Plan plan) =>
        shifts.Length is >= 2 and <= 16 && shifts.Aggregate(plan.N, (gcd, shift) => Modular.Gcd(gcd, (ulong)shift)) == 1;

    private static LeastCollision AgainstPattern(Target target, int[] shifts, long budget, IProgress<double>? progress) =>
        LeastCollision.Search(target.Plan, target.Stage, shifts, budget, progress, target.Cancellation);

    // Tones that impersonate 0, moved to the first label at which they fool the screen; null if there is none.
    private static Witness? AtSomeLabel(Target target, Witness? atZero)
    {
        Tone Moved(Tone tone, ulong g) => tone with { Frequency = Modular.Add(tone.Frequency, g, target.Plan.N) };
        return atZero is null ? null : target.Labels
            .Select(g => target.Confirm(atZero.Tones.Select(tone => Moved(tone, g)), g))
            .FirstOrDefault(witness => witness is not null);
    }
}
