using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Cli;

/// <summary>The ledger for the terminal, as JSON, and as the page docs/ledger.md.</summary>
internal static partial class LedgerText
{
    public static Document ForPeople(LedgerEntry[] entries)
    {
        var document = new Document();
        foreach (IGrouping<Topic, LedgerEntry> topic in entries.GroupBy(entry => entry.Topic))
        {
            document.Heading(topic.Key.Title);
            foreach (LedgerEntry entry in topic)
            {
                (Claim claim, Finding finding) = (entry.Claim, entry.Finding);
                string surprise = entry.IsAsRecorded ? "" : $" (recorded: {Names.Verdicts[(int)claim.Recorded]})";
                document.Text($"{claim.Id}: {VerdictOf(entry)}{surprise} [{EvidenceOf(entry)}]", !entry.IsAsRecorded ? Mood.Bad : finding.Verdict == Verdict.Holds ? Mood.Good : Mood.Warning)
                    .Text($"    {claim.Statement} ({claim.Source})")
                    .Text($"    {(topic.Key.IsOurs ? "stated: " : "printed:")}  {finding.Printed}")
                    .Text($"    computed: {finding.Computed}");
                _ = claim.Remark is null ? document : document.Text($"    remark:   {claim.Remark}");
                _ = finding.Table.Count == 0 ? document : document.Table(finding.Table[0], finding.Table.Skip(1).Select(row => new Line(Mood.Plain, row)));
            }
        }

        document.Heading("Summary");
        Summary(entries).ForEach(line => document.Text(line));
        return document;
    }

    public static string Json(LedgerEntry[] entries) => JsonOutput.Object(json =>
    {
        json.WriteNumber("format", JsonInput.Format);
        json.Objects("claims", entries, entry =>
        {
            json.WriteString("id", entry.Claim.Id);
            json.WriteString("source", entry.Claim.Source);
            json.WriteBoolean("ours", entry.Topic.IsOurs);
            json.WriteString("statement", entry.Claim.Statement);
            json.WriteString("printed", entry.Finding.Printed);
            json.WriteString("computed", entry.Finding.Computed);
            json.WriteString("verdict", VerdictOf(entry));
            json.WriteString("recorded", Names.Verdicts[(int)entry.Claim.Recorded]);
            json.WriteString("evidence", EvidenceOf(entry));
            json.WriteString("counterexample", entry.Finding.Counterexample);
            json.WriteString("remark", entry.Claim.Remark);
        });
    });

    public static string Markdown(LedgerEntry[] entries)
    {
        var page = new StringBuilder(Assets.Text("ledger-head.md"));
        void Row(IEnumerable<string> cells) => page.Append("| ").AppendJoin(" | ", cells).Append(" |\n");
        void Header(string[] cells)
        {
            page.Append('\n');
            Row(cells.Select(Escaped));
            Row(cells.Select(_ => "---"));
        }

        page.Append("\n## Summary\n\n").AppendJoin("\n\n", Summary(entries)).Append('\n');
        foreach (IGrouping<Topic, LedgerEntry> topic in entries.GroupBy(entry => entry.Topic))
        {
            page.Append("\n## ").Append(topic.Key.Title).Append('\n');
            Header(["claim", "statement", topic.Key.IsOurs ? "stated" : "printed", "computed", "verdict", "evidence"]);
            foreach (LedgerEntry entry in topic)
            {
                string remark = entry.Claim.Remark is null ? "" : $"<br>*{Escaped(entry.Claim.Remark)}*";
                Row([$"`{entry.Claim.Id}`<br>{entry.Claim.Source}", Escaped(entry.Claim.Statement) + remark, Escaped(entry.Finding.Printed), Escaped(entry.Finding.Computed), $"**{VerdictOf(entry)}**", EvidenceOf(entry)]);
            }

            foreach (IReadOnlyList<string[]> table in topic.Select(entry => entry.Finding.Table).Where(table => table.Count > 0))
            {
                Header(table[0]);
                table.Skip(1).ToList().ForEach(Row);
            }
        }

        return page.ToString();
    }

    private static string VerdictOf(LedgerEntry entry) => Names.Verdicts[(int)entry.Finding.Verdict];

    private static string EvidenceOf(LedgerEntry entry) => Names.Evidences[(int)entry.Claim.Evidence];

    private static string Escaped(string text) => MarkdownSyntax().Replace(text, @"\$0");

    private static List<string> Summary(LedgerEntry[] entries)
    {
        List<string> lines =
        [
            .. from entry in entries
               group entry by entry.Topic.IsOurs into side
               let counts = side.GroupBy(entry => entry.Finding.Verdict).OrderBy(g => g.Key).Select(g => $"{VerdictOf(g.First())} {g.Count()}")
               select $"{(side.Key ? "Ours" : "The paper")}, {side.Count()} claims: {string.Join(", ", counts)}.",
        ];
        if (entries.Where(entry => !entry.IsAsRecorded).Select(entry => entry.Claim.Id).ToArray() is { Length: > 0 } changed)
        {
            lines.Add($"Not as recorded: {string.Join(", ", changed)}.");
        }
        else if (entries.Length == Ledger.Ids.Count())
        {
            lines.Add("The paper's core theorems hold in every check made here. The discrepancies are in side remarks, heuristics and last digits, and no correctness result rests on them.");
        }

        return lines;
    }

    [GeneratedRegex(@"[|*_<>\[\]]")]
    private static partial Regex MarkdownSyntax();
}
