namespace Workbench.Cli;

/// <summary><c>prove --formal</c>: Coq files, which must compile, and assume nothing but Coq's machine integers.</summary>
internal sealed class FormalCheck(Terminal terminal, CoqDevelopment ours, TimeSpan allowed)
{
    public const string LongHelp = "As --formal, with the proofs that take minutes too.";

    private const int ReasonLines = 12;

    public int Run(string[] paths, bool asJson)
    {
        terminal.Progress.Begin("checking with Coq");
        FormalResult[] results = paths.Length == 0
            ? [.. ours.Check(ours.Files, allowed)]
            : [.. paths.Distinct().GroupBy(path => Path.GetDirectoryName(Path.GetFullPath(path))!).SelectMany(CheckFolder)];
        terminal.Cancellation.ThrowIfCancellationRequested();
        if (asJson)
        {
            terminal.Print(JsonOutput.Document(json =>
            {
                json.WriteString("coq", CoqDevelopment.CoqVersion);
                json.WriteObjects("files", results, result =>
                {
                    json.WriteString("file", result.File);
                    json.WriteString("result", Names.Of(result.Status));
                    json.WriteStrings("theorems", result.Theorems);
                    json.WriteString("reason", result.Reason);
                });
            }));
        }
        else
        {
            terminal.Show(Report(results));
        }

        return results.Any(result => result.Status is FormalStatus.Fails or FormalStatus.Assumes) ? Exit.No
            : results.Any(result => result.Status == FormalStatus.Unknown) ? Exit.CannotTell
            : Exit.Yes;
    }

    // Coq wants a file's name to be an identifier, which "my-proof.v" is not.
    private static string ModuleFile(string path)
    {
        string name = string.Concat(Path.GetFileNameWithoutExtension(path).Select(c => char.IsLetterOrDigit(c) ? c : '_'));
        return CoqDevelopment.IsFileName($"{name}.v") ? $"{name}.v" : $"File{name}.v";
    }

    private static Row Line(FormalResult result)
    {
        string words = result.Status switch
        {
            FormalStatus.Proved => "ok, with no assumptions",
            FormalStatus.ProvedWithMachineIntegers => "ok, given the axioms of Coq's machine integers",
            FormalStatus.Assumes => "RESTS ON AN ASSUMPTION",
            FormalStatus.Fails => "FAILS",
            _ => "CANNOT TELL",
        };
        string theorems = result.IsAccepted ? $"{result.Theorems.Count}" : "";
        return new(result.IsAccepted ? Mood.Good : Mood.Bad, UserText.Printable(result.File), words, theorems);
    }

    private static Document Report(FormalResult[] results)
    {
        Document document = new Document()
            .Text($"Checked with Coq {CoqDevelopment.CoqVersion}.")
            .Table(["file", "result", "theorems"], results.Select(Line));
        foreach (FormalResult result in results.Where(result => result.Reason is not null).DistinctBy(result => result.Reason))
        {
            // Coq names the place first and the cause last, with the whole goal between.
            string[] lines = result.Reason!.Split('\n');
            document.Heading(UserText.Printable(result.File));
            foreach (string line in lines.Length <= ReasonLines ? lines : [.. lines[..2], "...", .. lines[^(ReasonLines - 3)..]])
            {
                document.Text($"  {UserText.Printable(line)}");
            }
        }

        return document;
    }

    // A file may require its neighbours, and failing those, the built-in files.
    private IEnumerable<FormalResult> CheckFolder(IGrouping<string, string> given)
    {
        (string Path, string Text)[] texts = [.. given.Select(path => (path, terminal.Open(path).ReadText()))];
        CoqDevelopment development = ours;
        foreach (string path in given.Contains("-") ? [] : Directory.GetFiles(given.Key, "*.v"))
        {
            string name = Path.GetFileName(path);
            development = CoqDevelopment.IsFileName(name) ? development.With(name, File.ReadAllText(path)) : development;
        }

        List<string> files = [];
        foreach ((string path, string text) in texts)
        {
            // A file under another name than its own must not take that of a neighbour, or of a built-in file.
            string file = ModuleFile(path);
            while (files.Contains(file) || (file != Path.GetFileName(path) && development.Files.Contains(file)))
            {
                file = $"{file[..^2]}_.v";
            }

            files.Add(file);
            development = development.With(file, text);
        }

        return development.Check(files, allowed).Zip(given, (result, path) => result with { File = path });
    }
}
