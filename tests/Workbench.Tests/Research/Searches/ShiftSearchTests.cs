namespace Workbench.Tests;

public class ShiftSearchTests
{
    [Fact]
    public void TheRecommendedShiftsSilenceThePapersPhantom()
    {
        JsonNode ranking = Tool.Run("search shifts --primes 23,29,31,37 --max-shift 63 --json").Succeeds().Json;
        Assert.Equal((0, 90), ((int)ranking["recommended"]!["pairs"]!, (int)ranking["paper"]!["pairs"]!));
        string shifts = string.Join(',', ranking["recommended"]!["shifts"]!.AsArray());
        Assert.Equal("unequal-magnitudes", (string)Tool.Run($"run --json --no-fallback --shifts {shifts}", Tool.Case("paper-two-tone")).Json["stages"]![0]!["bins"]![0]!["outcome"]!);
    }
}
