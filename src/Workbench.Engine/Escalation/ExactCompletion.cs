namespace Workbench.Engine;

/// <summary>
/// The complete strategy in exact arithmetic: peel in a few views, and resolve the rest by Prony's method.
/// </summary>
internal static class ExactCompletion
{
    // Prony's method is cheaper than further views.
    private const int MostViews = 3;

    public static Proposal Propose<T>(Session session, Sampler<T> sampler)
    {
        IEnumerable<int> sizes = ViewSizes.ForExact(session.Plan).FromAbout(session.Plan.K).Take(MostViews);
        var residual = Residual.AfterViews(session, sizes);
        if (!residual.IsOverfull)
        {
            return new Escalation<T>(session, sampler).Complete(residual.Accepted);
        }

        // More than k tones may still peel away, and the budget then refuses them.
        return residual.IsExplained ? Proposal.Of(residual.Accepted) : FitsNoKTones(session.Plan);
    }

    public static Proposal FitsNoKTones(Plan plan) =>
        Proposal.GiveUp(FallbackReason.NoLabels, $"the samples fit no k = {plan.K} tones");
}
