using System.Globalization;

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
        return Verify(snapshot).UseDirectory(Tool.PathOf("witnesses", id)).UseFileName("snapshot").DisableDiff();
    }

    [Fact]
    public void EveryFolderBelongsToAWitness() => Assert.Equal(Catalogue.Ids.Order(), Directory.GetDirectories(Tool.PathOf("witnesses")).Select(Path.GetFileName).Order());
}
