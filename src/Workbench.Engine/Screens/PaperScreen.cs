namespace Workbench.Engine;

/// <summary>
/// The paper's one-sided screen at three shifts (Definitions V.3 and VI.5): equal magnitudes, root membership and
/// class consistency. A lone tone always passes, and so do some collisions.
/// </summary>
public sealed class PaperScreen : IScreen
{
    /// <inheritdoc/>
    public string Name => "paper";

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
}
