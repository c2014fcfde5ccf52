namespace Workbench.Cli;

/// <summary>Expands * and ? in paths, as the shells of Windows do not.</summary>
internal static class Wildcards
{
    /// <summary>Each word as it is, or in its place the paths that it matches, in order.</summary>
    /// <exception cref="InputException">A word has a wildcard and matches nothing.</exception>
    public static string[] Expand(IEnumerable<string> words) => [.. words.SelectMany(Matches)];

    /// <summary>The word as it is, or the one path that it matches.</summary>
    /// <exception cref="InputException">It has a wildcard, and matches nothing or several paths.</exception>
    public static string One(string word) => Expand([word]) switch
    {
        [var only] => only,
        var paths => throw new InputException(
            $"{word} matches {paths.Length} paths, such as {paths[0]} and {paths[1]}; name one"),
    };

    private static IEnumerable<string> Matches(string word)
    {
        if (!HasWildcard(word) || Path.Exists(word))
        {
            return [word];
        }

        string root = Path.GetPathRoot(word) ?? "";
        IEnumerable<string> found = [root];
        foreach (string name in word[root.Length..].Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))
        {
            found = found.SelectMany(folder => Within(folder, name));
        }

        string[] paths = [.. found.Where(Path.Exists).Order(StringComparer.Ordinal)];
        return paths.Length > 0 ? paths : throw new InputException($"{word}: there is no such file");
    }

    private static bool HasWildcard(string word) => word.AsSpan().ContainsAny('*', '?');

    // A slash joins the names on every system, so that output is the same on all.
    private static IEnumerable<string> Within(string folder, string name)
    {
        string Joined(string child) => folder == "" || Path.EndsInDirectorySeparator(folder) ? folder + child : $"{folder}/{child}";
        var directory = new DirectoryInfo(folder == "" ? "." : folder);
        return !HasWildcard(name) ? [Joined(name)]
            : directory.Exists ? directory.EnumerateFileSystemInfos(name, new EnumerationOptions()).Select(entry => Joined(entry.Name))
            : [];
    }
}
