using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>witness</c>: witnesses, built in or a user's own, and the folders that record them.</summary>
internal static class WitnessCommand
{
    private const string DirHelp = "The folder of witnesses (default: witnesses/ here or above";

    public static Verb Create(Terminal terminal) => new("witness", "List, show, add, check or update witnesses.", "workbench witness show two-tone")
    {
        List(terminal),
        Show(terminal),
        Add(terminal),
        Review(terminal, new("check", "Regenerate every snapshot and compare it with its file: exit 1 on a difference.", "workbench witness check"), update: false),
        Review(terminal, new("update", "Regenerate every snapshot, show what differs, and rewrite it.", "workbench witness update two-tone"), update: true),
    };

    private static Verb List(Terminal terminal)
    {
        var verb = new Verb(
            "list", "List the built-in witnesses, and your own in witnesses/.", "workbench witness list");
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            string? root = WitnessFolder.Nearest();
            (string Id, string Source, string Title)[] all =
            [
                .. Catalogue.Entries.Select(entry => (entry.Id, entry.Place, entry.Title)),
                .. WitnessFolder.OwnIds(root).Select(id => (id, root!, "A witness of your own")),
            ];
            if (parsed.GetValue(asJson))
            {
                terminal.Print(JsonOutput.Document(json => json.WriteObjects("witnesses", all, one =>
                {
                    json.WriteString("id", one.Id);
                    json.WriteString("source", one.Source);
                    json.WriteString("title", one.Title);
                })));
                return Exit.Yes;
            }

            IEnumerable<Row> rows =
                all.Select(one => new Row(Mood.Plain, UserText.Printable(one.Id), one.Source, one.Title));
            terminal.Show(new Document().Table(["id", "source", "shows"], rows));
            return Exit.Yes;
        });
    }

    private static Verb Show(Terminal terminal)
    {
        var verb = new Verb("show", "Print a witness's snapshot.", "workbench witness show two-tone");
        Argument<string> id = verb.Positional("ID", $"One of: {NamedWitness.Help}; family-M is built in for any M from 3.");
        Option<bool> asJson = verb.Flag("--json", "Print its signal file instead, for run, check or export.");
        return verb.Does(parsed =>
        {
            var named = NamedWitness.Of(parsed.GetRequiredValue(id));
            terminal.Print(parsed.GetValue(asJson) ? SignalFile.ToJson(named.Read(terminal))
                : named.BuiltIn is { } entry ? Snapshot.Of(entry)
                : Snapshot.Of(named.Title, named.Read(terminal)));
            return Exit.Yes;
        });
    }

    private static Verb Add(Terminal terminal)
    {
        var verb = new Verb(
            "add", "Keep a signal file as a witness, with its first snapshot.", "workbench witness add four.json --as four-shifts");
        Argument<string> file = verb.Positional("FILE", $"One of: {NamedWitness.Help}; - reads standard input.");
        Option<string> name = verb.Value("--as", "NAME", "The name of its folder.", required: true);
        Option<string> dir = verb.Value("--dir", "DIR", $"{DirHelp}; else a new one here).");
        return verb.Does(parsed =>
        {
            string root = parsed.GetValue(dir) ?? WitnessFolder.Nearest() ?? "witnesses";
            WitnessFolder folder = parsed.Get(name, text => WitnessFolder.New(text, root));
            Witness witness = terminal.ReadWitness(NamedWitness.Of(parsed.GetRequiredValue(file)).Open(terminal));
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
        Argument<string[]> ids = verb.Positional<string[]>("ID", "The witnesses, by name or by folder (default: all).", ArgumentArity.ZeroOrMore);
        Option<string> dir = verb.Value("--dir", "DIR", $"{DirHelp}; else the copies built into the tool).");
        Option<bool>? formal = update ? null : verb.Flag("--formal", FormalClaims.Help);
        return verb.Does(parsed =>
        {
            string? root = parsed.GetValue(dir) ?? WitnessFolder.Nearest();
            string[] names = Wildcards.Expand(parsed.GetValue(ids) ?? []);
            WitnessFolder[] named = Array.ConvertAll(names, name => WitnessLookup.Find(name, root));
            bool lacksRoot = root is null && (named.Length == 0 || named.Any(folder => folder.Root is null));
            if (update ? lacksRoot : root is not null && !Directory.Exists(root))
            {
                throw new InputException($"there is no folder {root ?? "witnesses/ here or above"}; name one with --dir");
            }

            if (update)
            {
                RefuseNamesakes(named.Where(folder => !folder.IsIn(root)), terminal);
            }

            WitnessFolder[] folders = named.Length == 0 ? WitnessFolder.All(root, update)
                : update ? named
                : Array.ConvertAll(named, folder => folder.OrBuiltIn());
            var review = new WitnessReview(terminal, update);
            int[] codes = [.. folders.Select(review.Of)];
            string state = update ? "are current in" : "match";
            int matching = codes.Count(code => code == Exit.Yes);
            IEnumerable<string> places = folders.Select(folder => folder.Root ?? "the copies built into the tool").Distinct();
            terminal.Print($"{matching} of {codes.Length} witnesses {state} {string.Join(" and ", places)}\n");
            codes = formal is not null && parsed.GetValue(formal) ? [.. codes, review.InCoq()] : codes;
            return codes.Contains(Exit.No) ? Exit.No : codes.Max();
        });
    }

    // An update rebuilds a built-in witness's signal, and would overwrite a user's that only shares its name.
    private static void RefuseNamesakes(IEnumerable<WitnessFolder> folders, Terminal terminal)
    {
        if (folders.FirstOrDefault(folder => HoldsAnotherSignal(folder, terminal)) is { } namesake)
        {
            throw new InputException(
                $"{namesake.Folder} has the name of a built-in witness, and another signal. Rename the folder to keep "
                + $"your signal, or replace it with: workbench witness update {namesake.Id} --dir {namesake.Root}");
        }
    }

    private static bool HoldsAnotherSignal(WitnessFolder folder, Terminal terminal) =>
        folder.BuiltIn is { } entry
        && File.Exists(folder.SignalPath)
        && terminal.Open(folder.SignalPath).ReadText() != SignalFile.ToJson(entry.Build());
}
