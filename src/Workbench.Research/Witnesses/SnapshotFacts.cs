namespace Workbench.Research;

/// <summary>The computations that a snapshot shows beside a witness's trace, as names and values.</summary>
internal static class SnapshotFacts
{
    /// <summary>The exponents 31b + 63c over the orderings (a, b, c) of three tones (Equation (17)), ascending.</summary>
    public static ulong[] Exponents(params ulong[] tones) =>
        [.. (from b in tones from c in tones where b != c select (31 * b) + (63 * c)).Order()];

    /// <summary>Garner's lift of a residue at each stage, with the inverse used at each step after the first.</summary>
    public static (ulong[] Inverses, ulong Lift) GarnerLift(RunTrace trace)
    {
        (ulong lift, ulong modulus) = (0, 1);
        List<ulong> inverses = [];
        foreach (StageTrace stage in trace.Stages)
        {
            ulong p = (ulong)stage.Prime;
            inverses.Add(Modular.Inverse(modulus, p));
            (lift, modulus) = (Modular.Combine(lift, modulus, (ulong)stage.Bins[0].Residue, p), modulus * p);
        }

        return ([.. inverses.Skip(1)], lift);
    }

    public static IEnumerable<(string, string)> CramersRule(Witness witness)
    {
        ulong[] basis = [.. witness.Tones.Take(3).Select(t => t.Frequency)];
        for (int i = -1; i < 3; i++)
        {
            ulong[] tones = [.. basis.Select((f, j) => j == i ? witness.Claims[0].Label : f)];
            Cyclotomic value = LinearAlgebra.Determinant([.. tones.Select(f => Bins.Pattern(witness.Plan, f))]);
            string name = i < 0 ? "det E" : $"numerator of X[{basis[i]}]";
            yield return (name, $"{value}  ~ {value.Approximate(10)}");
            yield return (name + ", exponents", Exponents(tones).AsList());
        }

        yield return ("phi(N)", $"{Primes.Totient(witness.Plan.N)}");
    }

    public static IEnumerable<(string, string)> OneMoreShift(Witness witness)
    {
        StageTrace stage = SparseFft.Stage(witness.Plan, witness.Signal, witness.Claims[0].Stage, new() { Screen = Screen.Consecutive });
        return [($"labels of stage {stage.Prime} at the shifts 0 to {witness.Plan.K}", stage.Labels.AsSet())];
    }

    public static IEnumerable<(string, string)> OtherStrategies(Witness witness)
    {
        RunTrace peeled = SparseFft.Attempt(witness.Plan, witness.Signal, new() { Strategy = Strategy.Peel });
        RunTrace completed = SparseFft.Attempt(witness.Plan, witness.Signal, new() { Strategy = Strategy.Complete });
        return
        [
            ("views that peeling adds", peeled.AddedViews.AsList()),
            ("labels that peeling accepts", peeled.Peeled.Select(step => step.Label).AsSet()),
            ("tones that the complete strategy finds and verifies", (completed.Spectrum ?? []).Select(tone => tone.Frequency).AsSet()),
        ];
    }

    public static IEnumerable<(string, string)> Garner(Witness witness)
    {
        (ulong[] inverses, ulong lift) = GarnerLift(SparseFft.Attempt(witness.Plan, witness.Signal));
        return [("Garner inverses", inverses.AsList()), ("Garner lift of the residues", $"{lift}")];
    }

    public static IEnumerable<(string, string)> Surrogates(Witness witness)
    {
        var bin = new BinStatistics(witness);
        return
        [
            ("magnitudes", bin.Magnitudes.Select(m => m.ToFixed(12)).AsList()),
            ("D_max", bin.Range.ToFixed(16)),
            ("nMAD", bin.NormalisedMad.ToFixed(16)),
        ];
    }

    public static IEnumerable<(string, string)> Cascade(Witness witness) => TupleCascade.Run(witness.Plan, witness.Signal).Select(s => (
        $"after stage {s.Prime}",
        $"residues {s.Residues.AsSet()}, {s.Tuples.Count} tuples, lifting to {(ulong)s.Tuples.Count * (witness.Plan.N / s.Modulus)} frequencies"
        + (s.Tuples.Count <= 8 ? $": {s.Tuples.AsSet()} mod {s.Modulus}" : "")));

    public static IEnumerable<(string, string)> FalsePass(Witness witness)
    {
        WitnessClaim claim = witness.Claims[0];
        VerifierTrace verdict = SparseFft.Verify(witness.Plan, witness.Signal, claim.Estimate);
        return
        [
            .. claim.Estimate.Select(t => ($"estimate at {t.Frequency}", $"{t.Coefficient}  ~ {t.Coefficient.Approximate(10)}")),
            .. Enumerable.Range(0, claim.Window + 1).Select(n => ($"residual at sample {n}", Residual(witness, claim.Estimate, n).Approximate(10))),
            ("the full verifier", $"window {verdict.Window}, first failure at sample {verdict.FirstFailure}"),
        ];
    }

    public static IEnumerable<(string, string)> FloatPass(Witness witness)
    {
        RunTrace trace = SparseFft.Attempt(witness.Plan, witness.Signal, new() { Arithmetic = Arithmetic.FloatingPoint });
        return
        [
            ("float arithmetic at tolerance 1e-9", $"{(trace.IsSparse ? "PASS" : "no PASS")} with candidates {trace.Candidates.AsSet()}"),
            ("exact residual of the first tone alone, at sample 0", Residual(witness, [witness.Tones[0]], 0).Approximate(10)),
        ];
    }

    public static IEnumerable<(string, string)> Hankel(Witness witness) =>
    [
        .. from step in (int[])[31, 32]
           select ($"rank of the 4 x 4 Hankel matrix at step {step}", $"{Bins.HankelRank(witness.Plan, witness.Tones, step, 4)}"),
        ("tones by Prony's method at step 1", Prony.Resolve(witness.Plan, witness.Signal, witness.Plan.Primes[0], [0])[0].AsSet()),
    ];

    private static Cyclotomic Residual(Witness witness, IEnumerable<Tone> estimate, int n) =>
        witness.Signal.Sample((ulong)n) - Signal.FromTones(witness.Plan.N, estimate).Sample((ulong)n);
}
