using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace Workbench.Cli;

/// <summary>A command whose help ends with an example. Options are read as text and converted by <see cref="Values"/>.</summary>
internal sealed class Verb(string name, string description, string example) : Command(name, description)
{
    public string Example => example;

    public Option<string> Value(string name, string valueName, string help, bool required = false) =>
        Added(new Option<string>(name) { Description = help, HelpName = valueName, Required = required });

    public Option<string[]> Repeated(string name, string valueName, string help) => Added(new Option<string[]>(name) { Description = help, HelpName = valueName });

    public Option<bool> Flag(string name, string help) => Added(new Option<bool>(name) { Description = help, Arity = ArgumentArity.Zero });

    public Option<bool> Json() => Flag("--json", "Print one JSON object, the same on every run.");

    public Argument<T> Positional<T>(string name, string help, ArgumentArity arity)
    {
        var argument = new Argument<T>(name) { Description = help, Arity = arity };
        Add(argument);
        return argument;
    }

    public Argument<string> Positional(string name, string help) => Positional<string>(name, help, ArgumentArity.ExactlyOne);

    public Verb Does(Func<ParseResult, int> action)
    {
        SetAction(action);
        return this;
    }

    private T Added<T>(T option)
        where T : Option
    {
        Add(option);
        return option;
    }
}

/// <summary>Help, and what is said of a command line that does not parse.</summary>
internal static class Usage
{
    /// <exception cref="InputException">The command line is wrong.</exception>
    public static void Check(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (parsed.Action is HelpWithExample && parsed.UnmatchedTokens.Count == 0)
        {
            return;
        }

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

    private static InputException Unknown(Command command, string typed)
    {
        bool option = typed.StartsWith("--", StringComparison.Ordinal);
        string suggestion = InputException.Suggestion(typed, option ? command.Options.Select(o => o.Name) : command.Subcommands.Select(c => c.Name));
        string what = option ? "unknown option" : command.Subcommands.Count > 0 ? "unknown command" : "unexpected argument";
        return new($"{what} {InputException.Quote(typed)}{(suggestion == "" ? "; see --help" : suggestion)}");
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
