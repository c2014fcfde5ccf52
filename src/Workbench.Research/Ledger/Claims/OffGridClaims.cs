namespace Workbench.Research;

/// <summary>What the paper's algorithm does with a tone off the grid, which is outside its model.</summary>
internal static class OffGridClaims
{
    public static Claim[] All => [OffGridScreen, OffGridVerifier];

    private static Claim OffGridScreen => new("off-grid-screen", TheScreenReadsTheToneAndRejectsIt)
    {
        OurProof = "findings.md",
        Statement = "If N/p > 63, one tone off the grid passes the pre-screen in every bin. The screen reads its true "
            + "frequency there, and rejects that as no root of unity.",
        Evidence = Evidence.InstancesOnly,
        Theorems = ["off_grid_screen"],
        Remark = "At a smaller N/p the indices wrap, and such a tone can emit a label.",
    };

    private static Claim OffGridVerifier => new("off-grid-verifier", OnlyAWindowThatWrapsIsFooled)
    {
        OurProof = "findings.md",
        Statement = "The verifier is sound for k tones of any frequency, if its window does not wrap past N - 1.",
        Evidence = Evidence.InstancesOnly,
        Theorems = ["off_grid_verifier"],
        Remark = "A window that wraps can be fooled. That is no error of the paper's, whose tones are on the grid.",
    };

    // The tone with the frequency f/parts.
    private static Signal Tone(ulong n, long f, ulong parts) => Signal.FromFunction(n, time => Cyclotomic.E(parts * n, f * (long)time));

    private static Finding TheScreenReadsTheToneAndRejectsIt()
    {
        var plan = new Plan(3, [3, 67]);
        bool IsReadAndRejected((long F, ulong Parts) tone)
        {
            IReadOnlyList<BinTrace> bins = SparseFft.Stage(plan, Tone(plan.N, tone.F, tone.Parts), 3).Bins;
            Cyclotomic turn = Cyclotomic.E(tone.Parts * plan.N, tone.F);
            bool Reads(IReadOnlyList<Cyclotomic> z) => z[2] * z[0] == turn * z[1] * z[1];
            return bins.Count == 3 && bins.All(bin => bin.Outcome == BinOutcome.NotARoot && Reads(bin.Observations));
        }

        var small = new Plan(3, [3, 7]);
        IReadOnlyList<ulong> common = SparseFft.Attempt(small, Tone(small.N, 1, 2)).Candidates;
        (long, ulong)[] tones = [(1, 2), (135, 2), (401, 2), (20, 3), (1001, 10)];
        return Finding.AllOf(
            Finding.ForAll("read and rejected in every bin", "tones at stage 3 of N = 201", tones, IsReadAndRejected),
            Finding.Matches("at N = 21 the tone 1/2 gives G = {11}", $"at N = 21 the tone 1/2 gives G = {common.AsSet()}"));
    }

    // With k = 1 the window has two samples. A tone g is fitted to the first, and passes if it makes the same step.
    private static Finding OnlyAWindowThatWrapsIsFooled()
    {
        const ulong n = 15;
        Signal half = Tone(n, 1, 2);
        IEnumerable<string> passes =
            from start in Integers.From(0, (int)n - 1)
            from g in Integers.From(0, (int)n - 1)
            where half.Sample((ulong)start + 1) == half.Sample((ulong)start) * Cyclotomic.E(n, g)
            select $"from {start}, as the tone {g}";
        const string opening = "at N = 15 the tone 1/2 passes only";
        return Finding.Matches($"{opening} from 14, as the tone 8", $"{opening} {passes.AsList()}");
    }
}
