using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Reports;

/// <summary>The ledger as a page of Markdown tables.</summary>
internal static partial class LedgerMarkdown
{
    private static readonly string[] Kinds =
    [
        "A discrepancy", "A theorem in Coq", "Proved by Z3", "An exact identity", "Every case tried", "Certified digits", "Examples only",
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
            LedgerReport.IsDiscrepancy(entry) ? Kinds[0] : entry.Claim.Theorems.Count > 0 ? Kinds[1] : entry.Evidence switch
            {
                Evidence.SmtProof => Kinds[2],
                Evidence.ExactIdentity => Kinds[3],
                Evidence.ExhaustiveEnumeration => Kinds[4],
                Evidence.CertifiedDecimal => Kinds[5],
                _ => Kinds[6],
            };
        static string Mark(LedgerEntry entry) =>
            $"[{(LedgerReport.IsDiscrepancy(entry) ? $"✕ {entry.Claim.Id}" : "■")}](#claim-{entry.Claim.Id} \"{entry.Claim.Id}: {entry.Claim.Place}\")";
        ILookup<string, string> marks = entries.ToLookup(Kind, Mark);
        return Table(["evidence", "the paper's claims"], Kinds.Select(kind => (string[])[$"{kind}: {marks[kind].Count()}", string.Join(' ', marks[kind])]));
    }

    private static string[] Cells(LedgerEntry entry)
    {
        (Claim claim, Finding finding, Evidence evidence) = entry;
        string remark = claim.Remark is null ? "" : $"<br>*{Escaped(claim.Remark)}*";
        string theorems = claim.Theorems.Count == 0 ? "" : $"<br>in Coq: {string.Join(", ", claim.Theorems.Select(name => $"`{name}`"))}";
        return
        [
            $"<a id=\"claim-{claim.Id}\"></a>`{claim.Id}`<br>{claim.Place}",
            Escaped(LedgerReport.Attributed(entry)) + remark,
            Escaped(finding.Printed),
            Escaped(finding.Computed),
            LedgerReport.IsDiscrepancy(entry) ? $"**✕ {Names.Of(finding.Verdict)}**" : Names.Of(finding.Verdict),
            Names.Of(evidence) + theorems,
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
