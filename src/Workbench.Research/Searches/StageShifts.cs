namespace Workbench.Research;

/// <summary>Where a screen reads one stage.</summary>
internal static class StageShifts
{
    public static IReadOnlyList<int> ShiftsAtStage(this IScreen screen, Plan plan, int stage)
    {
        IReadOnlyList<int> shifts = screen.ShiftsInView(plan, stage) ?? screen.Shifts(plan);
        return shifts.Count > 0 ? shifts : throw new ArgumentException("a screen must read at least the shift 0");
    }
}
