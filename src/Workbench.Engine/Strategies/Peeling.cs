namespace Workbench.Engine;

/// <summary>
/// Our answer to the paper's second open direction: accept a label from any view, subtract its tone from every
/// view, and repeat. When no bin emits and signal is left, add a view at a product of two stage primes.
/// </summary>
/// <remarks>
/// An accepted phantom leaves its own negative behind in the other views, where it can be accepted in turn and
/// cancel. Each bin is accepted from at most once, so that cannot go on for ever; an honest bin is empty
/// afterwards and loses nothing.
/// </remarks>
public sealed class Peeling : IStrategy
{
    /// <inheritdoc/>
    public string Name => "peel";

    StrategyTraits IStrategy.Traits => new() { Variant = "Peeling", OnlyPeels = true, TakesCoefficientsFromBins = true };

    /// <inheritdoc/>
    public Proposal Propose(Session session)
    {
        var residual = new Residual(session);
        foreach (int p in session.Plan.Primes)
        {
            View view = session.Read(p);
            session.ScreenStage(view);
            residual.Add(view);
        }

        Queue<int> spare = SpareSizes(session.Plan);
        for (int round = 1; !residual.IsZero;)
        {
            if (residual.Peel(round))
            {
                round++;
            }
            else if (!residual.IsOverfull && spare.TryDequeue(out int size))
            {
                residual.Add(session.Read(size));
            }
            else
            {
                return Proposal.GiveUp(FallbackReason.NoLabels, "peeling stuck with signal left over");
            }
        }

        return Proposal.Of(residual.Accepted);
    }

    private static Queue<int> SpareSizes(Plan plan) => new(
        from p in plan.Primes
        from q in plan.Primes
        where p < q && (ulong)(p * q) < plan.N && p * q <= EngineLimits.View
        orderby p * q
        select p * q);
}
