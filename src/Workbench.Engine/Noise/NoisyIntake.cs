namespace Workbench.Engine;

/// <summary>
/// Takes samples into doubles that carry their noise. It is the way into this folder for a sparse attempt.
/// </summary>
internal sealed class NoisyIntake(FloatArithmetic floats) : Intake
{
    public override string Name => floats.Name;

    public override bool IsExact => false;

    public override double? FloatTolerance => floats.Tolerance;

    public override Sampler ForAttempt(Plan plan, Signal signal, RunOptions options, Parts parts) =>
        new NoisySampler(plan, signal, options, new NoisyArithmetic(floats, options.Noise), parts.Screen.Traits);

    public override Source ForDenseRoute(Signal signal) => Source.Of(signal, floats);
}
