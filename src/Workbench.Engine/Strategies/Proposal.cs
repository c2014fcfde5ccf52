namespace Workbench.Engine;

/// <summary>What a strategy hands to the verifier.</summary>
public sealed class Proposal
{
    private Proposal(List<Candidate> candidates, FallbackReason? reason) => (Candidates, Reason) = (candidates, reason);

    internal List<Candidate> Candidates { get; }

    internal FallbackReason? Reason { get; }

    internal string? Cause { get; private init; }

    /// <summary>The spectrum that is the sum of these candidates. Those at one frequency add up, and may cancel.</summary>
    public static Proposal Of(IEnumerable<Candidate> candidates) => new([.. candidates], null);

    /// <summary>No spectrum, so that the run takes the dense route.</summary>
    public static Proposal GiveUp(FallbackReason reason) => new([], Require.Named(reason));

    /// <summary>The same, with the cause in words that can follow "because", for the trace.</summary>
    public static Proposal GiveUp(FallbackReason reason, string cause) =>
        new([], Require.Named(reason)) { Cause = cause ?? throw new ArgumentNullException(nameof(cause)) };
}
