namespace Workbench.Research;

/// <summary>
/// Runs a script through Z3: as a library where that loads, and otherwise as the program z3. The variable WORKBENCH_Z3
/// names a program to run instead of either.
/// </summary>
internal static class Solver
{
    /// <exception cref="ArgumentException">Z3 finds fault with the script.</exception>
    /// <exception cref="ProverMissingException">There is no Z3.</exception>
    public static SolverReply Solve(SmtScript script, TimeSpan timeout)
    {
        // Z3's own :timeout can hang in version 4.8.12, so the clock is kept here.
        string? program = Environment.GetEnvironmentVariable("WORKBENCH_Z3");
        bool inProcess = program is null && Z3Library.Loads;
        ProgramOutput? output = inProcess
            ? Z3Library.Evaluate(script.Text, timeout)
            : ProgramOutput.Of(program ?? "z3", ["-in"], script.Text, timeout, Obligation.WithoutZ3);
        if (output is null)
        {
            return new(Answer.Unknown, FormattableString.Invariant($"Z3 gave no answer within {timeout.TotalSeconds} s"), TimedOut: true);
        }

        SolverReply reply = Interpret(script, output);

        // For a moment at the start of a search, Ctrl+C goes to Z3, which then only gives up.
        bool interrupted = inProcess && !script.SetsLimits && reply.Reason is { } reason
            && (reason.EndsWith("canceled", StringComparison.Ordinal) || reason.Contains("keyboard", StringComparison.Ordinal));
        return interrupted ? throw new OperationCanceledException() : reply;
    }

    private static SolverReply Interpret(SmtScript script, ProgramOutput output)
    {
        string[] lines = output.Text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        lines = [.. lines.Where(line => line != "success")];
        int mark = Array.FindIndex(lines, line => line.Trim('"') == script.Mark);
        string[] replies = mark < 0 ? [] : [.. lines.Skip(mark + 1).Where(line => line.Trim('"') != script.Mark).Take(2)];
        if (Array.Find(lines, line => line.StartsWith("(error", StringComparison.Ordinal) || line == "unsupported") is { } fault)
        {
            // A resource limit that the script set can stop a command before the question is reached.
            return script.SetsLimits && (fault.Contains("canceled", StringComparison.Ordinal) || fault.Contains("limit", StringComparison.Ordinal))
                ? new(Answer.Unknown, $"Z3 stopped at the script's own limit: {fault}")
                : throw new ArgumentException(fault == "unsupported" ? Unsupported(output) : $"Z3 says {fault}");
        }

        return replies switch
        {
            _ when output.ExitCode != 0 => new(Answer.Unknown, $"Z3 failed with exit code {output.ExitCode}"),
            ["sat", ..] => new(Answer.Sat),
            ["unsat", ..] => new(Answer.Unsat),
            ["unknown", var reason] => new(Answer.Unknown, $"Z3 answers unknown: {reason.Replace("(:reason-unknown", "", StringComparison.Ordinal)[..^1].Trim(' ', '"')}"),
            _ when script.ExitsEarly => throw new ArgumentException("the script exits before its (check-sat)"),
            _ => new(Answer.Unknown, "Z3 ended without an answer"),
        };
    }

    // Z3 names the command in a comment, such as "; asert line: 1 position: 30".
    private static string Unsupported(ProgramOutput output)
    {
        string? detail = $"{output.Text}\n{output.Errors}".Split('\n').FirstOrDefault(line => line.StartsWith("; ", StringComparison.Ordinal));
        return $"Z3 says unsupported, and would skip a command: {detail?[2..] ?? "check the spelling of each"}";
    }
}
