using System.Text;

namespace Workbench.Cli;

/// <summary>Reads text in whatever encoding it was saved, and writes files whole or not at all.</summary>
internal static class TextFile
{
    public const int LargestFile = 1 << 27;

    public static string Name(string path) => path == "-" ? "standard input" : path;

    /// <summary>The text of a file, or of standard input for "-", with its line ends as \n.</summary>
    public static string Read(string path, Terminal terminal)
    {
        if (path != "-" && !File.Exists(path))
        {
            throw new InputException(Directory.Exists(path) ? $"{path}: this is a folder, not a file" : $"{path}: there is no such file");
        }

        using Stream stream = path == "-" ? terminal.OpenInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
        using var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            bytes.Write(buffer, 0, count);
            if ((stream.CanSeek ? Math.Max(stream.Length, bytes.Length) : bytes.Length) > LargestFile)
            {
                throw new LimitExceededException($"{Name(path)}: the file is past the limit of {LargestFile >> 20} MiB. Give the signal by its tones.");
            }
        }

        return InputException.At(Name(path), () => Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
    }

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            [(byte)'P', (byte)'K', 3, 4, ..] => throw new InputException("this is a spreadsheet or an archive; save it as CSV"),
            _ => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252(),
        };
        string text = encoding.GetString(bytes).TrimStart('\ufeff').TrimEnd('\u001a');
        return text.Contains('\0') ? throw new InputException("this is not a text file") : text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    /// <summary>Writes beside the file and then renames, so that a failure or a kill leaves the old file whole.</summary>
    public static void Write(string path, string text)
    {
        string? temporary = null;
        try
        {
            string target = File.Exists(path) ? File.ResolveLinkTarget(path, true)?.FullName ?? Path.GetFullPath(path) : Path.GetFullPath(path);

            // A device or a pipe cannot be replaced, only written to.
            if (target.StartsWith("/dev/", StringComparison.Ordinal) && !target.StartsWith("/dev/shm/", StringComparison.Ordinal) || target.StartsWith("/proc/", StringComparison.Ordinal))
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write);
                device.Write(Encoding.UTF8.GetBytes(text));
                return;
            }

            Directory.CreateDirectory(Path.GetDirectoryName(target) ?? target);
            using (var stream = new FileStream(temporary = $"{target}.{Environment.ProcessId}.tmp", FileMode.Create, FileAccess.Write))
            {
                stream.Write(Encoding.UTF8.GetBytes(text));
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }

            throw new InputException($"{path}: cannot write the file: {e.Message}");
        }
    }

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
