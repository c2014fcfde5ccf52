namespace Workbench.Cli;

/// <summary>The place of one witness under a folder of witnesses, or among the copies built into the tool if that is null.</summary>
internal sealed record WitnessFolder(string Id, string? Root)
{
    public const string SignalName = "signal.json", SnapshotName = "snapshot.verified.txt";

    // A folder that an earlier version filled lacks these, and is whole without them.
    private static readonly string[] AddedLater = ["k-shifts", "peeling-sticks"];

    /// <summary>The construction of a built-in witness. Anyone else's witness is its signal file.</summary>
    public CatalogueEntry? BuiltIn => Catalogue.Find(Id);

    public string Title => Path.GetFileName(Path.TrimEndingDirectorySeparator(Id));

    public string Folder => Path.Combine(Root ?? "witnesses", Id);

    public string SignalPath => Path.Combine(Folder, SignalName);

    public string SnapshotPath => Path.Combine(Folder, SnapshotName);

    public bool HoldsAWitness => File.Exists(SignalPath) || File.Exists(SnapshotPath);

    /// <summary>The witnesses/ here or above that holds a witness, or lies beside the solution.</summary>
    public static string? Nearest()
    {
        for (DirectoryInfo? at = new(Environment.CurrentDirectory); at is not null; at = at.Parent)
        {
            string root = Path.Combine(at.FullName, "witnesses");
            bool Kept(string id) => new WitnessFolder(id, root).HoldsAWitness;
            if (File.Exists(Path.Combine(at.FullName, "Workbench.sln")) || Entries(root).Any(Kept))
            {
                return Path.GetRelativePath(Environment.CurrentDirectory, root);
            }
        }

        return null;
    }

    /// <summary>The names under a root that are not those of built-in witnesses.</summary>
    public static IEnumerable<string> OwnIds(string? root) =>
        root is null ? [] : Entries(root).Except(Catalogue.Ids);

    /// <summary>
    /// Every witness under a root. A check expects all the built-in ones where most of them are, and an update adds
    /// the rest to any. An empty root is for them too.
    /// </summary>
    public static WitnessFolder[] All(string? root, bool update)
    {
        string[] present = root is null ? [] : [.. Entries(root)];
        int builtIn = present.Intersect(Catalogue.Ids).Count();
        bool ours = present.Length == 0 || builtIn > (update ? 0 : Catalogue.Entries.Count / 2);
        bool IsExpected(string id) => update || root is null || present.Contains(id) || !AddedLater.Contains(id);
        IEnumerable<string> expected = ours ? Catalogue.Ids.Where(IsExpected) : [];
        return [.. expected.Union(present).Select(id => new WitnessFolder(id, root))];
    }

    /// <summary>The place for a new witness, which replaces nothing.</summary>
    public static WitnessFolder New(string id, string root)
    {
        var folder = new WitnessFolder(id, root);
        string? fault = id is not [var first, ..] || !char.IsLetterOrDigit(first) || !id.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.')
                ? "a name is letters, digits, -, _ and ., and starts with a letter or a digit"
            : Catalogue.Find(id.ToLowerInvariant()) is not null ? $"{UserText.Quote(id)} is a built-in witness; choose another name"
            : folder.HoldsAWitness ? $"{folder.Folder} already holds a witness; choose another name, or delete it"
            : null;
        return fault is null ? folder : throw new InputException(fault);
    }

    /// <summary>This place, or the copy built into the tool if this is a built-in witness that the root does not keep.</summary>
    public WitnessFolder OrBuiltIn() => BuiltIn is null || Directory.Exists(Folder) ? this : this with { Root = null };

    /// <summary>Whether this lies directly in the given root.</summary>
    public bool IsIn(string? root) =>
        root is not null && Root is not null && Path.GetRelativePath(root, Root) == ".";

    /// <summary>What a folder holds that is not hidden, in order.</summary>
    public static IEnumerable<FileSystemInfo> Visible(DirectoryInfo folder) => folder.Exists
        ? folder.EnumerateFileSystemInfos("*", new EnumerationOptions()).OrderBy(entry => entry.Name, StringComparer.Ordinal)
        : [];

    // A folder of folders is a group. Any other folder, and any loose JSON file, is meant as a witness.
    private static IEnumerable<string> Entries(string root, string group = "")
    {
        var folder = new DirectoryInfo(Path.Combine(root, group));
        foreach (FileSystemInfo entry in Visible(folder))
        {
            string id = group + entry.Name;
            bool isGroup = entry is DirectoryInfo { LinkTarget: null } inner && Visible(inner).Any(child => child is DirectoryInfo)
                && !File.Exists(Path.Combine(inner.FullName, SignalName));
            foreach (string found in isGroup ? Entries(root, id + "/") : entry is DirectoryInfo || entry.Extension == ".json" ? [id] : [])
            {
                yield return found;
            }
        }
    }
}
