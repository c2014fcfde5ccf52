using System.CommandLine;
using DiffPlex.Renderer;

namespace Workbench.Cli;

/// <summary><c>witness</c>: the built-in witnesses, and the files that record them.</summary>
internal static class WitnessCommand
{
    private const string SignalName = "signal.json", SnapshotName = "snapshot.verified.txt";

    public static Verb Create(Terminal terminal) => new("witness", "List, show, check or update the built-in witnesses.", "workbench witness show two-tone")
    {
        new Verb("list", "List the built-in witnesses.", "workbench witness list").Does(_ =>
        {
            terminal.Show(new Document().Table(["id", "shows", "source"], Catalogue.Entries.Select(e => new Row(Mood.Plain, e.Id, e.Title, e.Place))));
            return Exit.Yes;
        }),
        Show(terminal),
        Compare(terminal, new Verb("check", "Regenerate the witnesses and compare them with their files: exit 1 on a difference.", "workbench witness check"), update: false),
        Compare(terminal, new Verb("update", "Regenerate the witnesses, show what differs, and rewrite their files.", "workbench witness update two-tone"), update: true),
    };

    public static CatalogueEntry Find(string id) =>
        Catalogue.Find(id) ?? throw new InputException($"no witness is called {UserText.Quote(id)}{(UserText.Suggestion(id, Catalogue.Ids) is { Length: > 0 } hint ? hint : "; see `workbench witness list`")}");

    private static Verb Show(Terminal terminal)
    {
        var verb = new Verb("show", "Regenerate a witness and print its snapshot.", "workbench witness show two-tone");
        Argument<string> id = verb.Positional("ID", "A name from `witness list`, or family-M for any M from 3.");
        Option<bool> asJson = verb.Flag("--json", "Print its signal file instead, for run, check or export.");
        return verb.Does(parsed =>
        {
            CatalogueEntry entry = Find(parsed.GetRequiredValue(id));
            terminal.Print(parsed.GetValue(asJson) ? SignalFile.ToJson(entry.Build()) : Snapshot.Of(entry));
            return Exit.Yes;
        });
    }

    private static Verb Compare(Terminal terminal, Verb verb, bool update)
    {
        Argument<string[]> ids = verb.Positional<string[]>("ID", "The witnesses (default: all).", ArgumentArity.ZeroOrMore);
        Option<string> dir = verb.Value("--dir", "DIR", "The folder of witnesses (default: witnesses/ here or above; else the copies built into the tool).");
        return verb.Does(parsed =>
        {
            string? folder = parsed.GetValue(dir) ?? NearestFolder();
            if (update ? folder is null : folder is not null && !Directory.Exists(folder))
            {
                throw new InputException($"there is no folder {folder ?? "witnesses/ here or above"}; name one with --dir");
            }

            CatalogueEntry[] entries = parsed.GetValue(ids) is { Length: > 0 } named ? [.. named.Select(Find)] : [.. Catalogue.Entries];
            int differing = entries.Count(entry => !Reconcile(terminal, entry, folder, update));
            terminal.Out.WriteLine($"{entries.Length - differing} of {entries.Length} witnesses {(update ? "are current in" : "match")} {folder ?? "the copies built into the tool"}");
            return differing == 0 ? Exit.Yes : Exit.No;
        });
    }

    // Whether the witness's claims hold and its files are, or have been made, what its construction gives.
    private static bool Reconcile(Terminal terminal, CatalogueEntry entry, string? folder, bool update)
    {
        Witness witness;
        try
        {
            witness = entry.Build();
            if (witness.Claims.Select(witness.Refute).FirstOrDefault(fault => fault is not null) is { } fault)
            {
                throw new InvalidOperationException(fault);
            }
        }
        catch (InvalidOperationException failure)
        {
            terminal.Out.WriteLine($"{entry.Id}: FAILS: {failure.Message}");
            return false;
        }

        bool same = true;
        foreach ((string name, string fresh) in ((string, string)[])[(SignalName, SignalFile.ToJson(witness)), (SnapshotName, Snapshot.Of(entry))])
        {
            string path = Path.Combine(folder ?? "witnesses", entry.Id, name);
            string stored = (folder is null ? BuiltInWitnesses.Reviewed(entry.Id, name) : File.Exists(path) ? InputFile.Open(path).ReadText() : null) ?? "";
            if (stored != fresh)
            {
                same = false;
                terminal.Out.WriteLine(UnidiffRenderer.GenerateUnidiff(stored, fresh, path, "regenerated", ignoreWhitespace: false).TrimEnd().ReplaceLineEndings("\n"));
                if (update)
                {
                    terminal.Save(path, fresh);
                }
            }
        }

        terminal.Out.WriteLine($"{entry.Id}: {(same ? "ok" : update ? "updated" : "DIFFERS")}");
        terminal.Out.Flush();
        return same || update;
    }

    // A folder called witnesses counts only if it holds one of ours, or lies beside the solution.
    private static string? NearestFolder()
    {
        for (DirectoryInfo? at = new(Environment.CurrentDirectory); at is not null; at = at.Parent)
        {
            string folder = Path.Combine(at.FullName, "witnesses");
            if (File.Exists(Path.Combine(at.FullName, "Workbench.sln")) || Catalogue.Ids.Any(id => File.Exists(Path.Combine(folder, id, SnapshotName))))
            {
                return Path.GetRelativePath(Environment.CurrentDirectory, folder);
            }
        }

        return null;
    }
}
