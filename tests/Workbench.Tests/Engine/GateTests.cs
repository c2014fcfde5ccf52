namespace Workbench.Tests;

/// <summary>Our check of the promise, on signals that break it at chosen times.</summary>
public class GateTests
{
    // The stages read the times 0, 5, 10 and 0, 3, 6, 9, 12, and the same plus 1 and plus 3. They miss 2 and 14.
    private static readonly Plan Plan = new(1, [3, 5]);

    [Theory]
    [InlineData(new int[0], false, null)]
    [InlineData(new[] { 1, 5 }, false, 1UL)]
    [InlineData(new[] { 2 }, false, null)]
    [InlineData(new[] { 2, 5 }, false, 5UL)]
    [InlineData(new[] { 2, 5 }, true, 2UL)]
    [InlineData(new[] { 1, 2 }, true, 1UL)]
    public void TheWindowComesFirstAndThenTheSamplesThatWereRead(int[] spikes, bool checkAll, ulong? failure)
    {
        var options = new RunOptions { CheckAllSamples = checkAll, CustomStrategy = new Insists([new(0, 15)]) };
        Assert.Equal(failure, FirstFailure(Signal.FromSamples(Samples(level: 1, spikes)), options));
    }

    [Theory]
    [InlineData(new[] { 14 }, 15UL, 14UL)]
    [InlineData(new[] { 14 }, 14UL, null)]
    [InlineData(new[] { 1 }, 14UL, 1UL)]
    [InlineData(new[] { 2, 5 }, 15UL, 5UL)]
    public void SilenceIsSearchedForABurstUpToTheDenseLimit(int[] spikes, ulong limit, ulong? failure)
    {
        var options = new RunOptions { DenseLimit = limit, CustomStrategy = new Insists([]) };
        Assert.Equal(failure, FirstFailure(Signal.FromSamples(Samples(level: 0, spikes)), options));
    }

    [Fact]
    public void AFunctionIsNotSearchedForABurst()
    {
        Cyclotomic[] samples = Samples(level: 0, spikes: [14]);
        Assert.Null(FirstFailure(Signal.FromFunction(15, n => samples[n]), new() { CustomStrategy = new Insists([]) }));
    }

    [Fact]
    public void TheSearchForABurstCanBeInterrupted()
    {
        using var interrupt = new CancellationTokenSource();
        Cyclotomic Sample(ulong n)
        {
            if (n == 2)
            {
                interrupt.Cancel();
            }

            return 0;
        }

        var options = new RunOptions { Cancellation = interrupt.Token, CustomStrategy = new Insists([]) };
        Assert.Throws<OperationCanceledException>(() => FirstFailure(Signal.FromFunction(15, Sample, _ => 0), options));
    }

    private static Cyclotomic[] Samples(int level, int[] spikes) =>
        [.. Enumerable.Range(0, 15).Select(n => (Cyclotomic)(spikes.Contains(n) ? level + 1 : level))];

    private static ulong? FirstFailure(Signal signal, RunOptions options) =>
        SparseFft.Attempt(Plan, signal, options).Verifier!.FirstFailure;

    // Reads the stages, and proposes the same whatever they show.
    private sealed class Insists(Tone[] tones) : IStrategy
    {
        public Proposal Propose(Session session)
        {
            session.Read(3);
            session.Read(5);
            return Proposal.Of(tones.Select(Candidate.From));
        }
    }
}
