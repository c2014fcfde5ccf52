using System.CommandLine;
using System.CommandLine.Help;

namespace Workbench.Cli;

/// <summary>The exit codes, which scripts rely on.</summary>
internal static class Exit
{
    public const int Yes = 0, No = 1, BadInput = 2, CannotTell = 3, Interrupted = 130;
}

/// <summary>Parses a command line, runs its command, and turns every failure into a message and an exit code.</summary>
internal static class Program
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            Verb root = Commands(terminal, args.Length > 0 ? args[0] : "");
            ParseResult parsed = root.Parse(args.Length > 0 ? args : ["--help"], new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
            Usage.Check(parsed);
            int code = parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
            terminal.Out.Flush();
            return code;
        }
        catch (Exception failure)
        {
            (int code, string message) = Explain(failure);
            terminal.Fail(message);
            return code;
        }
    }

    /// <summary>The exit code and the message for a failure. The libraries report bad input as a plain <see cref="ArgumentException"/>.</summary>
    public static (int Code, string Message) Explain(Exception failure) => failure switch
    {
        InputException or ExpressionException or IOException or UnauthorizedAccessException => (Exit.BadInput, failure.Message),
        _ when failure.GetType() == typeof(ArgumentException) => (Exit.BadInput, failure.Message),
        LimitExceededException or SolverMissingException => (Exit.CannotTell, failure.Message),
        OutOfMemoryException => (Exit.CannotTell, "memory ran out. Allow the process more, or use a smaller input."),
        OperationCanceledException => (Exit.Interrupted, "interrupted"),
        _ => (Exit.CannotTell, $"internal error ({failure.GetType().Name}): {failure.Message}"),
    };

    private static int Main(string[] args)
    {
        // Most of a short run is the loading of code. A second core can load the engine while this one parses the command line.
        if (args is ["run", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(RunCommand.Preload) { IsBackground = true }.Start();
        }

        return Run(args, Terminal.OfConsole());
    }

    // Only the command that was named is built, so that a short run loads nothing else.
    private static Verb Commands(Terminal terminal, string named)
    {
        var root = new Verb("workbench", "Exact verification and research for the certificate-governed CRT sparse FFT of Flouro and Chadwick.", "workbench reproduce")
        {
            new HelpOption { Recursive = true, Action = new Usage.HelpWithExample() },
            new VersionOption(),
        };
        string[] names = ["reproduce", "run", "eval", "equal", "check", "export", "witness", "prove", "search", "plan", "experiment", "explore"];
        foreach (string name in Array.IndexOf(names, named) < 0 ? names : [named])
        {
            root.Add(name switch
            {
                "reproduce" => ReproduceCommand.Create(terminal),
                "run" => RunCommand.Create(terminal),
                "eval" => NumberCommands.Eval(terminal),
                "equal" => NumberCommands.Equal(terminal),
                "check" => CheckCommands.Check(terminal),
                "export" => CheckCommands.Export(terminal),
                "witness" => WitnessCommand.Create(terminal),
                "prove" => ProveCommand.Create(terminal),
                "search" => SearchCommand.Create(terminal),
                "plan" => PlanCommand.Create(terminal),
                "experiment" => ExperimentCommand.Create(terminal),
                _ => ExplorerServer.Create(terminal),
            });
        }

        return root;
    }
}
