using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>prove</c>: SMT-LIB obligations through Z3, or Coq files.</summary>
internal sealed class ProveCommand(Verb verb, Terminal terminal)
{
    private readonly Argument<string[]> files = verb.Positional<string[]>(
        "FILE", "SMT-LIB obligations, or Coq files (default: the built-in ones of proofs/).", ArgumentArity.ZeroOrMore);

    private readonly Option<bool> formal = verb.Flag("--formal", "Check Coq files: exit 1 if one fails, or rests on an axiom or Admitted.");
    private readonly Option<bool> isLong = verb.Flag("--long", FormalCheck.LongHelp);
    private readonly Option<string> timeout = verb.Value("--timeout", "SECONDS", "The time for each file (default 60, or 600 for Coq).");
    private readonly Option<bool> asJson = verb.Json();

    public static Verb Create(Terminal terminal)
    {
        var verb = new Verb(
            "prove", "Run SMT-LIB obligations through Z3: exit 0 if each gives the status that it states.", "workbench prove proofs/bezout.smt2");
        return verb.Does(new ProveCommand(verb, terminal).Run);
    }

    private static TimeSpan Seconds(string text) => TextValues.Real(text) is var seconds and > 0 and < 1e6
        ? TimeSpan.FromSeconds(seconds)
        : throw new InputException("the time must be between 0 and 10^6 seconds");

    private int Run(ParseResult parsed)
    {
        string[] paths = Wildcards.Expand(parsed.GetValue(files) ?? []);
        if (Array.Find(paths, path => !File.Exists(path) && Ledger.Find(path).Count > 0) is { } claim)
        {
            throw new InputException($"prove takes files; for that claim, use: workbench reproduce {UserText.Quote(claim)} --formal");
        }

        if (parsed.GetValue(formal) || parsed.GetValue(isLong))
        {
            CoqDevelopment ours = parsed.GetValue(isLong) ? CoqDevelopment.WithLongProofs : CoqDevelopment.BuiltIn;
            var check = new FormalCheck(terminal, ours, parsed.Get(timeout, Seconds, CoqDevelopment.DefaultTimeout));
            return check.Run(paths, parsed.GetValue(asJson));
        }

        TimeSpan allowed = parsed.Get(timeout, Seconds, Obligation.DefaultTimeout);
        Solved[] results = paths.Length > 0
            ? [.. paths.Select(path => Solve(path, allowed))]
            : [.. Obligation.BuiltIn.Select(obligation => Solve(obligation, allowed))];
        if (parsed.GetValue(asJson))
        {
            terminal.Print(JsonOutput.Document(json => json.WriteObjects("obligations", results, result =>
            {
                json.WriteString("id", result.Obligation.Id);
                json.WriteString("expected", Names.Of(result.Obligation.Expected));
                json.WriteString("result", Names.Of(result.Reply.Answer));
                json.WriteString("reason", result.Reply.Reason);
            })));
        }
        else
        {
            terminal.Show(new Document().Table(["obligation", "expected", "result", ""], results.Select(result => result.Row)));
        }

        if (results.Any(result => !result.IsUnknown && !result.Agrees))
        {
            return Exit.No;
        }

        return Array.Find(results, result => result.IsUnknown) is not var (unknown, reply)
            ? Exit.Yes
            : throw new LimitExceededException(
                $"{unknown.Id}: {reply.Reason}.{(reply.TimedOut ? " Allow it longer with --timeout." : "")}");
    }

    private Solved Solve(string path, TimeSpan allowed)
    {
        InputFile file = terminal.Open(path);
        string text = Path.GetExtension(path) != ".v" ? file.ReadText() : throw new InputException($"{file.Name}: a Coq file needs --formal");
        return InputException.At(file.Name, () => Solve(new Obligation(Path.GetFileNameWithoutExtension(path), text), allowed));
    }

    private Solved Solve(Obligation obligation, TimeSpan allowed)
    {
        SolverReply reply = obligation.Solve(allowed);
        terminal.Cancellation.ThrowIfCancellationRequested();
        return new(obligation, reply);
    }

    private sealed record Solved(Obligation Obligation, SolverReply Reply)
    {
        public bool Agrees => Reply.Answer == Obligation.Expected;

        public bool IsUnknown => Reply.Answer == Answer.Unknown;

        public Row Row => new(
            Agrees ? Mood.Good : Mood.Bad,
            UserText.Printable(Obligation.Id),
            Names.Of(Obligation.Expected),
            Names.Of(Reply.Answer),
            Agrees ? "ok" : IsUnknown ? "CANNOT TELL" : "FAILS");
    }
}
