using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>prove</c>: SMT-LIB obligations through Z3.</summary>
internal static class ProveCommand
{
    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb("prove", "Run SMT-LIB obligations through Z3: exit 0 if each gives the status that it states.", "workbench prove proofs/bezout.smt2");
        Argument<string[]> files = verb.Positional<string[]>("FILE", "Obligations (default: the built-in ones of proofs/).", ArgumentArity.ZeroOrMore);
        Option<string> timeout = verb.Value("--timeout", "SECONDS", "The time for each obligation (default 60).");
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            TimeSpan allowed = parsed.Get(timeout, text => Values.Real(text) is var s and > 0 and < 1e6 ? TimeSpan.FromSeconds(s) : throw new InputException("the time must be between 0 and 10^6 seconds"), Solver.DefaultTimeout);
            (Obligation Obligation, Answer Answer)[] results = parsed.GetValue(files) is { Length: > 0 } paths
                ? [.. paths.Select(path => Solve(path, TextFile.Read(path, terminal), allowed))]
                : [.. Obligation.BuiltIn.Select(obligation => (obligation, obligation.Solve(allowed)))];
            if (parsed.GetValue(asJson))
            {
                terminal.Out.Write(JsonOutput.Object(json => json.Objects("obligations", results, r =>
                {
                    json.WriteString("id", r.Obligation.Id);
                    json.WriteString("expected", Names.Answers[(int)r.Obligation.Expected]);
                    json.WriteString("result", Names.Answers[(int)r.Answer]);
                })));
            }
            else
            {
                terminal.Show(new Document().Table(["obligation", "expected", "result", ""], results.Select(r => new Line(
                    r.Answer == r.Obligation.Expected ? Mood.Good : Mood.Bad,
                    Terminal.Printable(r.Obligation.Id),
                    Names.Answers[(int)r.Obligation.Expected],
                    Names.Answers[(int)r.Answer],
                    r.Answer == r.Obligation.Expected ? "ok" : r.Answer == Answer.Unknown ? "CANNOT TELL" : "FAILS"))));
            }

            return results.Any(r => r.Answer != Answer.Unknown && r.Answer != r.Obligation.Expected) ? Exit.No
                : results.Any(r => r.Answer == Answer.Unknown) ? throw new LimitExceededException($"Z3 gave no answer within {allowed.TotalSeconds} s. Allow it longer with --timeout.")
                : Exit.Yes;
        });
    }

    private static (Obligation, Answer) Solve(string path, string text, TimeSpan allowed) => InputException.At(TextFile.Name(path), () =>
    {
        var obligation = new Obligation(Path.GetFileNameWithoutExtension(path), text);
        return (obligation, obligation.Solve(allowed));
    });
}
