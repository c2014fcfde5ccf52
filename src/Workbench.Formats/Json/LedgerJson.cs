namespace Workbench.Formats;

/// <summary>The JSON form of the ledger; docs/formats.md describes it.</summary>
public static class LedgerJson
{
    /// <summary>One object with a list of the claims.</summary>
    public static string Write(IEnumerable<LedgerEntry> entries) => JsonOutput.Document(json =>
    {
        json.WriteFormat();
        json.WriteObjects("claims", entries, entry =>
        {
            (Claim claim, Finding finding, Evidence evidence) = entry;
            json.WriteString("id", claim.Id);
            json.WriteString("source", claim.Source);
            json.WriteString("place", claim.Place);
            json.WriteBoolean("ours", claim.IsOurs);
            json.WriteString("statement", claim.Statement);
            json.WriteString("printed", finding.Printed);
            json.WriteString("computed", finding.Computed);
            json.WriteString("verdict", Names.Of(finding.Verdict));
            json.WriteString("recorded", Names.Of(claim.Recorded));
            json.WriteString("evidence", Names.Of(evidence));
            if (entry.IsProvedInCoq)
            {
                json.WriteStrings("theorems", claim.Theorems);
            }

            json.WriteString("counterexample", finding.Counterexample);
            json.WriteString("remark", claim.Remark);
        });
    });
}
