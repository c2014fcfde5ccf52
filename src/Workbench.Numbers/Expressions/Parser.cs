namespace Workbench.Numbers;

/// <summary>
/// Evaluates an expression by recursive descent:
/// <code>
/// sum = product {(+|-) product}      product = signed {(*|/) signed}
/// signed = (+|-) signed | power      power = atom [superscript] [^ signed]
/// atom = number | name | name(sum) | (sum) | √atom
/// </code>
/// </summary>
internal sealed class Parser
{
    private readonly Scanner scanner;
    private readonly ulong? n;
    private readonly Action<string>? warn;
    private (string Name, Cyclotomic Value)? variable;
    private int depth;

    private Parser(string text, ulong? n, Action<string>? warn) => (scanner, this.n, this.warn) = (new Scanner(text), n, warn);

    public static Cyclotomic Parse(string text, ulong? n, Action<string>? warn) => text.Length <= Limits.ExpressionLength
        ? new Parser(text, n, warn).Whole()
        : throw new LimitExceededException($"the expression is longer than the limit of {Limits.ExpressionLength} characters. Shorten it.");

    private Cyclotomic Whole()
    {
        Quantity value = Sum();
        scanner.Take(';');
        return scanner.AtEnd ? value.Plain(1) : throw Unexpected("an operator");
    }

    private Quantity Sum()
    {
        int position = scanner.Position;
        Quantity first = Product();
        if (scanner.Peek() is not ('+' or '-'))
        {
            return first;
        }

        List<Quantity> terms = [first];
        while (scanner.Peek() is var sign and ('+' or '-') && scanner.Take(sign))
        {
            terms.Add(sign == '+' ? Product() : Negative(Product()));
        }

        terms.RemoveAll(term => term.Factor.IsZero);
        int piPower = terms.Count == 0 ? 0 : terms[0].PiPower;
        return terms.TrueForAll(term => term.PiPower == piPower)
            ? new(Cyclotomic.Sum(terms.ConvertAll(term => term.Factor)), piPower)
            : throw new ExpressionException(position, "a sum of a multiple of pi and another number is not cyclotomic, and is no exact angle");
    }

    private Quantity Product()
    {
        Quantity first = Signed();
        if (scanner.Peek() is not ('*' or '/'))
        {
            return first;
        }

        // The factors since the last division are kept, to be multiplied together.
        (List<Cyclotomic> factors, int piPower) = ([first.Factor], first.PiPower);
        while (scanner.Peek() is var symbol and ('*' or '/'))
        {
            int position = scanner.Position;
            scanner.Take(symbol);
            Quantity factor = Signed();
            piPower += symbol == '*' ? factor.PiPower : -factor.PiPower;
            if (symbol == '*')
            {
                factors.Add(factor.Factor);
                continue;
            }

            if (factor.Suffixed is { } literal)
            {
                warn?.Invoke($"position {position}: /{literal} was read as /({literal}), a division by i as well; "
                    + $"write /{factor.Digits}*i to multiply by i");
            }

            factors = [Functions.Divide(Cyclotomic.Product(factors), factor.Factor, position)];
        }

        return new(Cyclotomic.Product(factors), piPower);
    }

    private Quantity Signed()
    {
        if (depth++ > Limits.Nesting)
        {
            throw new LimitExceededException(
                $"position {scanner.Position}: the expression nests deeper than the limit of {Limits.Nesting}. Flatten it.");
        }

        Quantity value = scanner.Take('-') ? Negative(Signed()) : scanner.Take('+') ? Signed() : Power();
        depth--;
        return value;
    }

    private static Quantity Negative(Quantity value) => value with { Factor = -value.Factor };

    private Quantity Power()
    {
        int start = scanner.Position;
        Quantity value = Atom();
        if (scanner.Superscript() is { } superscript)
        {
            value = Raise(value, start, superscript, start);
        }

        if (!scanner.Take('^'))
        {
            return value;
        }

        int position = scanner.Position;
        return Raise(value, start, Signed().Plain(position), position);
    }

    private Quantity Raise(Quantity value, int start, Cyclotomic exponent, int position)
    {
        if (value.Suffixed is { } literal)
        {
            warn?.Invoke($"position {start}: {literal}^{exponent} was read as ({literal})^{exponent}; "
                + $"write {value.Digits}*i^{exponent} to raise i alone");
        }

        return new(Functions.Power(value.Plain(start), exponent, position));
    }

    private Quantity Atom()
    {
        int position = scanner.Position;
        char first = scanner.Peek();
        if (char.IsAsciiDigit(first) || first == '.')
        {
            return scanner.Number();
        }

        if (scanner.Take('√'))
        {
            return scanner.Peek() == '√' ? throw Unexpected("'('") : SquareRoot(Atom(), position);
        }

        return char.IsLetter(first) ? Named(scanner.Name(), position)
            : first == '(' ? Parenthesised()
            : throw Unexpected("a number, a name or '('");
    }

    private Quantity SquareRoot(Quantity value, int position)
    {
        if (value.Suffixed is { } literal)
        {
            warn?.Invoke($"position {position}: √{literal} was read as √({literal}), a root of i as well; "
                + $"write √{value.Digits}*i to multiply by i");
        }

        return new(Functions.Named("sqrt")!(value, position));
    }

    private Quantity Named(string name, int position) => name switch
    {
        _ when variable is var (known, value) && known == name => new(value),
        "i" or "j" or "I" or "J" => new(Cyclotomic.I),
        "im" when scanner.Peek() != '(' => new(Cyclotomic.I),
        "pi" or "Pi" or "PI" or "π" => new(1, PiPower: 1),
        "e" or "E" when scanner.Take('^') => new(Functions.Exp(Signed(), position)),
        "E" => new(Functions.RootOfUnity(Parenthesised().Plain(position), position)),
        "ζ" or "zeta" or "ω" when OrderOfZeta(position) is { } order => new(Functions.RootOfUnity(order, position)),
        "z" or "Z" or "ζ" or "zeta" or "ω" => new(Cyclotomic.E(n ?? throw new ExpressionException(position, "z stands for E(N), and no N is given"))),
        "Mod" => Residue(position),
        _ when Functions.Named(name) is { } function => new(function(Parenthesised(), position)),
        _ => throw new ExpressionException(
            position, $"unknown name '{name[..Math.Min(name.Length, 40)]}'; the names include E, i, z, conj, sqrt, exp, cos, sin and pi"),
    };

    // zeta(7), zeta_7, zeta7 or ζ₇.
    private Cyclotomic? OrderOfZeta(int position) => scanner.Subscript() is { } order ? order
        : scanner.Peek() == '(' ? Parenthesised().Plain(position)
        : null;

    private Quantity Residue(int position)
    {
        if (variable is not null || !scanner.Take('(') || scanner.SecondArgument() is not { } modulus
            || Polmod.Identify(modulus, (x, value) => new Parser(modulus, null, null) { variable = (x, value) }.Whole()) is not var (name, order))
        {
            throw new ExpressionException(position, "Mod takes a polynomial and a cyclotomic polynomial, as PARI/GP prints them");
        }

        variable = (name, Cyclotomic.E(order));
        Quantity residue = Sum();
        variable = null;
        return scanner.Take(',') && scanner.Skip(modulus.Length) && scanner.Take(')') ? residue : throw Unexpected("','");
    }

    private Quantity Parenthesised()
    {
        Quantity value = scanner.Take('(') ? Sum() : throw Unexpected("'('");
        return scanner.Take(')') ? value with { Suffixed = null } : throw Unexpected("')'");
    }

    private ExpressionException Unexpected(string expected) => new(scanner.Position, scanner.Peek() switch
    {
        _ when scanner.AtEnd => $"expected {expected}, but the expression ends",
        ',' => $"expected {expected}, found ','; write decimals with a point and no separators",
        var c when char.IsControl(c) || char.IsSurrogate(c) => $"expected {expected}, found U+{(int)c:X4}",
        var c => $"expected {expected}, found '{c}'",
    });
}
