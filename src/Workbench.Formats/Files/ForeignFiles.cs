namespace Workbench.Formats;

/// <summary>Files that are not read, each refused with the way to convert it, if possible as a line of Python.</summary>
internal static class ForeignFiles
{
    /// <summary>Refuses a file that its first bytes or its name show to be of a foreign kind.</summary>
    public static void Refuse(string name, ReadOnlySpan<byte> head)
    {
        string extension = Path.GetExtension(name).ToLowerInvariant();
        if ((head.StartsWith("RIFF"u8) || head.StartsWith("RIFX"u8) || head.StartsWith("RF64"u8)) && head.IndexOf("WAVE"u8) == 8)
        {
            string kind = $"a WAV file. `sox {Literal(name)} samples.dat remix -` makes a table of it, with its rate. Without sox";
            throw Converted(kind, $"scipy.io.wavfile.read({Literal(name)})[1]", module: "scipy.io.wavfile");
        }

        if (head.StartsWith("MATLAB "u8) && head.IndexOf("MAT-file"u8) >= 0)
        {
            throw head.StartsWith("MATLAB 7.3"u8)
                ? new InputException("this is a .mat file of version 7.3; in MATLAB, save the samples as text with writematrix")
                : MatFile(name);
        }

        if (head.StartsWith("PK\x03\x04"u8))
        {
            throw extension == ".npz"
                ? NumPyArchive(name)
                : new InputException("this is a spreadsheet or an archive; save it as CSV");
        }

        if (OtherKind(head) is { } advice)
        {
            throw new InputException(advice);
        }

        if (head.StartsWith(NpyArray.Magic))
        {
            throw new InputException("this is a NumPy array, which is read only as time samples");
        }

        if (RawSamples(name, extension) is { } raw)
        {
            throw Converted("raw I/Q data, which does not record its own layout", raw);
        }
    }

    /// <summary>The refusal of bytes that are neither text nor of a known kind.</summary>
    public static InputException Binary(string name) => name.EndsWith(".mat", StringComparison.OrdinalIgnoreCase)
        ? MatFile(name)
        : Converted(
            "not a text file, and may be raw I/Q data",
            RawSamples(name, ".cf32")!,
            condition: "it holds pairs of 32-bit floats");

    // These would give noise if they were taken for raw samples.
    private static string? OtherKind(ReadOnlySpan<byte> head) => head switch
    {
        [0x1F, 0x8B, 0x08, ..] => "this file is compressed with gzip; unpack it first",
        [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] => "this file is compressed with bzip2; unpack it first",
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => "this file is compressed with xz; unpack it first",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "this file is compressed with zstd; unpack it first",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "this is a spreadsheet or another Office file; save it as CSV",
        [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => "this is an HDF5 file; save its samples with numpy.save",
        [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15, ..] => "this is a Parquet file; save its samples with numpy.save",
        [0x80, 0x04 or 0x05, 0x95, ..] => "this is a Python pickle; save its samples with numpy.save",
        _ => null,
    };

    private static InputException NumPyArchive(string name) => Converted(
        "an archive of NumPy arrays",
        $"next(iter(numpy.load({Literal(name)}).values()))",
        condition: "the first is the signal");

    private static InputException MatFile(string name) => Converted(
        "a .mat file",
        $"scipy.io.loadmat({Literal(name)})[scipy.io.whosmat({Literal(name)})[0][0]]",
        module: "scipy.io",
        condition: "its first variable is the signal");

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

    // The array is an expression in Python, which may need a module besides NumPy, and may be right only on a
    // condition.
    private static InputException Converted(string kind, string array, string? module = null, string? condition = null)
    {
        string opening = condition is null ? $"this is {kind};" : $"this is {kind}. If {condition},";
        string modules = module is null ? "numpy" : $"numpy, {module}";
        return new($"{opening} convert it with: python3 -c \"import {modules}; numpy.save('samples.npy', {array})\"");
    }

    // The line may be pasted into a shell, so a name that could be read as code stays out of it.
    private static string Literal(string name) =>
        File.Exists(name) && name.All(c => char.IsLetterOrDigit(c) || "._-/ ".Contains(c)) ? $"'{name}'" : "'FILE'";
}
