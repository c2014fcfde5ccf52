namespace Workbench.Checks;

/// <summary>A run of the engine to its spectrum, with every stage screened whether or not the run reached it.</summary>
public sealed record EngineRun(Plan Plan, Signal Signal, RunTrace Trace, StageTrace[] Stages)
{
    private static readonly Plan[] Plans =
    [
        new(3, [3, 5]), new(4, [5, 7]), new(6, [7, 11]), new(6, [5, 11], new Shifts(1, 3)), new(4, [7, 5], new Shifts(5, 12)),
        new(4, [2, 3, 5]), new(6, [5, 7, 11]),
    ];

    public static EngineRun Of(Plan plan, Signal signal, RunOptions options) =>
        new(plan, signal, SparseFft.Run(plan, signal, options), [.. plan.Primes.Select(p => SparseFft.Stage(plan, signal, p, options))]);

    /// <summary>Runs of which half are on random tones. The rest are built to reach what random tones never do.</summary>
    public static IEnumerable<EngineRun> Varied(int count, int seed, RunOptions options)
    {
        var random = new Random(seed);
        for (int i = 0; i < count; i++)
        {
            Plan plan = Plans[random.Next(Plans.Length)];
            ulong label = (ulong)random.Next((int)plan.N);
            Signal? built = (i % 10) switch
            {
                0 => Showing(plan, random, label, twist: 1, offset: 0),
                1 => Showing(plan, random, label, twist: 1, offset: 1),
                2 => Showing(plan, random, label, twist: random.Next(2) == 0 ? Cyclotomic.I : (3 + (4 * Cyclotomic.I)) / 5, offset: 0),
                3 => Survivors.Construct(plan, label)?.Signal,
                4 => QuietAtFirst(plan, label),
                _ => null,
            };
            yield return Of(plan, built ?? RandomTones(plan, random), options);
        }
    }

    public bool IsPhantom(ulong? label) => label is not null && Signal.Tones!.All(tone => tone.Frequency != label);

    private static Signal RandomTones(Plan plan, Random random)
    {
        Cyclotomic Coefficient() => Cyclotomic.Fraction(random.Next(-3, 4), random.Next(1, 3)) + (random.Next(3) switch
        {
            0 => Cyclotomic.I,
            1 => plan.Omega(random.Next()),
            _ => 0,
        });
        IEnumerable<ulong> frequencies = Enumerable.Range(0, random.Next(1, 4)).Select(_ => (ulong)random.Next((int)plan.N)).Distinct();
        return Signal.FromTones(plan.N, frequencies.Select(f => new Tone(f, Coefficient())));
    }

    // Three tones of the label's class with the triple of a lone tone at label + offset, and its last reading twisted.
    private static Signal Showing(Plan plan, Random random, ulong label, Cyclotomic twist, ulong offset)
    {
        ulong p = (ulong)plan.Primes[0], first = (ulong)random.Next(2);
        ulong[] tones = [.. Enumerable.Range(0, 3).Select(j => (label + (p * (first + (ulong)j))) % plan.N)];
        Cyclotomic[] Triple(ulong f) => [.. plan.Shifts.All.Select(shift => plan.Omega(f * (ulong)shift))];
        Cyclotomic[] target = Triple(label + offset);
        target[2] *= twist;
        Cyclotomic Cramer(ulong f) => LinearAlgebra.Determinant([.. tones.Select(g => g == f ? target : Triple(g))]);
        return Signal.FromTones(plan.N, tones.Select(f => new Tone(f, Cramer(f))));
    }

    // A lone tone beside two that collide, and cancel at the sample 0, so that the verifier fails late.
    private static Signal QuietAtFirst(Plan plan, ulong f) =>
        Signal.FromTones(plan.N, [new(f, 1), new((f + 1) % plan.N, 1), new((f + 1 + (ulong)plan.Primes[0]) % plan.N, -1)]);
}
