using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>eval</c> and <c>equal</c>.</summary>
internal static class NumberCommands
{
    private const string Grammar = "Integers, decimals, + - * / ^, E(n), i, z, conj, sqrt, exp, cos, sin and pi; - reads standard input.";
    private const int LongestOnAScreen = 4000;

    public static Verb Eval(Terminal terminal)
    {
        var verb = new Verb(
            "eval", "Evaluate an expression exactly, with correctly rounded decimals.", "workbench eval \"(1+E(7))^3/sqrt(2)\" --digits 30");
        Argument<string> expression = verb.Positional("EXPR", Grammar);
        Option<string> n = verb.Value("--n", "N", "The order of z, and of the power basis.");
        Option<string> digits = verb.Value("--digits", "D", "Decimal places (default 20).");
        Option<string> basis = verb.Value("--basis", "sparse|power", "With power, also the remainder mod the cyclotomic polynomial.");
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            ulong? order = parsed.Get<ulong?>(n, text => TextValues.Positive(text));
            bool expands = parsed.Get(basis, text => TextValues.Choice(text, "sparse", "power")) == "power";
            Cyclotomic value = Read(parsed, expression, order, terminal);
            PowerBasis? expanded = !expands ? null : order is { } m ? PowerBasis.From(value, m) : PowerBasis.From(value);
            (string Re, string Im) parts = value.ToDecimal(parsed.Get(digits, TextValues.Small, 20));
            terminal.Print(parsed.GetValue(asJson) ? Json(value, parts, expanded) : Text(value, parts, expanded, terminal.IsRich));
            return Exit.Yes;
        });
    }

    public static Verb Equal(Terminal terminal)
    {
        var verb = new Verb(
            "equal", "Decide whether two expressions are equal: exit 0 if so, 1 if not.", "workbench equal \"sqrt(5)\" \"1+2*E(5)+2*E(5)^4\"");
        Argument<string> left = verb.Positional("A", Grammar), right = verb.Positional("B", "Another expression.");
        Option<string> n = verb.Value("--n", "N", "The order of z.");
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            ulong? order = parsed.Get<ulong?>(n, text => TextValues.Positive(text));
            bool equal = Read(parsed, left, order, terminal) == Read(parsed, right, order, terminal);
            string answer = equal ? "equal\n" : "different\n";
            terminal.Print(parsed.GetValue(asJson) ? JsonOutput.Document(json => json.WriteBoolean("equal", equal)) : answer);
            return equal ? Exit.Yes : Exit.No;
        });
    }

    private static Cyclotomic Read(ParseResult parsed, Argument<string> argument, ulong? order, Terminal terminal)
    {
        string text = parsed.GetRequiredValue(argument);
        text = text == "-" ? terminal.Open(text).ReadText() : text;
        return InputException.At(argument.Name, () => Cyclotomic.Read(text, order, warning => terminal.Warn($"{argument.Name}: {warning}")));
    }

    private static IEnumerable<string> Coefficients(PowerBasis expanded) =>
        expanded.Coefficients.Select(c => c.Denominator.IsOne ? $"{c.Numerator}" : $"{c.Numerator}/{c.Denominator}");

    private static string Json(Cyclotomic value, (string Re, string Im) parts, PowerBasis? expanded) => JsonOutput.Document(json =>
    {
        json.WriteString("value", value.ToString());
        json.WriteString("re", parts.Re);
        json.WriteString("im", parts.Im);
        if (expanded is not null)
        {
            json.WriteNumber("order", expanded.Order);
            json.WriteStrings("coefficients", Coefficients(expanded));
        }
    });

    // A value that goes to a pipe or a file is the result itself, and stays whole.
    private static string Text(Cyclotomic value, (string Re, string Im) parts, PowerBasis? expanded, bool onAScreen)
    {
        string Fitted(string text) => onAScreen && text.Length > LongestOnAScreen
            ? $"{text[..(LongestOnAScreen / 4)]}... ({text.Length} characters; --json or a pipe has them all)"
            : text;
        string lines = $"{Fitted(value.ToString())}\n~ {parts.Re} {(parts.Im[0] == '-' ? '-' : '+')} {parts.Im.TrimStart('-')}i\n";
        return expanded is null
            ? lines
            : $"{lines}in the power basis of order {expanded.Order}, constant term first: [{Fitted(string.Join(", ", Coefficients(expanded)))}]\n";
    }
}
