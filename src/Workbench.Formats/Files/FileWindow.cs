using System.Runtime.CompilerServices;

namespace Workbench.Formats;

/// <summary>Reads words of a long file at any offset, from any thread. It fetches only those, unless they come in a run.</summary>
internal sealed class FileWindow
{
    private const int Least = 16, Most = 1 << 16;

    [ThreadStatic]
    private static FileWindow? ofThread;

    private readonly byte[] bytes = new byte[Most + sizeof(ulong)];
    private FileStream? source;
    private long start;
    private int length;

    /// <summary>Eight bytes in little-endian order, of which the first <paramref name="size"/> are the file's at that offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong Read(FileStream file, long at, int size)
    {
        FileWindow window = ofThread ??= new();
        if (window.source != file || at < window.start || at + size > window.start + window.length)
        {
            window.Move(file, at, size);
        }

        return BitConverter.ToUInt64(window.bytes, (int)(at - window.start));
    }

    private void Move(FileStream file, long at, int size)
    {
        int wanted = source == file && at == start + length ? Math.Clamp(2 * length, Least, Most) : Least;
        (source, start, length) = (file, at, RandomAccess.Read(file.SafeFileHandle, bytes.AsSpan(0, wanted), at));
        if (length < size)
        {
            throw new InputException($"{file.Name}: the file was cut short while it was being read");
        }
    }
}
