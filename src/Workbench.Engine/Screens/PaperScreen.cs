namespace Workbench.Engine;

/// <summary>
/// The paper's one-sided screen at three shifts (Definitions V.3 and VI.5): equal magnitudes, root membership and
/// class consistency. A lone tone always passes, and so do some collisions.
/// </summary>
public sealed class PaperScreen : IScreen
{
    internal const string Conditions = "equal magnitudes, w a root, right class";

    /// <inheritdoc/>
    public string Name => "paper";

    ScreenTraits IScreen.Traits => ScreenTraits.OfBuiltIn(Screen.Paper) with { IsPapers = true };

    /// <inheritdoc/>
    public IReadOnlyList<int> Shifts(Plan plan) => plan.Shifts.All;

    /// <inheritdoc/>
    public BinTrace Judge(Bin bin)
    {
        if (!bin.HasEqualMagnitudes())
        {
            return bin.Reject(BinOutcome.UnequalMagnitudes);
        }

        // w = u1^a·u2^b, where u1 = z1/z0 and u2 = z2/z1. For the paper's shifts, w = z63·z0/z31².
        (long a, long b) = bin.Plan.Shifts.Bezout;
        ulong? g = bin.ProductIndex(-a, a - b, b);
        return g is null ? bin.Reject(BinOutcome.NotARoot) : bin.Emit(g.Value);
    }

    string IScreen.Describe(IReadOnlyList<int> shifts) => $"shifts {string.Join(',', shifts)}";

    string? IScreen.Explain(BinOutcome outcome) => outcome == BinOutcome.Emitted ? Conditions : null;
}
