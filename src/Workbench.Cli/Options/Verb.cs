using System.CommandLine;

namespace Workbench.Cli;

/// <summary>A command whose help ends with an example. Options are read as text, and converted by <see cref="TextValues"/>.</summary>
internal sealed class Verb(string name, string description, string example) : Command(name, description)
{
    public string Example => example;

    public Option<string> Value(string name, string valueName, string help, bool required = false) =>
        Added(new Option<string>(name, Spellings(name)) { Description = help, HelpName = valueName, Required = required });

    public Option<string[]> Repeated(string name, string valueName, string help) =>
        Added(new Option<string[]>(name) { Description = help, HelpName = valueName });

    public Option<bool> Flag(string name, string help) => Added(new Option<bool>(name) { Description = help, Arity = ArgumentArity.Zero });

    public Option<bool> Json() => Flag("--json", "Print one JSON object, the same on every run.");

    public Option<string> Stage() => Value("--stage", "P", "The stage prime.", required: true);

    public Option<string> Columns() => Value(
        "--columns", "NAME,...", "What a table's columns hold, in order: n, t, f, value, re, im, mag, rad, deg, or - to skip one.");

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

    private static string[] Spellings(string name) => name switch
    {
        "--k" => ["-k"],
        "--n" => ["-n", "-N"],
        "--out" => ["-o"],
        _ => [],
    };

    private T Added<T>(T option)
        where T : Option
    {
        Add(option);
        return option;
    }
}

/// <summary>Converts an option's text, with its name before any message.</summary>
internal static class OptionValues
{
    /// <summary>An option's converted value, or the fallback where it is absent.</summary>
    public static T Get<T>(this ParseResult parsed, Option<string> option, Func<string, T> convert, T fallback) =>
        parsed.GetValue(option) is { } text ? InputException.At(option.Name, () => convert(text)) : fallback;

    /// <summary>An option's converted value, or the type's default where it is absent, as a required one never is.</summary>
    public static T Get<T>(this ParseResult parsed, Option<string> option, Func<string, T> convert) =>
        parsed.Get<T>(option, convert, default!);

    /// <summary>An option's list of items, or null where it is absent.</summary>
    public static T[]? GetList<T>(this ParseResult parsed, Option<string> option, Func<string, T> item) =>
        parsed.Get<T[]?>(option, text => TextValues.List(text, item));

    public static bool Has(this ParseResult parsed, Option<string> option) => parsed.GetValue(option) is not null;
}
