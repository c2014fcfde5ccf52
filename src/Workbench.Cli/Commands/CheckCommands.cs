using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>check</c> and <c>export</c>, which take anyone's witness file.</summary>
internal static class CheckCommands
{
    private const string FileHelp = "A signal file with claims; - reads standard input.";

    public static Verb Check(Terminal terminal)
    {
        var verb = new Verb("check", "Recompute every claim of a witness from its signal: exit 0 if all hold, 1 if not.", "workbench check witnesses/two-tone/signal.json");
        Argument<string> file = verb.Positional("FILE", FileHelp);
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            Witness witness = Read(parsed.GetRequiredValue(file), terminal);
            (WitnessClaim Claim, string? Fault)[] results = [.. witness.Claims.Select(claim => (claim, witness.Refute(claim)))];
            bool holds = results.All(r => r.Fault is null);
            if (parsed.GetValue(asJson))
            {
                terminal.Out.Write(JsonOutput.Object(json =>
                {
                    json.WriteBoolean("holds", holds);
                    json.Objects("claims", results, r =>
                    {
                        json.WriteString("claim", r.Claim.ToString());
                        json.WriteBoolean("holds", r.Fault is null);
                        json.WriteString("reason", r.Fault);
                    });
                }));
            }
            else
            {
                terminal.Show(results.Aggregate(new Document().Heading($"{witness.Plan}"), (document, r) =>
                    r.Fault is null ? document.Text($"holds: {r.Claim}", Mood.Good) : document.Text($"FAILS: {r.Claim}. In fact {r.Fault}.", Mood.Bad)));
            }

            return holds ? Exit.Yes : Exit.No;
        });
    }

    public static Verb Export(Terminal terminal)
    {
        var verb = new Verb("export", "Print a stand-alone GAP or PARI/GP script that rechecks a witness there.", "workbench export witnesses/two-tone/signal.json --to gp | gp -q");
        Argument<string> file = verb.Positional("FILE", FileHelp);
        Option<string> to = verb.Value("--to", "gap|gp", "The system.", required: true);
        return verb.Does(parsed =>
        {
            string system = ScriptExport.Systems[parsed.Get(to, text => Values.Choice(text, ScriptExport.Systems))];
            terminal.Out.Write(ScriptExport.Write(Read(parsed.GetRequiredValue(file), terminal), system));
            return Exit.Yes;
        });
    }

    private static Witness Read(string path, Terminal terminal)
    {
        string text = TextFile.Read(path, terminal);
        return InputException.At(TextFile.Name(path), () => SignalJson.Read(text, new PlanChoice()) is { Claims.Count: > 0 } witness
            ? witness
            : throw new InputException("the file has no \"claims\", so there is nothing to check"));
    }
}
