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

    /// <summary>The witnesses/ here or above that holds a witness, or lies beside the solution.</summary>
    public static string? Nearest()
    {
        for (DirectoryInfo? at = new(Environment.CurrentDirectory); at is not null; at = at.Parent)
        {
            string root = Path.Combine(at.FullName, "witnesses");
            bool Kept(string id) => File.Exists(Path.Combine(root, id, SignalName)) || File.Exists(Path.Combine(root, id, SnapshotName));
            if (File.Exists(Path.Combine(at.FullName, "Workbench.sln")) || Entries(root).Any(Kept))
            {
                return Path.GetRelativePath(Environment.CurrentDirectory, root);
            }
        }

        return null;
    }

    /// <summary>Every witness under a root. The built-in ones are expected there unless it holds only other people's.</summary>
    public static WitnessFolder[] All(string? root, bool update)
    {
        string[] present = root is null ? [] : [.. Entries(root)];
        bool ours = present.Length == 0 || present.Intersect(Catalogue.Ids).Any();
        bool IsExpected(string id) => update || root is null || present.Contains(id) || !AddedLater.Contains(id);
        IEnumerable<string> expected = ours ? Catalogue.Ids.Where(IsExpected) : [];
        return [.. expected.Union(present).Select(id => new WitnessFolder(id, root))];
    }

    /// <summary>The witness that a name means: one under the root, a built-in one, or a folder or its file anywhere.</summary>
    public static WitnessFolder Named(string name, string? root)
    {
        var folder = new WitnessFolder(Path.TrimEndingDirectorySeparator(name), root);
        if (folder.BuiltIn is not null || (root is not null && !Path.IsPathRooted(name) && Directory.Exists(folder.Folder)))
        {
            return folder;
        }

        bool isItsFile = Path.GetFileName(name) is SignalName or SnapshotName && File.Exists(name);
        if (isItsFile || Directory.Exists(name))
        {
            DirectoryInfo found = isItsFile ? new FileInfo(name).Directory! : new(Path.GetFullPath(folder.Id));
            return new(found.Name, Path.GetRelativePath(".", found.Parent?.FullName ?? found.FullName));
        }

        throw File.Exists(name)
            ? new InputException($"{name}: this file has no snapshot. `workbench check` checks its claims, and `witness add` keeps it")
            : Unknown(name, root);
    }

    /// <summary>The place for a new witness, which replaces nothing.</summary>
    public static WitnessFolder New(string id, string root)
    {
        var folder = new WitnessFolder(id, root);
        string? fault = id is not [var first, ..] || !char.IsLetterOrDigit(first) || !id.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.')
                ? "a name is letters, digits, -, _ and ., and starts with a letter or a digit"
            : Catalogue.Find(id.ToLowerInvariant()) is not null ? $"{UserText.Quote(id)} is a built-in witness; choose another name"
            : File.Exists(folder.SignalPath) || File.Exists(folder.SnapshotPath)
                ? $"{folder.Folder} already holds a witness; choose another name, or delete it"
            : null;
        return fault is null ? folder : throw new InputException(fault);
    }

    /// <summary>This place, or the copy built into the tool if this is a built-in witness that the root does not keep.</summary>
    public WitnessFolder OrBuiltIn() => BuiltIn is null || Directory.Exists(Folder) ? this : this with { Root = null };

    private static InputException Unknown(string name, string? root)
    {
        IEnumerable<string> known = Catalogue.Ids.Concat(root is null ? [] : Entries(root));
        return new(Path.HasExtension(name)
            ? $"{name}: there is no such file"
            : $"there is no such file, and no witness is called {UserText.Quote(name)}"
                + UserText.Suggestion(name, known, "; see `workbench witness list`"));
    }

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

    private static IEnumerable<FileSystemInfo> Visible(DirectoryInfo folder) => folder.Exists
        ? folder.EnumerateFileSystemInfos("*", new EnumerationOptions()).OrderBy(entry => entry.Name, StringComparer.Ordinal)
        : [];
}
