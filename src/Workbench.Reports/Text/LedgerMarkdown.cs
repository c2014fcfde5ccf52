using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Reports;

/// <summary>The ledger as a page of Markdown tables.</summary>
internal static partial class LedgerMarkdown
{
    public static string Of(IReadOnlyList<LedgerEntry> entries)
    {
        var page = new StringBuilder(Resources.Read("ledger-head.md"));
        page.Append("\n## Summary\n\n").AppendJoin("\n\n", LedgerReport.Summary(entries)).Append('\n');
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

    private static string[] Cells(LedgerEntry entry)
    {
        (Claim claim, Finding finding, Evidence evidence) = entry;
        string remark = claim.Remark is null ? "" : $"<br>*{Escaped(claim.Remark)}*";
        string theorems = claim.Theorems.Count == 0 ? "" : $"<br>in Coq: {string.Join(", ", claim.Theorems.Select(name => $"`{name}`"))}";
        return
        [
            $"`{claim.Id}`<br>{claim.Place}",
            Escaped(LedgerReport.Attributed(entry)) + remark,
            Escaped(finding.Printed),
            Escaped(finding.Computed),
            $"**{Names.Of(finding.Verdict)}**",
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
