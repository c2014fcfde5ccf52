namespace Workbench.Numbers;

/// <summary>
/// Evaluates an expression by recursive descent:
/// <code>
/// sum = product {(+|-) product}      product = signed {(*|/) signed}
/// signed = (+|-) signed | power      power = atom [^ signed]
/// atom = number | name | name(sum) | (sum)
/// </code>
/// </summary>
internal sealed class Parser
{
    private readonly Scanner scanner;
    private readonly ulong? n;
    private int depth;

    private Parser(string text, ulong? n) => (scanner, this.n) = (new Scanner(text), n);

    public static Cyclotomic Parse(string text, ulong? n)
    {
        if (text.Length > Limits.ExpressionLength)
        {
            throw new LimitExceededException($"the expression is longer than the limit of {Limits.ExpressionLength} characters. Shorten it.");
        }

        var parser = new Parser(text, n);
        Cyclotomic value = parser.Sum();
        parser.scanner.Take(';');
        return parser.scanner.AtEnd ? value : throw parser.Unexpected("an operator");
    }

    private Cyclotomic Sum()
    {
        List<Cyclotomic> terms = [Product()];
        while (scanner.Peek() is var sign and ('+' or '-') && scanner.Take(sign))
        {
            terms.Add(sign == '+' ? Product() : -Product());
        }

        return Cyclotomic.Sum(terms);
    }

    private Cyclotomic Product()
    {
        Cyclotomic value = Signed();
        while (scanner.Peek() is var symbol and ('*' or '/'))
        {
            int position = scanner.Position;
            scanner.Take(symbol);
            Cyclotomic factor = Signed();
            value = symbol == '*' ? value * factor
                : factor.IsZero ? throw new ExpressionException(position, "division by an exact zero")
                : value / factor;
        }

        return value;
    }

    private Cyclotomic Signed()
    {
        if (depth++ > Limits.Nesting)
        {
            throw new LimitExceededException($"position {scanner.Position}: the expression nests deeper than the limit of {Limits.Nesting}. Flatten it.");
        }

        Cyclotomic value = scanner.Take('-') ? -Signed() : scanner.Take('+') ? Signed() : Power();
        depth--;
        return value;
    }

    private Cyclotomic Power()
    {
        Cyclotomic value = Atom();
        if (!scanner.Take('^'))
        {
            return value;
        }

        int position = scanner.Position;
        BigInteger exponent = Signed().AsInteger() ?? throw new ExpressionException(position, "an exponent must be an integer");
        return value.IsZero && exponent.Sign < 0
            ? throw new ExpressionException(position, "division by an exact zero: a negative power of 0")
            : value.Pow(exponent);
    }

    private Cyclotomic Atom()
    {
        char first = scanner.Peek();
        if (char.IsAsciiDigit(first) || first == '.')
        {
            return scanner.Number();
        }

        if (!char.IsLetter(first))
        {
            return first == '(' ? Parenthesised() : throw Unexpected("a number, a name or '('");
        }

        int position = scanner.Position;
        return scanner.Name() switch
        {
            "i" or "j" or "I" or "J" => Cyclotomic.I,
            "E" => Root(position, Parenthesised()),
            "ζ" or "zeta" when scanner.Peek() == '(' => Root(position, Parenthesised()),
            "ζ" or "zeta" when scanner.Take('_') => Root(position, scanner.Number()),
            "z" or "Z" or "ζ" or "zeta" or "ω" => Cyclotomic.E(n ?? throw new ExpressionException(position, "z stands for E(N), and no N is given")),
            "conj" or "Conj" or "CONJ" or "ComplexConjugate" => Parenthesised().Conjugate(),
            "sqrt" or "Sqrt" or "SQRT" or "ER" => Parenthesised() is var x && x.AsRational() is not null
                ? Cyclotomic.Sqrt(x)
                : throw new ExpressionException(position, "sqrt takes a rational"),
            var name => throw new ExpressionException(position, $"unknown name '{name[..Math.Min(name.Length, 40)]}'; the names are E, i, j, z, conj and sqrt"),
        };
    }

    private static Cyclotomic Root(int position, Cyclotomic order) => order.AsInteger() switch
    {
        null or { Sign: <= 0 } => throw new ExpressionException(position, "the order n of E(n) must be a positive integer"),
        { } large when large > ulong.MaxValue => throw new LimitExceededException(
            $"position {position}: the order of this root is past the limit of 2^64 - 1. Use a smaller order."),
        { } fitting => Cyclotomic.E((ulong)fitting),
    };

    private Cyclotomic Parenthesised()
    {
        Cyclotomic value = scanner.Take('(') ? Sum() : throw Unexpected("'('");
        return scanner.Take(')') ? value : throw Unexpected("')'");
    }

    private ExpressionException Unexpected(string expected) => new(scanner.Position, scanner.Peek() switch
    {
        _ when scanner.AtEnd => $"expected {expected}, but the expression ends",
        ',' => $"expected {expected}, found ','; write decimals with a point and no separators",
        var c when char.IsControl(c) || char.IsSurrogate(c) => $"expected {expected}, found U+{(int)c:X4}",
        var c => $"expected {expected}, found '{c}'",
    });
}
