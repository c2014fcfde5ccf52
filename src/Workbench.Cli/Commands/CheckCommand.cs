using System.CommandLine;
using System.Text.Json;

namespace Workbench.Cli;

/// <summary><c>check</c>: recomputes the claims of anyone's witness files.</summary>
internal sealed class CheckCommand(Verb verb, Terminal terminal)
{
    private readonly Argument<string[]> files = verb.Positional<string[]>(
        "FILE", $"Each is {NamedWitness.Help}; - reads standard input.", ArgumentArity.OneOrMore);

    private readonly Option<bool> formal = verb.Flag("--formal", FormalClaims.Help);
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "check",
            "Recompute every claim of each witness from its signal: exit 0 if all hold, 1 if not.",
            "workbench check witnesses/two-tone/signal.json");
        return verb.Does(new CheckCommand(verb, terminal).Run);
    }

    public static Witness WithClaims(Witness? witness) => witness is { Claims.Count: > 0 }
        ? witness
        : throw new InputException("the file has no \"claims\", so there is nothing to check");

    private Witness Read(InputFile file)
    {
        Witness witness = terminal.ReadWitness(file);
        return InputException.At(file.Name, () => WithClaims(witness));
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = Wildcards.Expand(parsed.GetRequiredValue(files));
        Witness[] witnesses = [.. paths.Select(path => NamedWitness.Of(path).Open(terminal)).Select(Read)];
        Checked[] results =
        [
            .. from i in Enumerable.Range(0, paths.Length)
               from claim in witnesses[i].Claims
               select new Checked(i, claim, InputException.At(paths[i], () => witnesses[i].Refute(claim))),
        ];
        FormalResult[] proofs = parsed.GetValue(formal) ? [.. FormalClaims.Check(terminal, witnesses).SelectMany(claims => claims)] : [];
        results = [.. results.Select((result, i) => result with { Proof = proofs.ElementAtOrDefault(i) })];
        int code = results.All(result => result.Fault is null) ? FormalClaims.ExitCode(proofs) : Exit.No;
        if (parsed.GetValue(asJson))
        {
            terminal.Print(JsonOutput.Document(json =>
            {
                json.WriteBoolean("holds", code == Exit.Yes);
                json.WriteObjects("claims", results, result => result.Write(json, paths.Length > 1 ? paths[result.File] : null));
            }));
            return code;
        }

        var document = new Document();
        foreach (IGrouping<int, Checked> file in results.GroupBy(result => result.File))
        {
            document.Heading((paths.Length > 1 ? UserText.Printable(paths[file.Key]) + ": " : "") + witnesses[file.Key].Plan);
            foreach (Checked result in file)
            {
                result.AddTo(document);
            }
        }

        terminal.Show(document);
        return code;
    }

    private sealed record Checked(int File, WitnessClaim Claim, string? Fault)
    {
        public FormalResult? Proof { get; init; }

        public void AddTo(Document document)
        {
            document.Text(Fault is null ? $"holds: {Claim}" : $"FAILS: {Claim}. In fact {Fault}.", Fault is null ? Mood.Good : Mood.Bad);
            if (Proof is not null)
            {
                (string text, Mood mood) = FormalClaims.Words(Proof);
                document.Text($"  {text}", mood);
            }
        }

        public void Write(Utf8JsonWriter json, string? path)
        {
            if (path is not null)
            {
                json.WriteString("file", path);
            }

            json.WriteString("claim", Claim.ToString());
            json.WriteBoolean("holds", Fault is null);
            json.WriteString("reason", Fault ?? Proof?.Reason);
            if (Proof is not null)
            {
                json.WriteString("formal", Names.Of(Proof.Status));
            }
        }
    }
}
