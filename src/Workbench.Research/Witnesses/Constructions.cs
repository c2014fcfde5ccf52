namespace Workbench.Research;

/// <summary>The built-in witnesses, each made from its construction. None holds a stored answer.</summary>
internal static class Constructions
{
    private static Plan A => Plans.A;

    private static Plan B => Plans.B;

    private static ulong[] CollidingTones => [16, 27, 38];

    public static Signal UnitTones(Plan plan, params IEnumerable<ulong> frequencies) =>
        Signal.FromTones(plan.N, frequencies.Select(f => new Tone(f, 1)));

    public static Witness Trace67() =>
        new(A, UnitTones(A, 67), [.. A.Primes.Select(p => new WitnessClaim(ClaimKind.Emits) { Stage = p, Label = 67 })]);

    public static Witness Adversarial() =>
        new(new Plan(4, A.Primes), UnitTones(A, 11 * 13, 11 * 17, 13 * 17, 11 * 13 * 17), [new(ClaimKind.UnequalMagnitudes) { Stage = 11 }]);

    public static Witness NearPhantom() => new(
        A,
        Signal.FromTones(A.N, [new(0, 1), new(11, Cyclotomic.Parse("0.99778")), new(22, Cyclotomic.Parse("-0.2"))]),
        [new(ClaimKind.UnequalMagnitudes) { Stage = 11 }]);

    public static Witness Guard() => WithTriple([1, 0, 1], new(ClaimKind.UnequalMagnitudes) { Stage = 11, Residue = 5 });

    public static Witness WrongClass() =>
        WithTriple(Bins.Pattern(A, 83), new(ClaimKind.WrongClass) { Stage = 11, Residue = 5, Label = 83 });

    public static Witness TwoTone()
    {
        (ulong d, Cyclotomic alpha) = (B.N / 31, Cyclotomic.E(31));
        return new(B, Signal.FromTones(B.N, [new(0, -alpha), new(d, 1 + alpha)]), Impersonation(23, 2 * d));
    }

    public static Witness ThreeTone() => new(A, Solved(A, CollidingTones, Bins.Pattern(A, 82)), Impersonation(11, 82));

    /// <summary>The paper's family: the tones ap for a in {0, 1, 2, 4, …, m} impersonate 3p.</summary>
    public static Witness Family(int m)
    {
        int k = Math.Max(m, 505);
        var plan = new Plan(k, [.. Primes.From(k).Take(2)]);
        ulong p = (ulong)plan.Primes[0];
        ulong[] support = [.. Enumerable.Range(0, m + 1).Where(a => a != 3).Select(a => (ulong)a * p)];
        return new(plan, Solved(plan, support, Bins.Pattern(plan, 3 * p)), Impersonation((int)p, 3 * p));
    }

    /// <summary>The tones 1 and 2 are alone at every stage, and each stage doubles their tuples.</summary>
    public static Witness Tuples(int k, params int[] primes)
    {
        var plan = new Plan(k, primes);
        return new(plan, UnitTones(plan, 1, 2), [new(ClaimKind.Tuples) { Count = 1UL << primes.Length }]);
    }

    /// <summary>A lone tone, beside three that collide and cancel on samples 0 and 1. The engine finds only the lone one.</summary>
    public static Witness ShortWindow() => new(
        new Plan(4, A.Primes),
        Signal.FromTones(A.N, [new(1, 1), .. Hidden(3, 11)]),
        [new(ClaimKind.FalsePass) { Window = 2, Estimate = [new(1, 1)] }]);

    /// <summary>2k tones that cancel on 2k − 1 samples, split into a signal and a wrong estimate of k tones each.</summary>
    public static Witness UniformWindow(int k)
    {
        Tone[] residual = Hidden(2 * k, 1);
        Tone[] estimate = [.. residual[k..].Select(tone => tone with { Coefficient = -tone.Coefficient })];
        WitnessClaim claim = new(ClaimKind.FalsePass) { Window = (2 * k) - 1, Estimate = estimate };
        return new(new Plan(k, A.Primes), Signal.FromTones(A.N, residual[..k]), [claim]);
    }

    public static Witness FixedTolerance() =>
        new(A, Signal.FromTones(A.N, [new(67, 1), new(68, Cyclotomic.Parse("1e-30"))]), [new(ClaimKind.Emits) { Stage = 11, Label = 68 }]);

    /// <summary>Unit tones that share bin 0 of the first stage.</summary>
    public static Witness Collision(Plan plan, params ulong[] frequencies) =>
        new(plan, UnitTones(plan, frequencies), [new(ClaimKind.UnequalMagnitudes) { Stage = plan.Primes[0] }]);

    public static Witness Masked() =>
        WithTriple([1, -A.Omega(31 * 16), A.Omega(63 * 16)], new(ClaimKind.Masked) { Stage = 11, Label = 16 });

    public static Witness AnyLabel() => Phantoms.Construct(B, 23, [0, B.N / 31], 23).Witness!;

    /// <summary>Two tones with equal magnitudes at the shifts 0, 1, 2, whose steps are different roots.</summary>
    public static Witness LastStepOnly()
    {
        var plan = new Plan(2, [3, 2, 5]);
        return new(plan, Signal.FromTones(plan.N, [new(0, 1 + plan.Omega(3)), new(15, 1 - plan.Omega(3))]), []);
    }

    public static Witness KShifts() => LeastCollision.Search(new Plan(4, [5, 7]), 5, [0, 1, 2, 3]).Witness!;

    /// <summary>Eight tones, none of which is alone at any stage, or at any product of two.</summary>
    public static Witness PeelingSticks()
    {
        ulong[] support = [0, 1, 13091, 18734, 19228, 26962, 27456, 33099];
        Signal signal = Signal.FromTones(A.N, support.Select((f, i) => new Tone(f, i + 1)));
        return new(A, signal, [new(ClaimKind.Tuples) { Count = 0 }]);
    }

    public static Witness PlusMinusOne()
    {
        var search = new AlphabetSearch(new Plan(3, [5, 7, 31]), 5, 3, [1, -1]);
        return search.ToWitness(search.Run().Finds[0]);
    }

    private static WitnessClaim[] Impersonation(int stage, ulong label) =>
        [new(ClaimKind.Phantom) { Stage = stage, Label = label }, new(ClaimKind.Impersonation) { Stage = stage, Label = label }];

    // The paper's three colliding tones, with the coefficients that give their bin a chosen triple.
    private static Witness WithTriple(Cyclotomic[] triple, WitnessClaim claim) => new(A, Solved(A, CollidingTones, triple), [claim]);

    private static Signal Solved(Plan plan, ulong[] support, Cyclotomic[] triple)
    {
        (Tone[] tones, Cyclotomic determinant) = new Cramer(plan, support).Solve(triple)!.Value;
        return Signal.FromTones(plan.N, tones.Select(t => t with { Coefficient = t.Coefficient / determinant }));
    }

    // The coefficients of ∏(y − ω^(step·n)) over n < count − 1, as tones 0, step, 2·step, …: sample n is that
    // polynomial at y = ω^(step·n), so the first count − 1 samples vanish.
    private static Tone[] Hidden(int count, int step)
    {
        Cyclotomic[] c = [1];
        for (int n = 0; n < count - 1; n++)
        {
            Cyclotomic root = A.Omega(step * n);
            c = [.. c.Prepend(0).Zip(c.Append(0), (lower, same) => lower - (root * same))];
        }

        return [.. c.Select((coefficient, i) => new Tone((ulong)(i * step), coefficient))];
    }
}
