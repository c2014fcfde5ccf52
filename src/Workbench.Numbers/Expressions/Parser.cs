namespace Workbench.Numbers;

/// <summary>
/// Evaluates an expression by recursive descent:
/// <code>
/// sum = product {(+|-) product}      product = signed {(*|/) signed}
/// signed = (+|-) signed | power      power = atom [superscript] [^ signed]
/// atom = number | name | name(sum) | (sum) | √atom
/// </code>
/// In a rule, what depends on the readings is kept as a <see cref="Formula"/>, and the rest is evaluated as ever.
/// </summary>
internal sealed class Parser
{
    private readonly Scanner scanner;
    private readonly ulong? n;
    private readonly Action<string>? warn;
    private (string Name, Cyclotomic Value)? variable;
    private IReadOnlyList<int>? shifts;
    private int depth;

    private Parser(string text, ulong? n, Action<string>? warn) => (scanner, this.n, this.warn) = (new Scanner(text), n, warn);

    public static Cyclotomic Parse(string text, ulong? n, Action<string>? warn) => text.Length <= Limits.ExpressionLength
        ? new Parser(text, n, warn).Whole()
        : throw new LimitExceededException($"the expression is longer than the limit of {Limits.ExpressionLength} characters. Shorten it.");

    public static Formula ParseFormula(string text, IReadOnlyList<int> shifts)
    {
        // No one is listening for warnings, so a spelling with two readings is refused.
        var parser = new Parser(text, null, doubt => throw new ArgumentException(doubt)) { shifts = shifts };
        return parser.ToEnd().AsFormula(1);
    }

    private static Quantity Joined(Operation operation, Quantity left, Quantity right, int position) =>
        Quantity.Of(new(operation, left.AsFormula(position), right.AsFormula(position)));

    private Cyclotomic Whole() => ToEnd().Plain(1);

    private Quantity ToEnd()
    {
        Quantity value = Sum();
        scanner.Take(';');
        return scanner.AtEnd ? value : throw Unexpected("an operator");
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

        if (shifts is not null && terms.Exists(term => term.Open is not null))
        {
            return terms.Aggregate((sum, term) => term.Open is { Operation: Operation.Subtract, Operands: [{ IsZero: true }, var negated] }
                ? Joined(Operation.Subtract, sum, Quantity.Of(negated), position)
                : Joined(Operation.Add, sum, term, position));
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
        Quantity? open = first.Open is null ? null : first;
        while (scanner.Peek() is var symbol and ('*' or '/'))
        {
            int position = scanner.Position;
            scanner.Take(symbol);
            Quantity factor = Signed();
            if (symbol == '/' && factor.Suffixed is { } literal)
            {
                warn?.Invoke($"position {position}: /{literal} was read as /({literal}), a division by i as well; "
                    + $"write /{factor.Digits}*i to multiply by i");
            }

            if (open is not null || factor.Open is not null)
            {
                open ??= new(Cyclotomic.Product(factors), piPower);
                open = Joined(symbol == '*' ? Operation.Multiply : Operation.Divide, open, factor, position);
                continue;
            }

            piPower += symbol == '*' ? factor.PiPower : -factor.PiPower;
            if (symbol == '*')
            {
                factors.Add(factor.Factor);
                continue;
            }

            factors = [Functions.Divide(Cyclotomic.Product(factors), factor.Factor, position)];
        }

        return open ?? new(Cyclotomic.Product(factors), piPower);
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

    private static Quantity Negative(Quantity value) =>
        value.Open is null ? value with { Factor = -value.Factor } : Joined(Operation.Subtract, new(0), value, 0);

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

        if (value.Open is null)
        {
            return new(Functions.Power(value.Plain(start), exponent, position));
        }

        return exponent.AsInteger() is { } whole && BigInteger.Abs(whole) <= Formula.LargestExponent
            ? Quantity.Of(new(Operation.Power, value.Open) { Number = (int)whole })
            : throw new ExpressionException(position, $"a power of the readings must be a whole number, of size at most {Formula.LargestExponent}");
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

        return Call("sqrt", value, position);
    }

    private Quantity Named(string name, int position) => name switch
    {
        _ when variable is var (known, value) && known == name => new(value),
        "z" or "Z" when shifts is not null => Reading(shifts, position),
        "i" or "j" or "I" or "J" => new(Cyclotomic.I),
        "im" when scanner.Peek() != '(' => new(Cyclotomic.I),
        "pi" or "Pi" or "PI" or "π" => new(1, PiPower: 1),
        "e" or "E" when scanner.Take('^') => new(Functions.Exp(Signed(), position)),
        "E" => new(Functions.RootOfUnity(Parenthesised().Plain(position), position)),
        "ζ" or "zeta" or "ω" when OrderOfZeta(position) is { } order => new(Functions.RootOfUnity(order, position)),
        "z" or "Z" or "ζ" or "zeta" or "ω" => new(Cyclotomic.E(n ?? throw new ExpressionException(position, "z stands for E(N), and no N is given"))),
        "Mod" => Residue(position),
        _ when Functions.Named(name) is not null => Call(name, Parenthesised(), position),
        _ when shifts is not null => throw new ExpressionException(
            position, $"unknown name '{name[..Math.Min(name.Length, 40)]}'; a rule has the readings {ReadingNames(shifts)}, and conj, abs, re and im"),
        _ => throw new ExpressionException(
            position, $"unknown name '{name[..Math.Min(name.Length, 40)]}'; the names include E, i, z, conj, sqrt, exp, cos, sin and pi"),
    };

    private static Quantity Call(string name, Quantity argument, int position) => argument.Open is null
        ? new(Functions.Named(name)!(argument, position))
        : Quantity.Of(argument.Open.Under(name) ?? throw new ExpressionException(position, $"{name} cannot take a reading; only conj, abs, re and im can"));

    private static string ReadingNames(IReadOnlyList<int> shifts) => string.Join(", ", shifts.Select(shift => $"z{shift}"));

    private Quantity Reading(IReadOnlyList<int> listed, int position) => scanner.Subscript() switch
    {
        { } shift when listed.Any(known => known == shift) => Quantity.Of(new(Operation.Reading) { Number = (int)shift }),
        var shift => throw new ExpressionException(
            position, $"z{shift} is no reading; a reading is named by its shift, so they are {ReadingNames(listed)}"),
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
        '|' => $"expected {expected}, found '|'; write abs(x) for |x|",
        ',' => $"expected {expected}, found ','; write decimals with a point and no separators",
        var c when char.IsControl(c) || char.IsSurrogate(c) => $"expected {expected}, found U+{(int)c:X4}",
        var c => $"expected {expected}, found '{c}'",
    });
}
