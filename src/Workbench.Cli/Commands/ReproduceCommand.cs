using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>reproduce</c>: the claims ledger.</summary>
internal static class ReproduceCommand
{
    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb("reproduce", "Recompute every checkable claim of the paper: exit 0 if each verdict is the recorded one.", "workbench reproduce two-tone adv-stats");
        Argument<string[]> ids = verb.Positional<string[]>("ID", "The claims (default: all).", ArgumentArity.ZeroOrMore);
        Option<bool> asJson = verb.Json(), asMarkdown = verb.Flag("--markdown", "Print the ledger as the page docs/ledger.md.");
        return verb.Does(parsed =>
        {
            string[] chosen = parsed.GetValue(ids) ?? [];
            if (chosen.Except(Ledger.Ids).FirstOrDefault() is { } unknown)
            {
                throw new InputException($"no claim is called {InputException.Quote(unknown)}{InputException.Suggestion(unknown, Ledger.Ids)}");
            }

            LedgerEntry[] entries = Ledger.Evaluate(chosen);
            if (parsed.GetValue(asJson) || parsed.GetValue(asMarkdown))
            {
                terminal.Out.Write(parsed.GetValue(asJson) ? LedgerText.Json(entries) : LedgerText.Markdown(entries));
            }
            else
            {
                terminal.Show(LedgerText.ForPeople(entries));
            }

            LedgerEntry[] changed = [.. entries.Where(entry => !entry.IsAsRecorded)];
            if (changed.Any(entry => entry.Finding.Computed.Contains(Check.NoSolver, StringComparison.Ordinal)))
            {
                terminal.Note(new SolverMissingException().Message);
            }

            return changed.Length == 0 ? Exit.Yes : changed.All(entry => entry.Finding.Verdict == Verdict.NotChecked) ? Exit.CannotTell : Exit.No;
        });
    }
}
