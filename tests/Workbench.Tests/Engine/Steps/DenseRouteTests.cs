namespace Workbench.Tests;

public class DenseRouteTests
{
    [Theory]
    [InlineData(1UL)]
    [InlineData(16UL)]
    [InlineData(17UL)]
    [InlineData(45UL)]
    [InlineData(72UL)]
    public void AnyOtherLengthGoesStraightToTheDenseRoute(ulong n) => Generators.Signals(Plan.ForLength(4, n)).ForAll(20, signal =>
    {
        RunTrace trace = SparseFft.Run(Plan.ForLength(4, n), signal);
        Assert.Equal((FallbackReason.NotEngineered, 0), (trace.Reason, trace.SamplesRead));
        Assert.Equal(signal.Tones, trace.Spectrum);
    });

    [Fact]
    public void TheDenseRouteReportsProgressAndCanBeInterrupted()
    {
        Witness witness = Catalogue.Get("two-tone");
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => SparseFft.Complete(SparseFft.Attempt(witness.Plan, witness.Signal), witness.Signal, new CancelPartWay(source), source.Token));
    }

    private sealed class CancelPartWay(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value)
        {
            if (value > 0.1)
            {
                source.Cancel();
            }
        }
    }
}
