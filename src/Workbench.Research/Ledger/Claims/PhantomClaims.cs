namespace Workbench.Research;

/// <summary>Claims about phantoms and about the superseded residue tuples.</summary>
internal static class PhantomClaims
{
    public static Claim[] All =>
    [
        TwoTone, ThreeTone, ThreeCoeffs, ThreeExponents, FamilyExponents, FamilyEveryM, PhantomSurvives,
        OnlyVerifier, LabelDiffers, TupleCount, TupleBudget, TupleN15,
    ];

    private static Claim TwoTone => new("two-tone", TwoTonesEmitAThird)
    {
        Source = "prop:two-tone-phantom",
        Statement = "At N = 765049 the tones 0 and 24679 have the triple (1, 1, a^2), a = E(31), and emit 49358.",
        Evidence = Evidence.ExactIdentity,
        IsCore = true,
        Theorems = ["two_tone_phantom"],
    };

    private static Finding TwoTonesEmitAThird()
    {
        Witness witness = Constructions.TwoTone();
        return Finding.AllOf(
            Finding.Matches("1, 1, E(31)^2", new BinStatistics(witness).Z.AsList()),
            Finding.Matches("{49358}", SparseFft.Stage(witness.Plan, witness.Signal, 23).Labels.AsSet()));
    }

    private static Claim ThreeTone => new("three-tone", ThreeTonesEmitAFourth)
    {
        Source = "prop:higher-order-phantom",
        Statement = "At N = 46189 the tones 16, 27, 38 emit 82, with coefficients in a field of degree 34560.",
        Evidence = Evidence.ExactIdentity,
        Theorems = ["three_tone_phantom"],
        Remark = "Coq proves the phantom. The degree is computed here.",
    };

    private static Finding ThreeTonesEmitAFourth() => Finding.AllOf(
        Finding.Confirms("emits 82", Constructions.ThreeTone()),
        Finding.Matches("34560", $"{Primes.Totient(Plans.A.N)}"));

    private static Claim ThreeCoeffs => new("three-coeffs", ThreeTonesHaveTheseCoefficients)
    {
        Source = "prop:higher-order-phantom",
        Statement = "The real and imaginary parts of their coefficients.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding ThreeTonesHaveTheseCoefficients()
    {
        IEnumerable<Real> parts = Constructions.ThreeTone().Tones
            .SelectMany(tone => (Real[])[Real.Of(tone.Coefficient), Real.Of(tone.Coefficient.Imaginary)]);
        return Finding.Figures("9.57494 2.76693 -23.23567 -5.54910 14.66073 2.78217", [.. parts]);
    }

    private static Claim ThreeExponents => new("three-exponents", DeterminantsHaveTheseExponents)
    {
        Source = "eq:det-criterion",
        Statement = "The exponents of the determinant and of its three Cramer numerators.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding DeterminantsHaveTheseExponents() => Finding.Matches(
        "1845 2186 2197 2879 2890 3231, 2879 3231 4243 4936 6003 6344, 2186 2890 3550 4936 5662 6344, 1845 2197 3550 4243 5662 6003",
        ExponentRows([16, 27, 38], label: 82));

    private static Claim FamilyExponents => new("family-exponents", FamilyHasTheseExponents)
    {
        Source = "prop:higher-order-phantom",
        Statement = "The family's exponents over p, and 502k < (k-1)^2 at k = 505.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding FamilyHasTheseExponents()
    {
        const string printed = "31 62 63 125 126 157, 125 156 157 219 220 251, 62 93 126 189 219 251, 31 63 93 156 189 220";
        const int k = 505;
        return Finding.AllOf(
            Finding.Matches(printed, ExponentRows([0, 1, 2], label: 3)),
            Finding.Matches("253510, 254016", $"{502 * k}, {(k - 1) * (k - 1)}"));
    }

    private static Claim FamilyEveryM => new("family-every-m", FamilyEmitsAtEachMultiplicity)
    {
        Source = "prop:higher-order-phantom",
        Statement = "For every m >= 3, the family's m tones emit 3p.",
        Evidence = Evidence.InstancesOnly,
        Theorems = ["phantom_at_every_multiplicity", "family_emits_the_missing_tone"],
        Remark = "Coq proves that the family's tones impersonate 3p, with coefficients of our own. The paper's own "
            + "coefficients are checked on the instances alone.",
    };

    private static Finding FamilyEmitsAtEachMultiplicity()
    {
        int[] multiplicities = [3, 4, 5, 8];
        return Finding.ForAll("emits 3p", "multiplicities (3, 4, 5, 8) at N = 509*521", multiplicities, m =>
        {
            Witness witness = Constructions.Family(m);
            return witness.Tones.Count == m && witness.Claims[0].Label == 3 * 509 && witness.Refute(witness.Claims[0]) is null;
        });
    }

    private static Claim PhantomSurvives => new("phantom-survives", SomePhantomSurvives)
    {
        Source = "rem:phantom-labels",
        Statement = "A phantom can survive the intersection.",
        Evidence = Evidence.ExactIdentity,
        Remark = "The paper gives no witness, and neither of its phantoms survives. This one is ours.",
        Theorems = ["phantom_survives"],
    };

    private static Finding SomePhantomSurvives() => Finding.Confirms("it can", Survivors.Construct(Plans.A)!);

    private static Claim OnlyVerifier => new("only-verifier", PrintedPhantomsReachTheVerifier)
    {
        Source = "rem:collision-escalation",
        Statement = "A phantom such as the two-tone witness is admitted into the candidate set, and only the verifier "
            + "catches it.",
        Evidence = Evidence.ExactIdentity,
        Recorded = Verdict.Refuted,
        Remark = "Loose wording: it enters its own stage's set. The verifier is still what triggers the fallback there, "
            + "since it rejects the empty estimate. Remarks VI.8 and VI.9 say that a phantom may survive the "
            + "intersection, which is right.",
    };

    private static Finding PrintedPhantomsReachTheVerifier()
    {
        Witness[] printed = [Constructions.TwoTone(), Constructions.ThreeTone()];
        return Finding.NoFault("in G", "witnesses", printed, witness =>
        {
            ulong label = witness.Claims[0].Label;
            IReadOnlyList<ulong> candidates = SparseFft.Attempt(witness.Plan, witness.Signal).Candidates;
            return candidates.Contains(label) ? null : $"{witness.Describe()}: the intersection removes {label}, and G = {candidates.AsSet()}";
        });
    }

    private static Claim LabelDiffers => new("label-differs", PassingCollisionEmitsAnotherLabel)
    {
        Source = "rem:alg1-semantics",
        Statement = "A collided bin that passes emits a label other than its tone.",
        Evidence = Evidence.ExactIdentity,
        Recorded = Verdict.Refuted,
        Remark = "The remark's conclusion, that the tone need not be emitted, stands. The verifier still fails, so "
            + "correctness is unharmed.",
    };

    private static Finding PassingCollisionEmitsAnotherLabel()
    {
        Witness masked = Constructions.Masked();
        string? fault = masked.FirstFault();
        return Finding.That("another label", fault is not null, $"{masked.Describe()}: {fault ?? masked.Claims[0].ToString()}");
    }

    private static Claim TupleCount => new("tuple-count", TuplesAreTheWholeRectangle)
    {
        Source = "prop:assoc-count",
        Statement = "The cascade accepts the product of the residue counts, each tuple with N/Q lifts.",
        Evidence = Evidence.InstancesOnly,
        Theorems = ["tuple_count"],
    };

    private static Finding TuplesAreTheWholeRectangle()
    {
        // The accepted frequencies are counted one by one from the screened residues, without forming any tuple.
        int n = (int)Plans.A.N;
        IReadOnlyList<CascadeStage> stages = Cascade(8, [.. Plans.A.Primes]);
        return Finding.ForAll("|C_t| = (N/Q_t) |R_1|...|R_t|", "stages, for the tones 1 and 2 at N = 46189", Integers.From(1, 4), t =>
        {
            CascadeStage last = stages[t - 1];
            int[] accepted = [.. Integers.From(0, n - 1).Where(f => stages.Take(t).All(stage => stage.Residues.Contains(f % stage.Prime)))];
            int rectangle = stages.Take(t).Aggregate(1, (product, stage) => product * stage.Residues.Count);
            bool sameTuples = accepted.Select(f => (ulong)f % last.Modulus).Distinct().Order().SequenceEqual(last.Tuples);
            return sameTuples && accepted.Length == n / (int)last.Modulus * rectangle;
        });
    }

    private static Claim TupleBudget => new("tuple-budget", TuplesPassTheBudgets)
    {
        Source = "prop:assoc-count",
        Statement = "At k = 8, c = 4: the primes, the tuples of two tones, and the stages at which they pass k and ck.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding TuplesPassTheBudgets()
    {
        IReadOnlyList<CascadeStage> stages = Cascade(8, [.. Primes.From(8).TakeWhile(p => p <= 32)]);
        int FirstPast(int budget) => stages.TakeWhile(stage => stage.Tuples.Count <= budget).Count() + 1;
        return Finding.Matches("7, 128, 4, 6", $"{stages.Count}, {stages[^1].Tuples.Count}, {FirstPast(8)}, {FirstPast(32)}");
    }

    private static Claim TupleN15 => new("tuple-n15", MixedTuplesAppear)
    {
        Source = "ex:n15-mixed-tuple",
        Statement = "At N = 15 the tones 1 and 2 give four frequencies.",
        Evidence = Evidence.ExactIdentity,
        Theorems = ["mixed_tuples"],
    };

    private static Finding MixedTuplesAppear() => Finding.Matches("{1, 2, 7, 11}", Cascade(2, 3, 5)[^1].Tuples.AsSet());

    // The determinant's exponents, and then those of each numerator, which has the label in one tone's place.
    private static string ExponentRows(ulong[] tones, ulong label)
    {
        ulong[] Replaced(int place) => [.. tones.Select((f, i) => i == place ? label : f)];
        return Integers.From(-1, 2).Select(place => string.Join(' ', SnapshotFacts.Exponents(Replaced(place)))).AsList();
    }

    private static IReadOnlyList<CascadeStage> Cascade(int k, params int[] primes)
    {
        Witness witness = Constructions.Tuples(k, primes);
        return TupleCascade.Run(witness.Plan, witness.Signal);
    }
}
