using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>reproduce</c>: the claims ledger.</summary>
internal sealed class ReproduceCommand(Verb verb, Terminal terminal)
{
    private readonly Argument<string[]> names = verb.Positional<string[]>(
        "WHAT", "Claims, by id, LaTeX label or printed number such as VI.3 (default: all).", ArgumentArity.ZeroOrMore);

    private readonly Option<string> verdict = verb.Value("--verdict", "V", "Show only the claims with this verdict, such as refuted.");
    private readonly Option<bool> all = verb.Flag("--all", "Show every claim in full, and not the overview.");
    private readonly Option<bool> formal = verb.Flag("--formal", "Also check our proofs in Coq, of the core theorems for every N and more.");
    private readonly Option<bool> isLong = verb.Flag("--long", FormalCheck.LongHelp);
    private readonly Option<bool> asJson = verb.Json();
    private readonly Option<bool> asMarkdown = verb.Flag("--markdown", "Print the ledger as the page docs/ledger.md.");

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "reproduce",
            "Recompute every checkable claim of the paper: exit 0 if each verdict is the recorded one.",
            "workbench reproduce two-tone VI.3");
        return verb.Does(new ReproduceCommand(verb, terminal).Run);
    }

    private static IReadOnlyList<Claim> Find(string name) => Ledger.Find(name) is { Count: > 0 } claims
        ? claims
        : throw new InputException(
            $"no claim is called {UserText.Quote(name)}, or has that place in the paper"
            + UserText.Suggestion(name, Ledger.Claims.Select(claim => claim.Id), "; --all lists them"));

    private int Run(ParseResult parsed)
    {
        Claim[] named = [.. (parsed.GetValue(names) ?? []).SelectMany(Find)];
        Verdict? wanted = parsed.Get<Verdict?>(verdict, text => Names.Parse<Verdict>(text.Replace('-', ' ')));
        terminal.Progress.Begin("checking the claims");
        IReadOnlyList<LedgerEntry> entries = Ledger.Evaluate(named.Length == 0 ? Ledger.Claims : [.. Ledger.Claims.Intersect(named)]);
        IReadOnlyList<FormalResult> proofs = CheckProofs(parsed);
        entries = proofs.Count > 0 ? Ledger.WithProofs(entries, proofs) : entries;
        terminal.Cancellation.ThrowIfCancellationRequested();
        LedgerEntry[] shown = [.. entries.Where(entry => (wanted ?? entry.Finding.Verdict) == entry.Finding.Verdict)];
        if (parsed.GetValue(asJson) || parsed.GetValue(asMarkdown))
        {
            terminal.Print(parsed.GetValue(asJson) ? LedgerJson.Write(shown) : LedgerReport.Markdown(shown));
        }
        else if (parsed.GetValue(all) || named.Length > 0 || wanted is not null)
        {
            terminal.Show(shown.Length > 0 ? LedgerReport.Details(shown) : new Document().Text("No claim has that verdict."));
        }
        else
        {
            string coq = proofs.Count > 0 ? "" : "; --formal checks the proofs for every N";
            terminal.Show(LedgerReport.Overview(shown).Text($"Name a claim or a place, such as VI.3, for its details; --all shows every claim{coq}."));
        }

        FormalResult? fault = proofs.FirstOrDefault(proof => !proof.IsAccepted);
        if (fault is null)
        {
            return Judge(entries);
        }

        terminal.Note($"{fault.File} is not proved: {fault.Reason}");
        return fault.Status == FormalStatus.Unknown && Judge(entries) != Exit.No ? Exit.CannotTell : Exit.No;
    }

    // The examples show that the theorems' hypotheses can be met.
    private IReadOnlyList<FormalResult> CheckProofs(ParseResult parsed)
    {
        if (!parsed.GetValue(formal) && !parsed.GetValue(isLong))
        {
            return [];
        }

        terminal.Progress.Begin("checking with Coq");
        string[] files = parsed.GetValue(isLong) ? ["Theorems.v", "Examples.v", "LongTheorems.v"] : ["Theorems.v", "Examples.v"];
        return CoqDevelopment.WithLongProofs.Check(files, CoqDevelopment.DefaultTimeout);
    }

    private int Judge(IReadOnlyList<LedgerEntry> entries)
    {
        LedgerEntry[] changed = [.. entries.Where(entry => !entry.IsAsRecorded)];
        if (changed.Any(entry => entry.Finding.LacksSolver))
        {
            terminal.Note(Obligation.WithoutZ3);
        }

        return changed.Length == 0 ? Exit.Yes
            : changed.All(entry => entry.Finding.Verdict == Verdict.NotChecked) ? Exit.CannotTell
            : Exit.No;
    }
}
