using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Reports;

/// <summary>The ledger as a page of Markdown tables.</summary>
internal static partial class LedgerMarkdown
{
    private const string Discrepancy = "discrepancy";

    private static readonly Evidence[] ByStrength =
    [
        Evidence.FormalProof, Evidence.FormalProofWithMachineIntegers, Evidence.SmtProof, Evidence.ExactIdentity,
        Evidence.ExhaustiveEnumeration, Evidence.CertifiedDecimal, Evidence.InstancesOnly,
    ];

    public static string Of(IReadOnlyList<LedgerEntry> entries)
    {
        string summary = Glance([.. entries.Where(entry => !entry.Claim.IsOurs)]) + "\n" + string.Join("\n\n", LedgerReport.Summary(entries));
        var page = new StringBuilder(Resources.Read("ledger-head.md").Replace("@GLANCE@", summary, StringComparison.Ordinal));
        foreach ((Topic topic, LedgerEntry[] members) in LedgerReport.ByTopic(entries))
        {
            string[] header = ["claim", "statement", members[0].Claim.IsOurs ? "stated" : "printed", "computed", "verdict", "evidence"];
            page.Append("\n## ").Append(topic.Title).Append('\n').Append(Table(header, members.Select(Cells)));
            foreach (Finding finding in members.Select(entry => entry.Finding).Where(finding => finding.Table.Count > 0))
            {
                page.Append(Table(finding.Table[0], finding.Table.Skip(1)));
            }
        }

        return page.ToString();
    }

    // A square for each claim, by its strongest evidence. Each links to its row.
    private static string Glance(LedgerEntry[] entries)
    {
        static string Kind(LedgerEntry entry) =>
            LedgerReport.IsDiscrepancy(entry) ? Discrepancy : Names.Of(entry.Claim.StrongestEvidence);
        static string Mark(LedgerEntry entry) =>
            $"[{(LedgerReport.IsDiscrepancy(entry) ? $"✕ {entry.Claim.Id}" : "■")}](#claim-{entry.Claim.Id} \"{entry.Claim.Id}: {entry.Claim.Place}\")";
        ILookup<string, string> marks = entries.ToLookup(Kind, Mark);
        string[] Row(string kind) => [$"{kind}: {marks[kind].Count()}", string.Join(' ', marks[kind])];
        IEnumerable<string> kinds = ByStrength.Select(evidence => Names.Of(evidence)).Prepend(Discrepancy);
        return Table(["evidence", "the paper's claims"], kinds.Where(marks.Contains).Select(Row));
    }

    private static string[] Cells(LedgerEntry entry)
    {
        (Claim claim, Finding finding, _) = entry;
        string remark = claim.Remark is null ? "" : $"<br>*{Escaped(claim.Remark)}*";
        string theorems = string.Join(", ", claim.Theorems.Select(name => $"`{name}`"));
        string beside = theorems == "" ? "" : $": {theorems}<br>also: {Names.Of(claim.Evidence)}";
        return
        [
            $"<a id=\"claim-{claim.Id}\"></a>`{claim.Id}`<br>{claim.Place}",
            Escaped(LedgerReport.Attributed(entry)) + remark,
            Escaped(finding.Printed),
            Escaped(finding.Computed),
            LedgerReport.IsDiscrepancy(entry) ? $"**✕ {Names.Of(finding.Verdict)}**" : Names.Of(finding.Verdict),
            Names.Of(claim.StrongestEvidence) + beside,
        ];
    }

    private static string Table(IReadOnlyList<string> header, IEnumerable<IReadOnlyList<string>> rows)
    {
        static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";

        return "\n" + Line(header.Select(Escaped)) + Line(header.Select(_ => "---")) + string.Concat(rows.Select(Line));
    }

    private static string Escaped(string text) => MarkdownSyntax().Replace(text, @"\$0");

    [GeneratedRegex(@"[|*_<>\[\]]")]
    private static partial Regex MarkdownSyntax();
}
