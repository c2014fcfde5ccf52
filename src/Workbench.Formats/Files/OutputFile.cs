using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Formats;

/// <summary>
/// Writes a file whole or not at all: beside its target, and then by renaming. A symbolic link is followed, and the
/// file keeps its permissions. A pipe, a device or an open descriptor such as /dev/stdout or NUL is written to, and never replaced.
/// </summary>
public static partial class OutputFile
{
    private const int MostLinks = 40, RenameAttempts = 40;

    /// <summary>Writes text in UTF-8.</summary>
    /// <exception cref="InputException">The file cannot be written; any old one is as it was.</exception>
    public static void Write(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Writes whatever <paramref name="content"/> puts into a stream.</summary>
    /// <exception cref="InputException">The file cannot be written; any old one is as it was.</exception>
    public static void Write(string path, Action<Stream> content)
    {
        try
        {
            string target = IsWindowsDevice(path) ? path : Resolve(path);
            using Stream? inPlace = OpenInPlace(target);
            if (inPlace is null)
            {
                Replace(target, content);
            }
            else
            {
                content(inPlace);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{path}: cannot write the file: {e.Message}");
        }
    }

    /// <summary>Tries a step again for a while. Windows refuses to rename over a file for as long as someone is reading it.</summary>
    internal static void Persist(Action step, TimeSpan pause)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                step();
                return;
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException && attempt < RenameAttempts)
            {
                Thread.Sleep(pause);
            }
        }
    }

    // Windows has NUL and CON in every folder, and spells their full paths so.
    private static bool IsWindowsDevice(string path) =>
        OperatingSystem.IsWindows() && Path.GetFullPath(path).StartsWith(@"\\.\", StringComparison.Ordinal);

    // Follows links as the system does: one name at a time, each link from the folder that really holds it.
    private static string Resolve(string path)
    {
        string full = Path.GetFullPath(path), at = Path.GetPathRoot(full)!;
        var names = new Stack<string>();
        void Push(string relative) => Array.ForEach([.. relative.Split('/', Path.DirectorySeparatorChar).Reverse()], names.Push);
        Push(full[at.Length..]);
        for (int links = 0; names.TryPop(out string? name);)
        {
            string next = Path.GetFullPath(Path.Join(at, name));
            if ((names.Count == 0 && Descriptor().IsMatch(next)) || new FileInfo(next).LinkTarget is not { } link)
            {
                at = next;
                continue;
            }

            string root = ++links <= MostLinks ? Path.GetPathRoot(link) ?? "" : throw new IOException("its symbolic links form a loop");
            at = root == "" ? at : root;
            Push(link[root.Length..]);
        }

        return at;
    }

    // Null for an ordinary file, or for none.
    private static Stream? OpenInPlace(string target)
    {
        if (IsWindowsDevice(target))
        {
            return new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        }

        if (Descriptor().Match(target) is { Success: true } descriptor)
        {
            bool own = !descriptor.Groups["process"].Success || descriptor.Groups["process"].Value == $"{Environment.ProcessId}";
            return descriptor.Groups["number"].Value switch
            {
                "1" when own => Console.OpenStandardOutput(),
                "2" when own => Console.OpenStandardError(),
                _ => new FileStream(target, FileMode.Append, FileAccess.Write, FileShare.ReadWrite),
            };
        }

        if (Directory.Exists(target))
        {
            throw new IOException("it is a folder");
        }

        // Pipes and devices have no length. Opening an empty file tells it from a pipe, and only /dev has devices.
        if (!File.Exists(target) || new FileInfo(target).Length > 0)
        {
            return null;
        }

        var stream = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (!stream.CanSeek || Path.GetDirectoryName(target) == "/dev")
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private static void Replace(string target, Action<Stream> content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        string temporary = $"{target}.{Environment.ProcessId}.tmp";
        try
        {
            using (var stream = new FileStream(temporary, FileMode.Create, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                content(stream);
                stream.Flush(flushToDisk: true);
            }

            Persist(() => File.Move(temporary, target, overwrite: true), TimeSpan.FromMilliseconds(OperatingSystem.IsWindows() ? 50 : 0));
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    [GeneratedRegex(@"^/(dev|proc/(?<process>\d+)(/task/\d+)?)/fd/(?<number>\d+)$")]
    private static partial Regex Descriptor();
}
