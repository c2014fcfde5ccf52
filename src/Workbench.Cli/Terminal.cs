using System.Runtime.InteropServices;
using System.Text;

namespace Workbench.Cli;

/// <summary>The standard streams. Results go to <see cref="Out"/>; progress and warnings go to <see cref="Error"/>.</summary>
internal sealed class Terminal(Func<Stream> input, TextWriter output, Func<TextWriter> error)
{
    public TextWriter Out => output;

    public TextWriter Error => field ??= error();

    /// <summary>Whether results are drawn with colour and boxes.</summary>
    public bool IsRich { get; init; }

    /// <summary>Whether progress may redraw one line.</summary>
    public Func<bool> RedrawsProgress { get; init; } = () => false;

    public static Terminal OfConsole()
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
            RedrawsProgress = () => !Console.IsErrorRedirected,
        };
    }

    /// <summary>The text without control characters, which could drive a terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>Runs a long job that Ctrl+C and SIGTERM cancel in good order. A second signal ends the process.</summary>
    public static T Interruptible<T>(Func<CancellationToken, T> job)
    {
        using var source = new CancellationTokenSource();
        void Cancel(PosixSignalContext context)
        {
            context.Cancel = !source.IsCancellationRequested;
            source.Cancel();
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);
        return job(source.Token);
    }

    public Stream OpenInput() => input();

    public void Show(Document document)
    {
        if (IsRich)
        {
            RichText.Write(document, output);
        }
        else
        {
            document.WritePlain(output);
        }

        output.Flush();
    }

    public void Note(string message) => Error.WriteLine(message);

    /// <summary>Reports a failure, as far as the streams still allow.</summary>
    public void Fail(string message)
    {
        foreach (Action write in (Action[])[output.Flush, () => Note("workbench: " + Printable(message))])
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
