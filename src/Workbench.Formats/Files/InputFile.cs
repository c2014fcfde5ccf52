using System.Text;

namespace Workbench.Formats;

/// <summary>A file or a stream to be read, with the name that messages call it by.</summary>
public sealed class InputFile
{
    private const int LargestRead = 1 << 30, Part = 1 << 22;

    // A longer array stays on the disk, and only the samples that are read are fetched.
    private const int LargestCopiedArray = 1 << 24;

    private readonly FileStream? seekable;
    private byte[]? bytes;

    private InputFile(string name, Stream stream)
    {
        Name = name;
        seekable = stream is FileStream { CanSeek: true, Length: > LargestCopiedArray } large ? large : null;
        bytes = seekable is null ? ReadAll(stream) : null;
    }

    /// <summary>Its name.</summary>
    public string Name { get; }

    internal long Length => bytes?.Length ?? seekable!.Length;

    /// <summary>Opens a file.</summary>
    /// <exception cref="InputException">There is no such file.</exception>
    public static InputFile Open(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException(Directory.Exists(path) ? $"{path}: this is a folder, not a file" : $"{path}: there is no such file");
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
        InputFile? file = null;
        try
        {
            return file = InputException.At(path, () => new InputFile(path, stream));
        }
        finally
        {
            if (file?.seekable is null)
            {
                stream.Dispose();
            }
        }
    }

    /// <summary>Takes a stream, from its start. It must stay open while the file is in use.</summary>
    public static InputFile Of(string name, Stream stream) => InputException.At(name, () => new InputFile(name, stream));

    /// <summary>The text, in whatever encoding it was saved, with its line ends as \n.</summary>
    /// <exception cref="InputException">It is not text.</exception>
    public string ReadText() => InputException.At(Name, () => Encoding.UTF8.GetString(Utf8()));

    /// <summary>The same text in UTF-8, which the caller may change.</summary>
    internal byte[] Utf8()
    {
        ForeignFiles.Refuse(Name, Head(128));
        return TextEncodings.ToUtf8(bytes ?? ReadAll(seekable!)) ?? throw ForeignFiles.Binary(Name);
    }

    internal byte[] Head(int most)
    {
        var head = new byte[Math.Min(most, Length)];
        if (bytes is null)
        {
            RandomAccess.Read(seekable!.SafeFileHandle, head, 0);
        }
        else
        {
            Array.Copy(bytes, head, head.Length);
        }

        return head;
    }

    /// <summary>A reader of the unsigned little-endian word of 1, 2, 4 or 8 bytes at any offset, for any thread.</summary>
    internal Func<long, ulong> Words(int size)
    {
        if (bytes is { } all)
        {
            return size switch
            {
                1 => at => all[at],
                2 => at => BitConverter.ToUInt16(all, (int)at),
                4 => at => BitConverter.ToUInt32(all, (int)at),
                _ => at => BitConverter.ToUInt64(all, (int)at),
            };
        }

        ulong mask = ulong.MaxValue >> (64 - (8 * size));
        return at => FileWindow.Read(seekable!, at, size) & mask;
    }

    private static byte[] ReadAll(Stream stream)
    {
        if (stream.CanSeek && stream.Length > 0)
        {
            byte[] whole = GC.AllocateUninitializedArray<byte>(Bounded(stream.Length));
            if (stream is FileStream file && whole.Length > LargestCopiedArray)
            {
                ReadInParts(file, whole);
                return whole;
            }

            stream.Position = 0;
            stream.ReadExactly(whole);
            return whole;
        }

        using var copy = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            Bounded(copy.Length + count);
            copy.Write(buffer, 0, count);
        }

        return copy.ToArray();
    }

    // Most of the time goes in touching new memory, which all cores can share.
    private static void ReadInParts(FileStream file, byte[] whole) => Cores.Map(((whole.Length - 1) / Part) + 1, true, part =>
    {
        for (int at = part * Part, end = Math.Min(whole.Length, at + Part), count; at < end; at += count)
        {
            count = RandomAccess.Read(file.SafeFileHandle, whole.AsSpan(at..end), at);
            _ = count > 0 ? count : throw new InputException("the file was cut short while it was being read");
        }

        return part;
    });

    private static int Bounded(long length) => length <= LargestRead ? (int)length : throw new LimitExceededException(
        $"the file is past the limit of {LargestRead >> 30} GiB. Give the signal by its tones, or as a .npy file, which may have any size.");
}
