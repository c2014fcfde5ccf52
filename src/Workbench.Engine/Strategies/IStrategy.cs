namespace Workbench.Engine;

/// <summary>
/// How labels become candidates. Pass one of your own as <see cref="RunOptions.CustomStrategy"/>. A strategy only
/// proposes. The verifier then compares its proposal with the samples, so no exact PASS is wrong.
/// </summary>
public interface IStrategy
{
    /// <summary>What a report calls it.</summary>
    string Name => GetType().Name;

    /// <summary>
    /// What a run may take for granted of it. By default it needs stage primes, and promises nothing.
    /// </summary>
    StrategyTraits Traits => new();

    /// <summary>Reads and screens whichever views it needs, and proposes a spectrum or gives up.</summary>
    Proposal Propose(Session session);
}
