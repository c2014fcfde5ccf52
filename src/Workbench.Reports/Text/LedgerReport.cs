namespace Workbench.Reports;

/// <summary>The ledger for people.</summary>
public static class LedgerReport
{
    private static readonly string[] WitnessClaims = ["two-tone", "three-tone", "phantom-survives"];

    /// <summary>A screen or two: the core theorems, the three witnesses, each discrepancy by name, and the counts.</summary>
    public static Document Overview(IReadOnlyList<LedgerEntry> entries)
    {
        Document document = new Document().Heading(Paper.Citation);
        document.Heading("The core theorems").Table(
            ["claim", "verdict", "evidence", "place"],
            from entry in entries
            where entry.Claim.IsCore || entry.IsProvedInCoq
            select new Row(MoodOf(entry), entry.Claim.Id, VerdictOf(entry), EvidenceOf(entry), entry.Claim.IsOurs ? "ours" : entry.Claim.Place));

        document.Heading("Three key witnesses");
        foreach (LedgerEntry entry in entries.Where(entry => WitnessClaims.Contains(entry.Claim.Id)))
        {
            document.Text($"  {entry.Claim.Id} ({entry.Claim.Place}): {VerdictOf(entry)}. {entry.Claim.Statement}", MoodOf(entry));
        }

        document.Heading("The discrepancies");
        foreach (LedgerEntry entry in entries.Where(entry => IsDiscrepancy(entry) || !entry.IsAsRecorded))
        {
            document.Text($"  {entry.Claim.Id} ({entry.Claim.Place}): {VerdictOf(entry)}", MoodOf(entry));
            AddDiscrepancy(document, entry.Claim, entry.Finding);
        }

        return WithSummary(document, entries);
    }

    /// <summary>Each claim with its statement, what is printed, what is computed, and any remark.</summary>
    public static Document Details(IReadOnlyList<LedgerEntry> entries)
    {
        var document = new Document();
        foreach ((Topic topic, LedgerEntry[] members) in ByTopic(entries))
        {
            document.Heading(topic.Title);
            Array.ForEach(members, entry => AddDetails(document, entry));
        }

        return WithSummary(document, entries);
    }

    /// <summary>The page docs/ledger.md.</summary>
    public static string Markdown(IReadOnlyList<LedgerEntry> entries) => LedgerMarkdown.Of(entries);

    internal static IEnumerable<(Topic Topic, LedgerEntry[] Entries)> ByTopic(IReadOnlyList<LedgerEntry> entries) =>
        from topic in Ledger.Topics
        let members = entries.Where(entry => topic.Claims.Contains(entry.Claim)).ToArray()
        where members.Length > 0
        select (topic, members);

    internal static List<string> Summary(IReadOnlyList<LedgerEntry> entries)
    {
        List<string> lines =
        [
            .. from side in entries.GroupBy(entry => entry.Claim.IsOurs)
               let verdicts = side.GroupBy(entry => entry.Finding.Verdict).OrderBy(same => same.Key)
               let counts = verdicts.Select(same => $"{Names.Of(same.Key)} {same.Count()}")
               select $"{(side.Key ? "Ours" : "The paper")}, {side.Count()} {(side.Count() == 1 ? "claim" : "claims")}: {string.Join(", ", counts)}.",
        ];
        string[] changed = [.. entries.Where(entry => !entry.IsAsRecorded).Select(entry => entry.Claim.Id)];
        if (changed.Length > 0)
        {
            lines.Add($"Not as recorded: {string.Join(", ", changed)}.");
        }
        else if (entries.Count == Ledger.Claims.Count)
        {
            lines.Add("The paper's core theorems hold in every check made here.");
            lines.Add("The discrepancies are in side remarks and last digits, and no correctness result rests on them.");
        }

        return lines;
    }

    /// <summary>The statement, marked as the paper's where we do not share it.</summary>
    internal static string Attributed(LedgerEntry entry) =>
        IsDiscrepancy(entry) && !entry.Claim.IsOurs ? $"The paper says: {entry.Claim.Statement}" : entry.Claim.Statement;

    internal static bool IsDiscrepancy(LedgerEntry entry) => entry.Finding.Verdict is not (Verdict.Holds or Verdict.Asymptotic);

    private static Mood MoodOf(LedgerEntry entry) => !entry.IsAsRecorded ? Mood.Bad : IsDiscrepancy(entry) ? Mood.Warning : Mood.Good;

    private static string VerdictOf(LedgerEntry entry) =>
        Names.Of(entry.Finding.Verdict) + (entry.IsAsRecorded ? "" : $" (recorded: {Names.Of(entry.Claim.Recorded)})");

    // The strongest evidence leads, even where this run has made only the claim's own check.
    private static string EvidenceOf(LedgerEntry entry) => entry.Claim.Theorems.Count == 0 || entry.IsProvedInCoq
        ? Names.Of(entry.Evidence)
        : $"{Names.Of(entry.Claim.StrongestEvidence)}, not rerun; checked here: {Names.Of(entry.Evidence)}";

    private static void AddDiscrepancy(Document document, Claim claim, Finding finding)
    {
        document.Text($"      {(claim.IsOurs ? "We say:        " : "The paper says:")} {claim.Statement}")
            .Text($"      We find:        {finding.Counterexample ?? finding.Computed}.");
        if (claim.Remark is not null)
        {
            document.Text($"      {claim.Remark}");
        }
    }

    private static void AddDetails(Document document, LedgerEntry entry)
    {
        (Claim claim, Finding finding, _) = entry;
        document.Text($"{claim.Id}: {VerdictOf(entry)} [{EvidenceOf(entry)}]", MoodOf(entry))
            .Text($"    {Attributed(entry)} ({claim.Place})")
            .Text($"    {(claim.IsOurs ? "stated: " : "printed:")}  {finding.Printed}")
            .Text($"    computed: {finding.Computed}");
        if (claim.Theorems.Count > 0)
        {
            document.Text($"    in Coq:   {string.Join(", ", claim.Theorems)}");
        }

        if (claim.Remark is not null)
        {
            document.Text($"    remark:   {claim.Remark}");
        }

        if (finding.Table.Count > 0)
        {
            document.Table(finding.Table[0], finding.Table.Skip(1).Select(cells => new Row(Mood.Plain, cells)));
        }
    }

    private static Document WithSummary(Document document, IReadOnlyList<LedgerEntry> entries) =>
        Summary(entries).Aggregate(document.Heading("Summary"), (so, line) => so.Text(line));
}
