using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace Workbench.Cli;

/// <summary>Help, and what is said of a command line that does not parse.</summary>
internal static class Usage
{
    /// <exception cref="InputException">The command line is wrong.</exception>
    public static void Check(ParseResult parsed, string[] args)
    {
        Command command = parsed.CommandResult.Command;
        if (parsed.Action is HelpWithExample && parsed.UnmatchedTokens.Count == 0)
        {
            return;
        }

        RequireValues(command, args);
        RequireSpaces(command, args);

        // An argument may begin with a minus sign, so a mistyped option can land in an argument's place.
        foreach (Token token in parsed.CommandResult.Tokens)
        {
            if (token.Type == TokenType.Argument && token.Value is ['-', '-', >= 'a' and <= 'z', >= 'a' and <= 'z', ..] && !token.Value.Contains('('))
            {
                throw Unknown(command, token.Value);
            }
        }

        if (parsed.UnmatchedTokens.Count > 0)
        {
            throw Unknown(command, parsed.UnmatchedTokens[0]);
        }

        if (parsed.Errors.Count > 0)
        {
            throw new InputException($"{parsed.Errors[0].Message} For example: {((Verb)command).Example}");
        }
    }

    // The parser would take the next option for a value that was forgotten.
    private static void RequireValues(Command command, string[] args)
    {
        for (int i = 0; i < args.Length && args[i] != "--"; i++)
        {
            foreach (Option option in command.Options)
            {
                string? value = args[i] == option.Name || option.Aliases.Contains(args[i]) ? (i + 1 < args.Length ? args[i + 1] : "")
                    : args[i] == option.Name + "=" ? ""
                    : null;
                if (option.Arity.MaximumNumberOfValues > 0 && value is "" or "--" or "-h" or "-?" or ['-', '-', >= 'a' and <= 'z', ..])
                {
                    throw new InputException($"{option.Name} needs a value: {option.Name} {option.HelpName}");
                }
            }
        }
    }

    // The parser would take -k3 for the name of a file.
    private static void RequireSpaces(Command command, string[] args)
    {
        foreach (string word in args.TakeWhile(word => word != "--"))
        {
            bool isLetterAndNumber = word is ['-', _, >= '0' and <= '9', ..];
            bool beginsWithOption = isLetterAndNumber && command.Options.Any(one => one.Aliases.Contains(word[..2]));
            if (beginsWithOption && !File.Exists(word))
            {
                throw new InputException($"put a space between an option and its value: {word[..2]} {word[2..]}");
            }
        }
    }

    private static InputException Unknown(Command command, string typed)
    {
        string quoted = UserText.Quote(typed);
        if (typed.StartsWith("--", StringComparison.Ordinal))
        {
            // Any short word is within two letters of --k, which says nothing of what was meant.
            string[] options = [.. command.Options.Select(option => option.Name)];
            IEnumerable<string> likely = options.Where(name => name.Length > 3 || typed.Length == 3);
            string all = options.Length == 0 ? "; see --help" : $"; the options are {string.Join(", ", options)}";
            return new($"unknown option {quoted}{UserText.Suggestion(typed, likely, all)}");
        }

        string[] commands = [.. command.Subcommands.Select(inner => inner.Name)];
        return commands.Length > 0
            ? new($"unknown command {quoted}{UserText.Suggestion(typed, commands, $"; the commands are {string.Join(", ", commands)}")}")
            : new($"unexpected argument {quoted}. For example: {((Verb)command).Example}");
    }

    /// <summary>The standard help, and then the command's example.</summary>
    public sealed class HelpWithExample : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            int code = new HelpAction().Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.WriteLine($"Example:\n  {((Verb)parseResult.CommandResult.Command).Example}");
            return code;
        }
    }
}
