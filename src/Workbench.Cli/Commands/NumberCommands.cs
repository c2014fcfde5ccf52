using System.CommandLine;

namespace Workbench.Cli;

/// <summary><c>eval</c> and <c>equal</c>.</summary>
internal static class NumberCommands
{
    private const string Grammar = "Integers, decimals, + - * / ^, E(n), i, z, conj and sqrt; - reads standard input.";

    public static Verb Eval(Terminal terminal)
    {
        var verb = new Verb("eval", "Evaluate an expression exactly, with correctly rounded decimals.", "workbench eval \"(1+E(7))^3/sqrt(2)\" --digits 30");
        Argument<string> expression = verb.Positional("EXPR", Grammar);
        Option<string> n = verb.Value("--n", "N", "The order of z, and of the power basis.");
        Option<string> digits = verb.Value("--digits", "D", "Decimal places (default 20).");
        Option<string> basis = verb.Value("--basis", "sparse|power", "With power, also the remainder mod the cyclotomic polynomial.");
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            ulong? order = parsed.Get<ulong?>(n, text => Values.Positive(text));
            Cyclotomic value = Read(parsed, expression, order, terminal);
            PowerBasis? expanded = parsed.Get(basis, text => Values.Choice(text, ["sparse", "power"])) == 0 ? null : order is { } m ? PowerBasis.From(value, m) : PowerBasis.From(value);
            (string re, string im) = value.ToDecimal(parsed.Get(digits, Values.Int, 20));
            IEnumerable<string> coefficients = expanded?.Coefficients.Select(c => Printer.Rational(c.Numerator, c.Denominator)) ?? [];
            terminal.Out.Write(parsed.GetValue(asJson)
                ? JsonOutput.Object(json =>
                {
                    json.WriteString("value", value.ToString());
                    json.WriteString("re", re);
                    json.WriteString("im", im);
                    if (expanded is not null)
                    {
                        json.WriteNumber("order", expanded.Order);
                        json.Strings("coefficients", coefficients);
                    }
                })
                : $"{value}\n~ {re} {(im[0] == '-' ? '-' : '+')} {im.TrimStart('-')}i\n"
                    + (expanded is null ? "" : $"in the power basis of order {expanded.Order}, constant term first: [{string.Join(", ", coefficients)}]\n"));
            return Exit.Yes;
        });
    }

    public static Verb Equal(Terminal terminal)
    {
        var verb = new Verb("equal", "Decide whether two expressions are equal: exit 0 if so, 1 if not.", "workbench equal \"sqrt(5)\" \"1+2*E(5)+2*E(5)^4\"");
        Argument<string> left = verb.Positional("A", Grammar), right = verb.Positional("B", "Another expression.");
        Option<string> n = verb.Value("--n", "N", "The order of z.");
        Option<bool> asJson = verb.Json();
        return verb.Does(parsed =>
        {
            ulong? order = parsed.Get<ulong?>(n, text => Values.Positive(text));
            bool equal = Read(parsed, left, order, terminal) == Read(parsed, right, order, terminal);
            terminal.Out.Write(parsed.GetValue(asJson) ? JsonOutput.Object(json => json.WriteBoolean("equal", equal)) : equal ? "equal\n" : "different\n");
            return equal ? Exit.Yes : Exit.No;
        });
    }

    private static Cyclotomic Read(ParseResult parsed, Argument<string> argument, ulong? order, Terminal terminal)
    {
        string text = parsed.GetRequiredValue(argument);
        return InputException.At(argument.Name, () => Cyclotomic.Parse(text == "-" ? TextFile.Read(text, terminal) : text, order));
    }
}
