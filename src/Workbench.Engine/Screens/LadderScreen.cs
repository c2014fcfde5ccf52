namespace Workbench.Engine;

/// <summary>
/// Our screen for noisy samples, after Christlieb, Lawlor and Wang (2016). It reads a bin of M frequencies at the shifts 0, 1, 2, 4, …
/// below M, and each rung only has to choose between two halves. In floats a bin passes if the noise explains what is left after the
/// best lone tone. In exact arithmetic it is the pattern screen at those shifts.
/// </summary>
public sealed class LadderScreen : IScreen
{
    private const int HighestRung = 30;

    /// <inheritdoc/>
    public string Name => "ladder";

    ScreenTraits IScreen.Traits =>
        ScreenTraits.OfBuiltIn(Screen.Ladder) with { IsPattern = true, ReadsThroughNoise = true };

    /// <summary>The shifts at which a view of some size is read.</summary>
    /// <exception cref="ArgumentException">The size is not positive.</exception>
    public static IReadOnlyList<int> ShiftsAt(Plan plan, int size)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        ulong classSize = Math.Max(plan.N / (ulong)size, 2);
        return [0, .. Enumerable.Range(0, HighestRung + 1).Select(rung => 1 << rung).Where(shift => (ulong)shift < classSize)];
    }

    /// <summary>The whole ladder. A view reads only the part of it that <see cref="ShiftsAt"/> gives.</summary>
    public IReadOnlyList<int> Shifts(Plan plan) => ShiftsAt(plan, 1);

    /// <inheritdoc/>
    public BinTrace Judge(Bin bin)
    {
        ArgumentNullException.ThrowIfNull(bin);
        return bin.IsExact ? new PatternScreen().Judge(bin) : LadderReading.Judge(bin);
    }

    IReadOnlyList<int> IScreen.ShiftsInView(Plan plan, int size) => ShiftsAt(plan, size);

    string IScreen.Describe(IReadOnlyList<int> shifts) => "ladder screen, shifts 0, 1, 2, 4, ...";
}
