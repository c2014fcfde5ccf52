namespace Workbench.Engine;

/// <summary>
/// The test that a bin must pass to emit a label. Pass one of your own as <see cref="RunOptions.CustomScreen"/>.
/// The verifier gates every result, so a poor screen can cost a run its sparse route, but cannot cause a wrong PASS.
/// </summary>
public interface IScreen
{
    /// <summary>What a report calls it.</summary>
    string Name => GetType().Name;

    /// <summary>The time shifts at which every bin is read. The first is 0, and none is negative.</summary>
    IReadOnlyList<int> Shifts(Plan plan);

    /// <summary>Judges an occupied bin, and answers with its <see cref="Bin.Emit"/> or its <see cref="Bin.Reject"/>.</summary>
    BinTrace Judge(Bin bin);
}
