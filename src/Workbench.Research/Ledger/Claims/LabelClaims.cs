namespace Workbench.Research;

/// <summary>Claims about the label sets, their intersection, and survival.</summary>
internal static class LabelClaims
{
    public static Claim[] All =>
    [
        LabelCount, IntersectionBound, Containment, ShortSupport, WeakerThanInterval, Undetectable,
        BudgetOverflow, PairCollisions,
    ];

    private static Claim LabelCount => new("label-count", LabelsAreFew)
    {
        Source = "thm:global-label-count, lem:decimation-preserves-sparsity",
        Statement = "|G| <= |G_l| <= k at every stage.",
        Evidence = Evidence.InstancesOnly,
        IsCore = true,
        Theorems = ["label_count", "decimation_keeps_sparsity"],
    };

    private static Finding LabelsAreFew() => Finding.ForAll("the bounds", "runs", Sweep.Runs, run =>
        run.Stages.All(stage => run.Trace.Candidates.Count <= stage.Labels.Count && stage.Bins.Count <= run.Tones.Count));

    private static Claim IntersectionBound => new("intersection-bound", AnyLabelsLeaveFewCandidates)
    {
        Source = "thm:global-label-count",
        Statement = "At a stage of 11 bins, any labels whatever leave |G| <= k.",
        Evidence = Evidence.SmtProof,
    };

    private static Finding AnyLabelsLeaveFewCandidates() => Finding.Proved("|G| <= k", "intersection-bound");

    private static Claim Containment => new("containment", EveryLoneToneIsACandidate)
    {
        Source = "thm:global-label-completeness",
        Statement = "A tone that is alone at every stage is in G.",
        Evidence = Evidence.InstancesOnly,
        IsCore = true,
        Theorems = ["alone_everywhere_is_candidate"],
    };

    private static Finding EveryLoneToneIsACandidate() => Finding.ForAll("in G", "runs", Sweep.Runs, run =>
    {
        IEnumerable<Tone> alone = run.Tones.Where(run.IsAloneAtEveryStage);
        return alone.All(tone => run.Trace.Candidates.Contains(tone.Frequency));
    });

    private static Claim ShortSupport => new("short-support", ShortSupportsSurvive)
    {
        Source = "cond:all-stage-survival",
        Statement = "A support within min p frequencies survives, and the zero signal falls back.",
        Evidence = Evidence.SmtProof,
    };

    private static Finding ShortSupportsSurvive()
    {
        bool adjacentPass = AttemptUnitTones([.. Integers.From(100, 107)]).IsSparse;
        return Finding.AllOf(
            Finding.Proved("survives", "short-support"),
            Finding.Matches("8 adjacent tones pass", $"8 adjacent tones {(adjacentPass ? "pass" : "fail")}"),
            Finding.Matches("X = 0: NoLabels", $"X = 0: {AttemptUnitTones().Reason}"));
    }

    private static Claim WeakerThanInterval => new("weaker-than-interval", ScatteredSupportsSurviveToo)
    {
        Source = "cond:all-stage-survival",
        Statement = "Survival is strictly weaker than a support within min p frequencies.",
        Evidence = Evidence.InstancesOnly,
        Remark = "The length matters: at N = 46189 the tones 0 and 11, within 12 frequencies, collide.",
    };

    private static Finding ScatteredSupportsSurviveToo()
    {
        IEnumerable<int[]> supports = Integers.From(1, 3).SelectMany(size => Combinations.Subsets([.. Integers.From(0, 10)], size));
        bool scattered = AttemptUnitTones(0, 1000, 30_000).IsSparse;
        return Finding.AllOf(
            Finding.ForAll("short supports survive", "supports within 11 frequencies", supports, support => AttemptUnitTones(support).IsSparse),
            Finding.That("so do some others", scattered, $"{{0, 1000, 30000}} {(scattered ? "survives" : "collides")}"));
    }

    private static Claim Undetectable => new("undetectable", ViolationShowsOnlyAsAFallback)
    {
        Source = "cond:all-stage-survival, rem:multistage-intuition",
        Statement = "No stage can certify survival, and a violation shows only as a fallback.",
        Evidence = Evidence.InstancesOnly,
        Remark = "We add the converse. A bin emits at most one label, so a collision loses a tone: a final PASS does "
            + "certify survival.",
    };

    private static Finding ViolationShowsOnlyAsAFallback()
    {
        static IEnumerable<Cyclotomic> Seen(Signal signal) => SparseFft.Stage(Plans.B, signal, 23).Bins.SelectMany(bin => bin.Observations);

        bool alike = Seen(Constructions.TwoTone().Signal).SequenceEqual(Seen(Constructions.UnitTones(Plans.B, 49358)));
        return Finding.AllOf(
            Finding.That("a stage cannot tell", alike, $"at stage 23 the two-tone witness and the lone tone 49358 look {(alike ? "alike" : "different")}"),
            Finding.ForAll("a violation falls back", "runs", Sweep.Runs, run => run.Trace.IsSparse == run.Survives));
    }

    private static Claim BudgetOverflow => new("budget-overflow", GuardsNeverFire)
    {
        Source = "alg:multistage_oklogn",
        Statement = "Neither budget guard fires in exact arithmetic.",
        Evidence = Evidence.InstancesOnly,
        Theorems = ["guards_are_inactive"],
        Remark = "We add that the stage guard cannot fire with surrogates either, since |G_l| <= p <= ck.",
    };

    private static Finding GuardsNeverFire() =>
        Finding.ForAll("no overflow", "runs", Sweep.Runs, run => run.Trace.Reason != FallbackReason.Budget);

    private static Claim PairCollisions => new("pair-collisions", PairsSeparate)
    {
        Source = "lem:collision-rare, rem:crt-occupancy-estimate",
        Statement = "No pair meets at every stage, and a tone has at most min(k - 1, (N-1)/Q) others in its class mod "
            + "Q.",
        Evidence = Evidence.SmtProof,
        Remark = "Coq and Z3 prove the first half. The count is checked on instances.",
        Theorems = ["no_pair_collides_everywhere"],
    };

    private static Finding PairsSeparate() => Finding.AllOf(
        Finding.Proved("no such pair", "pair-separation"),
        Finding.ForAll("the count", "runs", Sweep.Runs, run => Integers.From(1, run.Plan.Primes.Count).All(stages =>
        {
            int modulus = run.Plan.Primes.Take(stages).Aggregate((product, p) => product * p);
            int most = Math.Min(run.Plan.K - 1, ((int)run.Plan.N - 1) / modulus);
            return run.Tones.All(tone => Bins.TonesIn(run.Signal, modulus, tone.Frequency).Length - 1 <= most);
        })));

    private static RunTrace AttemptUnitTones(params int[] support) =>
        SparseFft.Attempt(Plans.A, Constructions.UnitTones(Plans.A, support.Select(f => (ulong)f)));
}
