namespace Workbench.Engine;

/// <summary>
/// The complete strategy in a rounded arithmetic, where Prony's method is ill-conditioned: it peels in ever larger
/// views.
/// </summary>
internal static class FloatCompletion
{
    public static Proposal Propose(Session session)
    {
        var residual = Residual.AfterViews(session, Sizes(session));
        return residual.IsExplained ? Proposal.Of(residual.Accepted) : GiveUp(residual, session.Plan);
    }

    /// <summary>
    /// The views to read. The noise is estimated from empty bins, so then they must have more than k.
    /// </summary>
    public static IEnumerable<int> Sizes(Session session)
    {
        var sizes = ViewSizes.ForFloats(session.Plan);
        int k = session.Plan.K;
        return session.Options.EstimatesNoise ? sizes.From(k + Math.Max(8, k / 2)) : sizes.FromAbout(k);
    }

    public static Proposal GiveUp(Residual residual, Plan plan) => Proposal.GiveUp(
        FallbackReason.NoLabels,
        residual.Views.Count == 0
            ? "no divisor of N suits a view"
            : $"the views could not fit k = {plan.K} tones to the samples");
}
