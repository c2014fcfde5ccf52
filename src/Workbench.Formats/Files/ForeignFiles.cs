namespace Workbench.Formats;

/// <summary>Files that are not read, each refused with the line of Python that turns it into a .npy array.</summary>
internal static class ForeignFiles
{
    /// <summary>Refuses a file that its first bytes or its name show to be of a foreign kind.</summary>
    public static void Refuse(string name, ReadOnlySpan<byte> head)
    {
        string extension = Path.GetExtension(name).ToLowerInvariant();
        if ((head.StartsWith("RIFF"u8) || head.StartsWith("RIFX"u8) || head.StartsWith("RF64"u8)) && head.IndexOf("WAVE"u8) == 8)
        {
            throw Converted("a WAV file", "scipy.io.wavfile", $"scipy.io.wavfile.read({Literal(name)})[1]");
        }

        if (head.StartsWith("MATLAB "u8) && head.IndexOf("MAT-file"u8) >= 0)
        {
            throw MatFile(name);
        }

        if (head.StartsWith("PK\x03\x04"u8))
        {
            throw extension == ".npz"
                ? Converted("an archive of NumPy arrays", null, $"next(iter(numpy.load({Literal(name)}).values()))")
                : new InputException("this is a spreadsheet or an archive; save it as CSV");
        }

        if (head.StartsWith(NpyArray.Magic))
        {
            throw new InputException("this is a NumPy array, which is read only as time samples");
        }

        if (RawSamples(name, extension) is { } raw)
        {
            throw Converted("raw I/Q data, which does not record its own layout", null, raw);
        }
    }

    /// <summary>The refusal of bytes that are neither text nor of a known kind.</summary>
    public static InputException Binary(string name) => name.EndsWith(".mat", StringComparison.OrdinalIgnoreCase)
        ? MatFile(name)
        : Converted("not a text file, and may be raw I/Q data. If it holds pairs of 32-bit floats", null, RawSamples(name, ".cf32")!);

    private static InputException MatFile(string name) =>
        Converted("a .mat file", "scipy.io", $"scipy.io.loadmat({Literal(name)})[scipy.io.whosmat({Literal(name)})[0][0]]");

    private static string? RawSamples(string name, string extension)
    {
        string Read(string type) => $"numpy.fromfile({Literal(name)}, '{type}')";
        return extension switch
        {
            ".cf32" or ".fc32" or ".cfile" or ".c64" => Read("complex64"),
            ".cf64" or ".fc64" => Read("complex128"),
            ".cs16" or ".sc16" or ".ci16" => $"{Read("int16")}.astype(float).view(complex)",
            ".cs8" or ".sc8" or ".ci8" => $"{Read("int8")}.astype(float).view(complex)",
            ".cu8" => $"({Read("uint8")} - 127.5).view(complex)",
            _ => null,
        };
    }

    private static InputException Converted(string kind, string? module, string array) => new(
        $"this is {kind}; convert it with: python3 -c \"import numpy{(module is null ? "" : ", " + module)}; numpy.save('samples.npy', {array})\"");

    // The line may be pasted into a shell, so a name that could be read as code stays out of it.
    private static string Literal(string name) => name.All(c => char.IsLetterOrDigit(c) || "._-/ ".Contains(c)) ? $"'{name}'" : "'FILE'";
}
