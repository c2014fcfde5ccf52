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

    // A view of so many times the bins shows tones of a third of the size.
    private const int DeeperLook = 9;

    /// <summary>The most tones of one stuck bin that are always resolved. The work doubles with each.</summary>
    public static int MostTonesInABin => 12;

    /// <inheritdoc/>
    public string Name => "complete";

    StrategyTraits IStrategy.Traits => new()
    {
        Variant = "The complete strategy",
        TakesAnyLength = true,
        TakesCoefficientsFromBins = true,
        Escalates = true,
    };

    /// <inheritdoc/>
    public Proposal Propose(Session session)
    {
        ArgumentNullException.ThrowIfNull(session);
        (Plan plan, bool estimates) = (session.Plan, session.Options.EstimatesNoise && !session.IsExact);
        Residual residual = Peel(session, ViewSizes.For(plan, session.IsExact, estimates).Take(session.IsExact ? ExactViews : int.MaxValue));
        if (session.IsExact && !residual.IsOverfull)
        {
            return session.Escalate(residual.Accepted);
        }

        // With room left under k, weaker tones may be hiding in the noise. A larger view would show them, and measures the others better.
        bool hasRoom = residual.Accepted.DistinctBy(tone => tone.Frequency).Count() < plan.K;
        if (session.HasRandomNoise && hasRoom && residual is { IsZero: true, Views: [var first, ..] }
            && ViewSizes.From(plan, DeeperLook * first.Size, isExact: false).ToArray() is [var next, ..] deeper
            && next > residual.Views[^1].Size)
        {
            residual = Peel(session, deeper);
        }

        // An estimate would take anything for noise, the leakage of a tone off the grid included.
        bool fits = residual.Views.Count > 0 && residual.IsZero && (!estimates || session.LeavesWhiteNoise(residual.Views));
        return fits ? Proposal.Of(residual.Accepted) : Proposal.GiveUp(FallbackReason.NoLabels, residual.Views.Count == 0 ? "no divisor of N suits a view"
            : session.IsExact ? $"the samples fit no k = {plan.K} tones"
            : $"the views could not fit k = {plan.K} tones to the samples");
    }

    // Reads views until nothing is left in them, or one shows that there are more than k tones.
    private static Residual Peel(Session session, IEnumerable<int> sizes)
    {
        var residual = new Residual(session);
        int round = 1;
        foreach (int size in sizes)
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

        return residual;
    }
}
