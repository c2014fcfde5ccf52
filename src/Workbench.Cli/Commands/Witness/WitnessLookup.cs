namespace Workbench.Cli;

/// <summary>Finds the folder of the witness that a name or a path means.</summary>
internal static class WitnessLookup
{
    /// <summary>
    /// The witness that a name means: a built-in one, one under the root, or a folder or its file anywhere. What is
    /// written as only a path can be, such as ./mine or mine/, is tried as a path first.
    /// </summary>
    public static WitnessFolder Find(string name, string? root)
    {
        WitnessFolder? byPath = AtPath(name);
        if (byPath is { HoldsAWitness: true } && IsWrittenAsPath(name))
        {
            return byPath;
        }

        return Called(name, root) ?? byPath ?? throw Unknown(name, root);
    }

    private static bool IsWrittenAsPath(string name) =>
        Path.IsPathRooted(name) || Path.EndsInDirectorySeparator(name) || name.Split('/', '\\')[0] is "." or "..";

    private static WitnessFolder? Called(string name, string? root)
    {
        string id = Path.TrimEndingDirectorySeparator(name.StartsWith("./", StringComparison.Ordinal) ? name[2..] : name);
        var folder = new WitnessFolder(id, root);
        bool isUnderRoot = root is not null && id != "" && !Path.IsPathRooted(id) && Directory.Exists(folder.Folder);
        return folder.BuiltIn is not null || isUnderRoot ? folder : null;
    }

    private static WitnessFolder? AtPath(string path)
    {
        bool hasItsName = Path.GetFileName(path) is WitnessFolder.SignalName or WitnessFolder.SnapshotName;
        bool isItsFile = hasItsName && File.Exists(path);
        if (!isItsFile && !Directory.Exists(path))
        {
            return null;
        }

        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        DirectoryInfo found = isItsFile ? new FileInfo(full).Directory! : new(full);
        return new(found.Name, Path.GetRelativePath(".", found.Parent?.FullName ?? found.FullName));
    }

    private static InputException Unknown(string name, string? root)
    {
        if (File.Exists(name))
        {
            return new(
                $"{name}: this file has no snapshot. `workbench check` checks its claims, and `witness add` keeps it");
        }

        string[] known = [.. Catalogue.Ids, .. WitnessFolder.OwnIds(root)];
        string parent = name[..^Path.GetFileName(name).Length];
        var folder = new DirectoryInfo(parent == "" ? "." : parent);
        IEnumerable<string> beside = WitnessFolder.Visible(folder).Select(entry => parent + entry.Name);
        bool isFileName = Path.HasExtension(name);
        string otherwise = isFileName
            ? UserText.Suggestion(Path.GetFileNameWithoutExtension(name), known)
            : "; see `workbench witness list`";
        string suggestion = UserText.Suggestion(name, known.Concat(beside), otherwise);
        return new(isFileName
            ? $"{name}: there is no such file{suggestion}"
            : $"there is no such file, and no witness is called {UserText.Quote(name)}{suggestion}");
    }
}
