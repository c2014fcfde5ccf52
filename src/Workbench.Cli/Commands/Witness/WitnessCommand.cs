using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>witness</c>: witnesses, built in or a user's own, and the folders that record them.</summary>
internal static class WitnessCommand
{
    private const string DirHelp = "The folder of witnesses (default: witnesses/ here or above";

    public static Verb Create(Terminal terminal) => new("witness", "List, show, add, check or update witnesses.", "workbench witness show two-tone")
    {
        new Verb("list", "List the built-in witnesses.", "workbench witness list").Does(_ =>
        {
            IEnumerable<Row> rows = Catalogue.Entries.Select(entry => new Row(Mood.Plain, entry.Id, entry.Place, entry.Title));
            terminal.Show(new Document().Table(["id", "source", "shows"], rows));
            return Exit.Yes;
        }),
        Show(terminal),
        Add(terminal),
        Review(terminal, new("check", "Regenerate every snapshot and compare it with its file: exit 1 on a difference.", "workbench witness check"), update: false),
        Review(terminal, new("update", "Regenerate every snapshot, show what differs, and rewrite it.", "workbench witness update two-tone"), update: true),
    };

    private static Verb Show(Terminal terminal)
    {
        var verb = new Verb("show", "Print a witness's snapshot.", "workbench witness show two-tone");
        Argument<string> id = verb.Positional("ID", "A signal file, a name from `witness list`, or family-M for any M from 3.");
        Option<bool> asJson = verb.Flag("--json", "Print its signal file instead, for run, check or export.");
        return verb.Does(parsed =>
        {
            string name = parsed.GetRequiredValue(id);
            if (BuiltInWitnesses.Named(name) is { } entry)
            {
                terminal.Print(parsed.GetValue(asJson) ? SignalFile.ToJson(entry.Build()) : Snapshot.Of(entry));
                return Exit.Yes;
            }

            // A witness that is kept in a folder goes by the folder's name.
            string path = name == "-" || File.Exists(name)
                ? name
                : WitnessFolder.Named(name, Directory.Exists(name) ? "" : WitnessFolder.Nearest()).SignalPath;
            bool kept = Path.GetFileName(path) == WitnessFolder.SignalName;
            string title = kept ? new FileInfo(path).Directory!.Name : Path.GetFileNameWithoutExtension(path);
            Witness witness = terminal.ReadWitness(terminal.Open(path));
            terminal.Print(parsed.GetValue(asJson) ? SignalFile.ToJson(witness) : Snapshot.Of(title, witness));
            return Exit.Yes;
        });
    }

    private static Verb Add(Terminal terminal)
    {
        var verb = new Verb(
            "add", "Keep a signal file as a witness, with its first snapshot.", "workbench witness add four.json --as four-shifts");
        Argument<string> file = verb.Positional("FILE", "A signal file; - reads standard input.");
        Option<string> name = verb.Value("--as", "NAME", "The name of its folder.", required: true);
        Option<string> dir = verb.Value("--dir", "DIR", $"{DirHelp}; else a new one here).");
        return verb.Does(parsed =>
        {
            string root = parsed.GetValue(dir) ?? WitnessFolder.Nearest() ?? "witnesses";
            WitnessFolder folder = parsed.Get(name, text => WitnessFolder.New(text, root));
            Witness witness = terminal.ReadWitness(BuiltInWitnesses.FileOrId(parsed.GetRequiredValue(file), terminal));
            if (WitnessReview.Fault(witness) is { } fault)
            {
                terminal.Note($"Nothing is saved, because a claim fails: {fault}.");
                return Exit.No;
            }

            // The snapshot is made from the text that is saved, so that a later check starts from the same.
            string signal = SignalFile.ToJson(witness), snapshot = Snapshot.Of(folder.Title, SignalFile.Parse(signal));
            terminal.Save(folder.SignalPath, signal);
            terminal.Save(folder.SnapshotPath, snapshot);
            terminal.Print($"Saved {folder.SignalPath}. Read {folder.SnapshotPath} before you commit it.\n");
            return Exit.Yes;
        });
    }

    private static Verb Review(Terminal terminal, Verb verb, bool update)
    {
        Argument<string[]> ids = verb.Positional<string[]>("ID", "The witnesses (default: all).", ArgumentArity.ZeroOrMore);
        Option<string> dir = verb.Value("--dir", "DIR", $"{DirHelp}; else the copies built into the tool).");
        Option<bool>? formal = update ? null : verb.Flag("--formal", FormalClaims.Help);
        return verb.Does(parsed =>
        {
            string? root = parsed.GetValue(dir) ?? WitnessFolder.Nearest();
            if (update ? root is null : root is not null && !Directory.Exists(root))
            {
                throw new InputException($"there is no folder {root ?? "witnesses/ here or above"}; name one with --dir");
            }

            WitnessFolder[] folders = parsed.GetValue(ids) is { Length: > 0 } named
                ? [.. named.Select(id => WitnessFolder.Named(id, root))]
                : WitnessFolder.All(root, update);
            var review = new WitnessReview(terminal, update);
            int[] codes = [.. folders.Select(review.Of)];
            string state = update ? "are current in" : "match";
            int matching = codes.Count(code => code == Exit.Yes);
            terminal.Print($"{matching} of {codes.Length} witnesses {state} {root ?? "the copies built into the tool"}\n");
            codes = formal is not null && parsed.GetValue(formal) ? [.. codes, review.InCoq()] : codes;
            return codes.Contains(Exit.No) ? Exit.No : codes.Max();
        });
    }
}
