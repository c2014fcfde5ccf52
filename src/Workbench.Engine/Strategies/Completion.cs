namespace Workbench.Engine;

/// <summary>
/// Our strategy for any length and any support. It peels in views whose sizes divide N. In exact arithmetic it then resolves
/// whatever is left by Prony's method, and so completes on every signal of at most k tones that leaves at most
/// <see cref="MostTonesInABin"/> in a stuck bin; proofs/findings.md has the argument. In floats it goes on to larger views.
/// </summary>
public sealed class Completion : IStrategy
{
    // Prony's method is cheaper than further exact views.
    private const int ExactViews = 3;

    /// <summary>The most tones of one stuck bin that are always resolved. The work doubles with each.</summary>
    public static int MostTonesInABin => 12;

    /// <inheritdoc/>
    public string Name => "complete";

    /// <inheritdoc/>
    public Proposal Propose(Session session)
    {
        ArgumentNullException.ThrowIfNull(session);
        (Plan plan, bool estimates) = (session.Plan, session.Options.EstimatesNoise && !session.IsExact);
        var residual = new Residual(session);
        int round = 1;
        foreach (int size in ViewSizes.For(plan, session.IsExact, estimates).Take(session.IsExact ? ExactViews : int.MaxValue))
        {
            View view = session.Read(size);
            session.ScreenStage(view);
            residual.Add(view);
            while (residual.Peel(round))
            {
                round++;
            }

            if (residual.IsZero || residual.IsOverfull)
            {
                break;
            }
        }

        if (session.IsExact && !residual.IsOverfull)
        {
            return session.Escalate(residual.Accepted);
        }

        // An estimate would take anything for noise, the leakage of a tone off the grid included.
        bool fits = residual.Views.Count > 0 && residual.IsZero && (!estimates || session.LeavesWhiteNoise(residual.Views));
        return fits ? Proposal.Of(residual.Accepted) : Proposal.GiveUp(FallbackReason.NoLabels);
    }
}
