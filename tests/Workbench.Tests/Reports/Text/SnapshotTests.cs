using System.Globalization;
using DiffPlex.Renderer;

namespace Workbench.Tests;

public class SnapshotTests
{
    public static TheoryData<string> Ids => [.. Catalogue.Ids];

    [Theory]
    [MemberData(nameof(Ids))]
    public Task EachSnapshotIsTheReviewedOneInAnyCulture(string id)
    {
        var hostile = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (hostile.NumberFormat.NegativeSign, hostile.NumberFormat.NumberDecimalSeparator) = ("−", ",");
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = hostile;
        Witness witness = Catalogue.Get(id);
        (string signal, string snapshot) = (SignalFile.ToJson(witness), Snapshot.Of(Catalogue.Find(id)!));
        CultureInfo.CurrentCulture = before;
        Assert.Equal(File.ReadAllText(Tool.PathOf("witnesses", id, "signal.json")), signal);
        return Reviewed(snapshot, id);
    }

    // A user's own folder needs no code here: its signal file is the witness, and its snapshot is what was reviewed.
    [Fact]
    public async Task EveryOtherFolderHoldsItsClaimsAndItsReviewedSnapshot()
    {
        WitnessFolder[] folders = WitnessFolder.All(Tool.PathOf("witnesses"), update: false);
        Assert.Equal(Catalogue.Ids, folders.Select(folder => folder.Id).Take(Catalogue.Ids.Count));
        await Assert.AllAsync(folders.Where(folder => folder.BuiltIn is null), async folder =>
        {
            Witness witness = SignalFile.Load(folder.SignalPath);
            await Reviewed(Snapshot.Of(folder.Title, witness), folder.Id);
            Assert.Null(WitnessReview.Fault(witness));
        });
    }

    private static async Task Reviewed(string snapshot, string id)
    {
        static Task<CompareResult> AsDiff(string received, string verified, IReadOnlyDictionary<string, object> context) => Task.FromResult(
            received == verified ? CompareResult.Equal : CompareResult.NotEqual(UnidiffRenderer.GenerateUnidiff(verified, received, "reviewed", "today", false)));
        await Verify(snapshot).UseDirectory(Tool.PathOf("witnesses", id)).UseFileName("snapshot").UseStringComparer(AsDiff).DisableDiff();
    }
}
