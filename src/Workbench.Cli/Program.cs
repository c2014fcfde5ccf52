using System.CommandLine;
using System.CommandLine.Help;

namespace Workbench.Cli;

/// <summary>Parses a command line, runs its command, and turns every failure into a message and an exit code.</summary>
internal static class Program
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            args = args switch
            {
                ["help", .. var topic] => [.. topic, "--help"],
                [("search" or "witness") and var group, "help", .. var topic] => [group, .. topic, "--help"],
                _ => args,
            };
            Verb root = Commands(terminal, args.Length > 0 ? args[0] : "");
            var plainWords = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
            ParseResult parsed = root.Parse(args.Length > 0 ? args : ["--help"], plainWords);
            Usage.Check(parsed, args);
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
            (int code, string message) = Failures.Explain(failure);
            terminal.Fail(message);
            return code;
        }
    }

    private static int Main(string[] args)
    {
        // Most of a short run is the loading of code. A second core can load the engine while this one parses the command line.
        if (args is ["run", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(RunCommand.Preload) { IsBackground = true }.Start();
        }

        // The explorer's server waits, and has its own way to stop.
        if (args is ["explore", ..])
        {
            return Run(args, Terminal.OfConsole(CancellationToken.None));
        }

        using var interrupts = new Interrupts();
        var terminal = Terminal.OfConsole(interrupts.Token);
        terminal.Progress.Watch();
        int code = Run(args, terminal);
        terminal.Progress.Stop();
        return code;
    }

    // Only the command that was named is built, so that a short run loads nothing else.
    private static Verb Commands(Terminal terminal, string named)
    {
        var root = new Verb(
            "workbench", "Exact verification and research for the certificate-governed CRT sparse FFT of Flouro and Chadwick.", "workbench reproduce")
        {
            new HelpOption { Recursive = true, Action = new Usage.HelpWithExample() },
            new VersionOption(),
        };
        string[] names =
        [
            "reproduce", "run", "tones", "eval", "equal", "check", "export", "witness", "prove", "search", "plan", "experiment",
            "explore",
        ];
        foreach (string name in Array.IndexOf(names, named) < 0 ? names : [named])
        {
            root.Add(name switch
            {
                "reproduce" => ReproduceCommand.Create(terminal),
                "run" => RunCommand.Create(terminal),
                "tones" => TonesCommand.Create(terminal),
                "eval" => NumberCommands.Eval(terminal),
                "equal" => NumberCommands.Equal(terminal),
                "check" => CheckCommand.Create(terminal),
                "export" => ExportCommand.Create(terminal),
                "witness" => WitnessCommand.Create(terminal),
                "prove" => ProveCommand.Create(terminal),
                "search" => SearchCommand.Create(terminal),
                "plan" => PlanCommand.Create(terminal),
                "experiment" => ExperimentCommand.Create(terminal),
                _ => ExploreCommand.Create(terminal),
            });
        }

        return root;
    }
}
