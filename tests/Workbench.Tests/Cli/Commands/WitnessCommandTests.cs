namespace Workbench.Tests;

public class WitnessCommandTests
{
    [Fact]
    public void CheckShowsADiffAndUpdateMendsIt()
    {
        using var scratch = new Scratch();
        Tool.Run("witness update guard --dir", scratch.Folder).Succeeds();
        string path = Path.Combine(scratch.Folder, "guard", "snapshot.verified.txt"), good = File.ReadAllText(path);
        File.WriteAllText(path, good.Replace("z31 = 0", "z31 = 7", StringComparison.Ordinal));
        Outcome check = Tool.Run("witness check guard --dir", scratch.Folder);
        Assert.Equal(1, check.Code);
        Assert.Contains("-    (N/p) z31 = 7\n+    (N/p) z31 = 0", check.Out, StringComparison.Ordinal);
        Tool.Run("witness update guard --dir", scratch.Folder).Succeeds("updated");
        Assert.Equal(good, File.ReadAllText(path));
    }
}
