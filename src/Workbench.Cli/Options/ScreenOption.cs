namespace Workbench.Cli;

/// <summary>The value of <c>--screen</c>: a built-in screen's name, or a file with a rule.</summary>
internal static class ScreenOption
{
    public const string Values = "paper|consecutive|pattern|ladder|FILE";

    /// <summary>The options with that screen; unchanged if none is given.</summary>
    public static ReadOptions WithScreen(this ReadOptions options, string? text, Terminal terminal) =>
        text is null ? options : InputException.At("--screen", () => Read(options, text, terminal));

    /// <summary>The screen that the options name.</summary>
    public static IScreen ChosenScreen(this ReadOptions options)
    {
        RunOptions run = options.ToScreen();
        return run.ToScreen();
    }

    /// <summary>Warns of a rule that does not read every lone tone.</summary>
    public static void Vet(this ReadOptions options, ulong n, Terminal terminal)
    {
        if (options.Rule is { } rule && RuleFile.Warning(rule, n) is { } warning)
        {
            terminal.Warn(warning);
        }
    }

    private static ReadOptions Read(ReadOptions options, string text, Terminal terminal)
    {
        bool isName = Enum.GetValues<Screen>().Any(screen => Names.Of(screen).Equals(text.Trim(), StringComparison.OrdinalIgnoreCase));
        bool isPath = text == "-" || text.AsSpan().ContainsAny("./\\") || File.Exists(text);
        return isPath && !isName ? options with { Rule = RuleFile.Read(terminal.Open(text)) } : options with { Screen = Names.Parse<Screen>(text) };
    }
}
