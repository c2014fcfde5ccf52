namespace Workbench.Numbers;

/// <summary>The functions of an expression, under the names that GAP, PARI/GP, Sage and SymPy give them.</summary>
internal static class Functions
{
    /// <summary>The one name by which we know a function that has several.</summary>
    public static string UsualName(string name) => name.ToLowerInvariant() switch
    {
        "conjugate" or "complexconjugate" => "conj",
        "real" or "realpart" => "re",
        "imag" or "imaginarypart" => "im",
        "er" => "sqrt",
        "cotan" => "cot",
        var usual => usual,
    };

    /// <summary>The function of that name, which takes its argument and its position; null if there is none.</summary>
    public static Func<Quantity, int, Cyclotomic>? Named(string name) => UsualName(name) switch
    {
        "conj" => (x, at) => x.Plain(at).Conjugate(),
        "re" => (x, at) => x.Plain(at).Real,
        "im" => (x, at) => x.Plain(at).Imaginary,
        "sqrt" => (x, at) => Root(x.Plain(at), 2, at),
        "abs" => (x, at) => Radicals.TurnedToReal(x.Plain(at)) ?? Root(x.Plain(at).MagnitudeSquared, 2, at),
        "exp" => Exp,
        "cos" => Cos,
        "sin" => Sin,
        "tan" => (x, at) => Divide(Sin(x, at), Cos(x, at), at),
        "cot" => (x, at) => Divide(Cos(x, at), Sin(x, at), at),
        "sec" => (x, at) => Divide(1, Cos(x, at), at),
        "csc" => (x, at) => Divide(1, Sin(x, at), at),
        _ => null,
    };

    public static Cyclotomic Exp(Quantity x, int position) => (x with { Factor = x.Factor / Cyclotomic.I }).AsTurn()
        ?? throw new ExpressionException(position, "exp is cyclotomic only at a rational multiple of I*pi");

    public static Cyclotomic Divide(Cyclotomic a, Cyclotomic b, int position) =>
        b.IsZero ? throw new ExpressionException(position, "division by an exact zero") : a / b;

    /// <summary>The principal value of a rational power.</summary>
    public static Cyclotomic Power(Cyclotomic value, Cyclotomic exponent, int position)
    {
        Rationals.Rational power = exponent.AsRational() ?? throw new ExpressionException(position, "an exponent must be rational");
        return value.IsZero && power.Numerator.Sign < 0
            ? throw new ExpressionException(position, "division by an exact zero: a negative power of 0")
            : Root(value, power.Denominator, position).Pow(power.Numerator);
    }

    /// <summary>E(n).</summary>
    public static Cyclotomic RootOfUnity(Cyclotomic order, int position) => order.AsInteger() switch
    {
        null or { Sign: <= 0 } => throw new ExpressionException(position, "the order n of E(n) must be a positive integer"),
        { } large when large > ulong.MaxValue => throw new LimitExceededException(
            $"position {position}: the order of this root is past the limit of 2^64 - 1. Use a smaller order."),
        { } fitting => Cyclotomic.E((ulong)fitting),
    };

    private static Cyclotomic Root(Cyclotomic value, BigInteger degree, int position) =>
        (degree == 2 ? Radicals.SquareRootOf(value) : Radicals.Root(value, degree))
        ?? throw new ExpressionException(position, "no cyclotomic value was found for this root");

    private static Cyclotomic Cos(Quantity x, int position) => Angle(x, position).Real;

    private static Cyclotomic Sin(Quantity x, int position) => Angle(x, position).Imaginary;

    private static Cyclotomic Angle(Quantity x, int position) =>
        x.AsTurn() ?? throw new ExpressionException(position, "an angle must be a rational multiple of pi");
}
