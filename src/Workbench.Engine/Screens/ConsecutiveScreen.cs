namespace Workbench.Engine;

/// <summary>Our screen at the k + 1 shifts 0, …, k, each step of which must be the same ω^g. It admits no phantom.</summary>
/// <remarks>
/// z[s + 1] − ω^g·z[s] is a sum of at most k exponentials with the tone g taken out. If it vanishes at k consecutive
/// shifts it is zero (Vandermonde), so g is the bin's only tone.
/// </remarks>
public sealed class ConsecutiveScreen : IScreen
{
    /// <inheritdoc/>
    public string Name => "consecutive";

    ScreenTraits IScreen.Traits => ScreenTraits.OfBuiltIn(Screen.Consecutive) with { IsPattern = true };

    /// <inheritdoc/>
    public IReadOnlyList<int> Shifts(Plan plan) => [.. Enumerable.Range(0, plan.K + 1)];

    /// <inheritdoc/>
    public BinTrace Judge(Bin bin)
    {
        if (!bin.HasEqualMagnitudes())
        {
            return bin.Reject(BinOutcome.UnequalMagnitudes);
        }

        ulong? g = bin.Turn(0, 1);
        if (g is null)
        {
            return bin.Reject(BinOutcome.NotARoot);
        }

        for (int s = 1; s + 1 < bin.Shifts.Count; s++)
        {
            if (bin.Turn(s, s + 1) != g)
            {
                return bin.Reject(BinOutcome.NotARoot);
            }
        }

        return bin.Emit(g.Value);
    }

    string IScreen.Describe(IReadOnlyList<int> shifts) => $"shifts 0 to {shifts[^1]}";

    string? IScreen.Explain(BinOutcome outcome) => outcome == BinOutcome.Emitted ? PaperScreen.Conditions : null;
}
