namespace Workbench.Engine;

/// <summary>
/// The test that a bin must pass to emit a label. Pass one of your own as <see cref="RunOptions.CustomScreen"/>.
/// The verifier gates every result, so a poor screen can cost a run its sparse route, but no exact PASS is wrong.
/// The members that have a body need not be written.
/// </summary>
public interface IScreen
{
    /// <summary>What a report calls it.</summary>
    string Name => GetType().Name;

    /// <summary>What runs, searches and files may take for granted of it. By default, nothing.</summary>
    ScreenTraits Traits => new();

    /// <summary>The time shifts at which a bin is read. The first is 0, and none is negative.</summary>
    IReadOnlyList<int> Shifts(Plan plan);

    /// <summary>
    /// The shifts for a view of some size, where they depend on it; null to read <see cref="Shifts"/>.
    /// </summary>
    IReadOnlyList<int>? ShiftsInView(Plan plan, int size) => null;

    /// <summary>Judges an occupied bin, and answers with its <see cref="Bin.Emit"/> or its <see cref="Bin.Reject"/>.</summary>
    BinTrace Judge(Bin bin);

    /// <summary>The screen at its <see cref="Shifts"/>, in a few words for the title of a report.</summary>
    string Describe(IReadOnlyList<int> shifts) => $"{Name} screen, shifts {string.Join(',', shifts)}";

    /// <summary>What an outcome means under this screen; null for a report's usual words.</summary>
    string? Explain(BinOutcome outcome) => null;
}
