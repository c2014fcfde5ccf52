using System.Text;

namespace Workbench.Cli;

/// <summary>The standard streams. Results go to <see cref="Out"/>; progress and warnings go to <see cref="Error"/>.</summary>
internal sealed class Terminal(Func<Stream> input, TextWriter output, Func<TextWriter> error)
{
    private const int MostWarnings = 5;

    private int warnings;

    public TextWriter Out => output;

    public TextWriter Error => field ??= error();

    /// <summary>Whether results are drawn with colour and boxes.</summary>
    public bool IsRich { get; init; }

    public ProgressMeter Progress => field ??= new(() => Error);

    /// <summary>Set by Ctrl+C.</summary>
    public CancellationToken Cancellation { get; init; }

    public static Terminal OfConsole(CancellationToken cancellation)
    {
        var utf8 = new UTF8Encoding(false);
        bool plain = Console.IsOutputRedirected || Environment.GetEnvironmentVariable("NO_COLOR") is { Length: > 0 };
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Console.OutputEncoding = utf8;
        }

        return new(
            Console.OpenStandardInput,
            new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 14) { NewLine = "\n" },
            () => new StreamWriter(Console.OpenStandardError(), utf8) { NewLine = "\n", AutoFlush = true })
        {
            IsRich = !plain,
            Cancellation = cancellation,
        };
    }

    /// <summary>A file, or standard input for "-".</summary>
    public InputFile Open(string path) => path == "-"
        ? Progress.Waiting(() => InputFile.Of("standard input", input()))
        : InputFile.Open(Wildcards.One(path));

    public Witness ReadWitness(InputFile file)
    {
        string text = file.ReadText();
        var options = new ReadOptions { Warn = warning => Warn($"{file.Name}: {warning}") };
        return InputException.At(file.Name, () => SignalFile.Parse(text, options));
    }

    /// <summary>Writes a file after all that has been printed, since it may be standard output itself.</summary>
    public void Save(string path, string text)
    {
        Progress.Aside(output.Flush);
        OutputFile.Write(path, text);
    }

    public void Print(string text) => Progress.Aside(() =>
    {
        output.Write(text);
        output.Flush();
    });

    public void Show(Document document) => Print(IsRich ? RichText.Of(document) : document.ToString());

    public void Note(string message) => Progress.Aside(() => Error.WriteLine(message));

    /// <summary>Says how some input was read. After the first few, one line stands for the rest.</summary>
    public void Warn(string message)
    {
        if (Interlocked.Increment(ref warnings) is var count and <= MostWarnings + 1)
        {
            Note("warning: " + (count <= MostWarnings ? UserText.Printable(message) : "there are more such places"));
        }
    }

    /// <summary>Reports a failure, as far as the streams still allow.</summary>
    public void Fail(string message)
    {
        foreach (Action write in (Action[])[output.Flush, () => Note("workbench: " + UserText.Printable(message))])
        {
            try
            {
                write();
            }
            catch (IOException)
            {
                // A full disk may be the failure itself; the exit code still tells.
            }
        }
    }
}
