namespace Workbench.Engine;

/// <summary>
/// The complete strategy under noise: peel in growing views, look deeper for weak tones, and test what is left.
/// </summary>
internal static class NoisyCompletion
{
    // A view of so many times the bins shows tones of a third of the size.
    private const int DeeperLook = 9;

    public static Proposal Propose(Session session, NoisySampler sampler)
    {
        Plan plan = session.Plan;
        var residual = Residual.AfterViews(session, FloatCompletion.Sizes(session));
        if (sampler.HasRandomNoise && MayHideWeakTones(residual, plan) && DeeperViews(residual, plan) is { } deeper)
        {
            residual = Residual.AfterViews(session, deeper);
        }

        // An estimate of the noise would take anything for noise, the leakage of a tone off the grid included.
        bool estimated = session.Options.EstimatesNoise;
        bool fits = residual.IsExplained && (!estimated || sampler.LeavesWhiteNoise(residual.Views));
        return fits ? Proposal.Of(residual.Accepted) : FloatCompletion.GiveUp(residual, plan);
    }

    // The views show nothing more, but there is room left under k.
    private static bool MayHideWeakTones(Residual residual, Plan plan) =>
        residual.IsExplained && residual.Accepted.DistinctBy(tone => tone.Frequency).Count() < plan.K;

    // Views that are all larger than any so far; null if there are none. They also measure the known tones better.
    private static int[]? DeeperViews(Residual residual, Plan plan)
    {
        int[] sizes = [.. ViewSizes.ForFloats(plan).From(DeeperLook * residual.Views[0].Size)];
        return sizes.Length > 0 && sizes[0] > residual.Views[^1].Size ? sizes : null;
    }
}
