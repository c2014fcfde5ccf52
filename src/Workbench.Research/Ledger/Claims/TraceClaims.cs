namespace Workbench.Research;

/// <summary>The figures of the paper's worked trace, at N = 46189.</summary>
internal static class TraceClaims
{
    public static Claim[] All =>
    [
        TraceRun, TraceCounts, TraceAngles, Trace11, Trace13, Trace17, Trace19, Garner,
    ];

    private static Claim TraceRun => new("trace-run", ToneGoesThroughEveryStage)
    {
        Source = "ex:n1024_k8",
        Statement = "The tone 67 through all four stages.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding ToneGoesThroughEveryStage()
    {
        RunTrace trace = Run();
        string bins = trace.Stages.SelectMany(stage => stage.Bins).Select(bin => bin.Residue).AsList();
        string coefficients = trace.Estimate.Select(tone => tone.Coefficient).AsList();
        string verdict = $"{(trace.IsSparse ? "PASS" : "FAIL")} on {trace.Verifier?.Window} samples";
        return Finding.Matches(
            "bins 1, 2, 16, 10; G = {67}; X = 1; PASS on 9 samples",
            $"bins {bins}; G = {trace.Candidates.AsSet()}; X = {coefficients}; {verdict}");
    }

    private static Claim TraceCounts => new("trace-counts", StageAndOperationCounts)
    {
        Source = "ex:n1024_k8",
        Statement = "The generic stage count, and the operation proxy 3kL log2 k.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding StageAndOperationCounts()
    {
        Plan plan = Plans.A;
        BigInteger stages = (Real.Log((long)plan.N) / Real.Log(plan.K)).Ceiling();
        return Finding.AllOf(
            Finding.Matches("6", $"{stages}"),
            Finding.Figures("288", 3 * plan.K * plan.Primes.Count * Reals.Log2(plan.K)));
    }

    private static Claim TraceAngles => new("trace-angles", PhasorsHaveTheseAngles)
    {
        Source = "app:detailed-example",
        Statement = "The angles of u31, u32 and w, in degrees.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding PhasorsHaveTheseAngles()
    {
        static Real Degrees(Cyclotomic phasor) => Real.Argument(phasor) * 180 / Real.Pi;

        var bin = new BinStatistics(Constructions.Trace67());
        return Finding.Figures("16.1883 16.7105 0.5222", Degrees(bin.Z[1] / bin.Z[0]), Degrees(bin.Z[2] / bin.Z[1]), Degrees(bin.W));
    }

    private static Claim Trace11 => new("trace-11", () => Observations("2.3815 2.2871 0.6640 1.9996 1.2935", 11))
    {
        Source = "app:detailed-example",
        Statement = "z0, z31 and z63 at stage 11, times 10^4.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Claim Trace13 => new("trace-13", () => Observations("2.8145 2.7029 0.7847 2.3632 1.5287", 13))
    {
        Source = "app:detailed-example",
        Statement = "z0, z31 and z63 at stage 13, times 10^4.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Claim Trace17 => new("trace-17", () => Observations("3.6805 3.5346 1.0261 3.0903 1.9991", 17))
    {
        Source = "app:detailed-example",
        Statement = "z0, z31 and z63 at stage 17, times 10^4.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Claim Trace19 => new("trace-19", () => Observations("4.1135 3.9504 1.1468 3.4539 2.2343", 19))
    {
        Source = "app:detailed-example",
        Statement = "z0, z31 and z63 at stage 19, times 10^4.",
        Evidence = Evidence.CertifiedDecimal,
    };

    private static Finding Observations(string printed, int stage) => ObservationsOf(Constructions.Trace67(), printed, stage);

    /// <summary>Compares z0 and the parts of z31 and z63, times 10^4, for a witness's first bin at a stage.</summary>
    public static Finding ObservationsOf(Witness witness, string printed, int stage)
    {
        Cyclotomic scale = Cyclotomic.Fraction(10_000 * stage, witness.Plan.N);
        Cyclotomic[] z = [.. SparseFft.Stage(witness.Plan, witness.Signal, stage).Bins[0].Observations.Select(value => value * scale)];
        Cyclotomic[] parts = [z[0], z[1].Real, z[1].Imaginary, z[2].Real, z[2].Imaginary];
        return Finding.Figures(printed, Array.ConvertAll(parts, Real.Of));
    }

    private static Claim Garner => new("garner", ResiduesLiftToTheTone)
    {
        Source = "app:detailed-example",
        Statement = "Garner's inverses, and the lift of the four residues.",
        Evidence = Evidence.ExactIdentity,
    };

    private static Finding ResiduesLiftToTheTone()
    {
        (ulong[] inverses, ulong lift) = SnapshotFacts.GarnerLift(Run());
        return Finding.Matches("6, 5, 18; 67", $"{inverses.AsList()}; {lift}");
    }

    private static RunTrace Run() => SparseFft.Attempt(Plans.A, Constructions.Trace67().Signal);
}
