namespace Workbench.Engine;

/// <summary>
/// Our strategy for any length and any support. It peels in views whose sizes divide N. In exact arithmetic it then resolves
/// whatever is left by Prony's method, and so completes on every signal of at most k tones that leaves at most
/// <see cref="MostTonesInABin"/> in a stuck bin; proofs/findings.md has the argument. In floats it goes on to larger views.
/// </summary>
public sealed class Completion : IStrategy
{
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
        return session.Sampler.Complete(session);
    }
}
