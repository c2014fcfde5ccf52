using System.Globalization;
using System.Text;

namespace Workbench.Numbers;

/// <summary>Reads the tokens of an expression, in the spellings that word processors and other systems give them.</summary>
internal sealed class Scanner(string text)
{
    public const char End = '\uffff';

    private const int MostDigits = Limits.CoefficientBits / 3;

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹", Subscripts = "₀₁₂₃₄₅₆₇₈₉";

    private int index;

    /// <summary>The place of the next token, counting from 1.</summary>
    public int Position
    {
        get
        {
            Peek();
            return index + 1;
        }
    }

    public bool AtEnd => Position > text.Length;

    // The character under the cursor. GAP breaks long lines anywhere, even in a number, with a backslash.
    private char Current
    {
        get
        {
            while (index + 1 < text.Length && text[index] == '\\' && text[index + 1] is '\r' or '\n')
            {
                index += text.AsSpan(index + 1).StartsWith("\r\n") ? 3 : 2;
            }

            return index >= text.Length ? End : text[index] switch
            {
                '−' or '–' or '‐' or '‑' => '-',
                '×' or '·' or '⋅' => '*',
                var c => c,
            };
        }
    }

    /// <summary>The first character of the next token; <c>**</c> shows as <c>^</c>.</summary>
    public char Peek()
    {
        while (char.IsWhiteSpace(Current) || Current is '\u200b' or '\ufeff')
        {
            index++;
        }

        return text.AsSpan(index).StartsWith("**") ? '^' : Current;
    }

    public bool Take(char symbol)
    {
        if (Peek() != symbol)
        {
            return false;
        }

        index += symbol == '^' && Current == '*' ? 2 : 1;
        return true;
    }

    public string Name() => Run(char.IsLetter);

    /// <summary>An exact decimal, with an optional exponent and an optional imaginary suffix.</summary>
    public Quantity Number()
    {
        int start = Position;
        string whole = Run(char.IsAsciiDigit);
        string fraction = TakeAdjacent(".") ? Run(char.IsAsciiDigit) : "";
        if (whole.Length + fraction.Length == 0)
        {
            throw new ExpressionException(start, "a number needs a digit");
        }

        BigInteger digits = Integer(whole + fraction), exponent = Exponent() - fraction.Length;
        BigInteger scale = digits.IsZero ? 1
            : BigInteger.Abs(exponent) <= MostDigits ? BigInteger.Pow(10, (int)BigInteger.Abs(exponent))
            : throw Limits.TooManyBits();
        Cyclotomic value = exponent.Sign < 0 ? Cyclotomic.Fraction(digits, scale) : digits * scale;
        if (!TakeAdjacent("ijIJ"))
        {
            return new(value);
        }

        // Julia writes 2im.
        _ = text[index - 1] == 'i' && TakeAdjacent("m");
        return new(value * Cyclotomic.I, Suffixed: text[(start - 1)..index]);
    }

    /// <summary>The order that follows a name directly, as in zeta7, zeta_7, ζ_{7} or ζ₇; null if none does.</summary>
    public BigInteger? Subscript()
    {
        int before = index;
        bool braced = TakeAdjacent("_") && TakeAdjacent("{");
        string digits = Run(char.IsAsciiDigit) is { Length: > 0 } plain ? plain : Raised(Subscripts);
        if (digits == "" || (braced && !TakeAdjacent("}")))
        {
            index = before;
            return null;
        }

        return Integer(digits);
    }

    /// <summary>An exponent such as ² or ⁻¹; null if none follows directly.</summary>
    public BigInteger? Superscript()
    {
        int before = index;
        bool negative = TakeAdjacent("⁻");
        if (Raised(Superscripts) is { Length: > 0 } digits)
        {
            return negative ? -Integer(digits) : Integer(digits);
        }

        index = before;
        return null;
    }

    /// <summary>Just inside a call of two arguments, the text of the second. The cursor stays.</summary>
    public string? SecondArgument()
    {
        (int comma, int depth) = (-1, 0);
        for (int at = index; at < text.Length; at++)
        {
            depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            comma = depth == 0 && comma < 0 && text[at] == ',' ? at : comma;
            if (depth < 0)
            {
                return comma < 0 ? null : text[(comma + 1)..at];
            }
        }

        return null;
    }

    /// <summary>Passes over characters, and says whether the text goes on.</summary>
    public bool Skip(int count) => (index += count) < text.Length;

    private static BigInteger Integer(string digits) =>
        digits.Length <= MostDigits ? BigInteger.Parse(digits, CultureInfo.InvariantCulture) : throw Limits.TooManyBits();

    private BigInteger Exponent()
    {
        // PARI/GP prints 1.5 E-5, and Julia a single as 1.5f-5.
        int before = index;
        if (TakeAdjacent("eEf") || (TakeAdjacent(" ") && TakeAdjacent("eE")))
        {
            bool negative = !TakeAdjacent("+") && TakeAdjacent("-");
            if (Run(char.IsAsciiDigit) is { Length: > 0 } digits)
            {
                return negative ? -Integer(digits) : Integer(digits);
            }
        }

        index = before;
        return 0;
    }

    // A run of raised or lowered digits, as plain ones.
    private string Raised(string digits) => digits.Contains(Current, StringComparison.Ordinal)
        ? string.Concat(Run(digits.Contains).Select(digit => digits.IndexOf(digit, StringComparison.Ordinal)))
        : "";

    private bool TakeAdjacent(string symbols)
    {
        bool found = symbols.Contains(Current, StringComparison.Ordinal);
        index += found ? 1 : 0;
        return found;
    }

    private string Run(Func<char, bool> belongs)
    {
        var run = new StringBuilder();
        for (; belongs(Current); index++)
        {
            run.Append(Current);
        }

        return run.ToString();
    }
}
