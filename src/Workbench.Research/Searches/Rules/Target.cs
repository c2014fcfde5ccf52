namespace Workbench.Research;

/// <summary>A stage with a screen that a search is trying to fool.</summary>
internal sealed class Target(Plan plan, int stage, IScreen screen, CancellationToken cancellation)
{
    public Plan Plan => plan;

    public int Stage => stage;

    /// <summary>The number M of frequencies in a class.</summary>
    public ulong ClassSize => plan.N / (ulong)stage;

    public int[] Shifts { get; } = [.. screen.ShiftsAtStage(plan, stage)];

    public RuleScreen? Rule => screen.Traits.Rule;

    public RuleImage? Image { get; } = screen.Traits.Rule is { } rule ? new(rule, plan.N, []) : null;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The labels at which to try a construction. One serves for all if the screen is known to keep translation.</summary>
    public ulong[] Labels =>
        screen.Traits.KeepsTranslation ? [0] : [.. new ulong[] { 0, 1, (ulong)stage + 2 }.Where(g => g < plan.N)];

    /// <summary>The frequency j places after g in its class.</summary>
    public ulong After(ulong g, ulong j) => Modular.Add(g, j * (ulong)stage, plan.N);

    /// <summary>The witness that some tones emit a label that is none of them, if the engine confirms it.</summary>
    public Witness? Confirm(IEnumerable<Tone> tones, ulong label)
    {
        cancellation.ThrowIfCancellationRequested();
        Tone[] present = [.. tones.Where(tone => !tone.Coefficient.IsZero)];
        var roomy = new Plan(Math.Max(plan.K, present.Length), plan.Primes, plan.Shifts);
        var witness = new Witness(roomy, Signal.FromTones(plan.N, present), [new(ClaimKind.Phantom) { Stage = stage, Label = label }])
        {
            Options = new() { CustomScreen = screen },
        };
        bool emits = SparseFft.Stage(roomy, witness.Signal, stage, witness.Options).Emits(label);
        return emits && !present.Any(tone => tone.Frequency == label) ? witness : null;
    }
}
