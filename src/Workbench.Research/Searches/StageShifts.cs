namespace Workbench.Research;

/// <summary>Where a screen reads one stage.</summary>
internal static class StageShifts
{
    public static IReadOnlyList<int> ShiftsAtStage(this IScreen screen, Plan plan, int stage) =>
        screen.ShiftsInView(plan, stage) ?? screen.Shifts(plan);
}
