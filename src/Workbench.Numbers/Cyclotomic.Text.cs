using System.Diagnostics.CodeAnalysis;

namespace Workbench.Numbers;

// Reading and printing. No culture has any effect on either.
public sealed partial class Cyclotomic : ISpanParsable<Cyclotomic>
{
    /// <summary>Reads an expression such as <c>(1+2i)/3*E(7)^-2</c>; see docs/formats.md.</summary>
    /// <param name="text">The expression.</param>
    /// <param name="n">The order of the root that <c>z</c> stands for, if any.</param>
    /// <exception cref="ExpressionException">The text is malformed, or its value undefined.</exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The other overload takes a span, so a string still chooses this one.")]
    public static Cyclotomic Parse(string text, ulong? n = null) => Parser.Parse(text, n, null);

    /// <summary>Reads an expression. The provider is not used.</summary>
    /// <exception cref="ExpressionException">The text is malformed, or its value undefined.</exception>
    public static Cyclotomic Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => Parser.Parse(s.ToString(), null, null);

    /// <summary>Parses an expression, and says how it read any part that a person might take otherwise, such as <c>3/4i</c>.</summary>
    /// <param name="text">The expression.</param>
    /// <param name="n">The order of the root that <c>z</c> stands for, if any.</param>
    /// <param name="warn">Told each warning.</param>
    /// <exception cref="ExpressionException">The text is malformed, or its value undefined.</exception>
    public static Cyclotomic Read(string text, ulong? n, Action<string>? warn) => Parser.Parse(text, n, warn);

    /// <summary>Reads an expression; false if it is malformed, undefined or past a limit. The provider is not used.</summary>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out Cyclotomic result)
    {
        try
        {
            result = s is null ? null : Parse(s);
        }
        catch (Exception e) when (e is ExpressionException or LimitExceededException)
        {
            result = null;
        }

        return result is not null;
    }

    /// <inheritdoc cref="TryParse(string?, IFormatProvider?, out Cyclotomic)"/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, [MaybeNullWhen(false)] out Cyclotomic result) =>
        TryParse(s.ToString(), provider, out result);

    // As a public overload, this would make Parse(text, null) ambiguous.
    static Cyclotomic IParsable<Cyclotomic>.Parse(string s, IFormatProvider? provider) => Parse(s);

    /// <summary>The exact value in integers, <c>E(n)</c> and operators, which this library and GAP both read.</summary>
    public override string ToString() => Printer.Print(Simplified());
}
