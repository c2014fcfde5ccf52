using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>export</c>: a witness as a script for another system, or a signal as test vectors.</summary>
internal sealed class ExportCommand(Verb verb, Terminal terminal)
{
    private readonly SignalOptions signalOptions = new(verb);

    private readonly Option<string> to = verb.Value(
        "--to", "gap|gp|coq|npy|csv", "A file that rechecks the claims in GAP, PARI/GP or Coq, or the N time samples as doubles. The ending of --out can say it.");

    private readonly Option<string> output = verb.Value("--out", "OUT", "The file to write (default: standard output, except for npy).");

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "export",
            "Write a witness for GAP, PARI/GP or Coq, or a signal's time samples as a NumPy array or a table.",
            "workbench export two-tone --out two-tone.gp");
        return verb.Does(new ExportCommand(verb, terminal).Run);
    }

    private static string FormatOf(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".g" or ".gap" => "gap",
        ".gp" => "gp",
        ".v" => "coq",
        ".npy" => "npy",
        ".csv" => "csv",
        _ => throw new InputException(
            "say what to write: --to gap, gp, coq, npy or csv; or an --out that ends in .g, .gp, .v, .npy or .csv"),
    };

    private int Run(ParseResult parsed)
    {
        string? path = parsed.GetValue(output);
        string format = parsed.Get<string?>(to, text => TextValues.Choice(text, "gap", "gp", "coq", "npy", "csv")) ?? FormatOf(path);
        if (format == "npy" && path is null)
        {
            throw new InputException("--to npy writes bytes, so it needs --out");
        }

        SignalInput input = signalOptions.Read(parsed, terminal, given => given with { AllowsAnyLength = true }).Input;
        if (SignalOptions.HowItWasRead(input) is { } reading)
        {
            terminal.Note(reading);
        }

        if (format is "gap" or "gp" or "coq")
        {
            Witness witness = CheckCommand.WithClaims(input.Witness);
            Deliver(path, format switch
            {
                "gap" => ScriptExport.ToGap(witness),
                "gp" => ScriptExport.ToPari(witness),
                _ => CoqExport.Of(witness),
            });
            return Exit.Yes;
        }

        Action<Signal, Stream, IProgress<double>?, CancellationToken> write = format == "npy" ? SampleExport.WriteNpy : SampleExport.WriteCsv;
        void Samples(Stream stream) => write(input.Signal, stream, terminal.Progress.Begin("export"), terminal.Cancellation);
        if (path is not null)
        {
            OutputFile.Write(path, Samples);
            return Exit.Yes;
        }

        using var table = new MemoryStream();
        Samples(table);
        terminal.Print(System.Text.Encoding.ASCII.GetString(table.GetBuffer(), 0, (int)table.Length));
        return Exit.Yes;
    }

    private void Deliver(string? path, string script)
    {
        if (path is null)
        {
            terminal.Print(script);
        }
        else
        {
            terminal.Save(path, script);
        }
    }
}
