using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Workbench.Numbers.Primitives;

/// <summary>
/// A <see cref="PrimeField"/> on machine words, for inner loops. A word holds its residue times 2^64, as
/// <see cref="Montgomery"/>'s product needs it, so only 0 stands for itself. Every member that takes words refuses
/// those that would overflow its sums or products, with an <see cref="ArgumentException"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WordField
{
    private readonly Montgomery words;
    private readonly ulong order;
    private readonly ulong root;

    // A product with this scales a plain residue.
    private readonly ulong scale;

    /// <summary>Takes a field onto words.</summary>
    /// <exception cref="LimitExceededException">Its prime is not below 2^63.</exception>
    public WordField(PrimeField field)
    {
        ArgumentNullException.ThrowIfNull(field);
        if (field.Q >= long.MaxValue)
        {
            throw new LimitExceededException("N is too large for a prime field on words. Use fewer stages.");
        }

        words = new Montgomery((ulong)field.Q);
        scale = words.Scale(words.One);
        order = field.Order;
        root = From((ulong)field.Root);
    }

    /// <summary>The word for 1.</summary>
    public ulong One => words.One;

    /// <summary>The same arithmetic with no guards.</summary>
    internal Montgomery Words => words;

    /// <summary>The word for a whole number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong From(ulong number) => words.Times(number, scale);

    /// <summary>a + b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Add(ulong a, ulong b) => words.Add(a, b);

    /// <summary>a − b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Subtract(ulong a, ulong b) => words.Subtract(a, b);

    /// <summary>a·b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(ulong a, ulong b) => words.Multiply(a, b);

    /// <summary>a^exponent.</summary>
    public ulong Power(ulong a, ulong exponent) => words.Power(Checked(a), exponent);

    /// <summary>1/a.</summary>
    /// <exception cref="DivideByZeroException">It is zero.</exception>
    public ulong Inverse(ulong a) =>
        a != 0 ? words.Inverse(Checked(a)) : throw new DivideByZeroException("Division by a zero residue.");

    /// <summary>The image of ζ_M^e, where M is the field's order.</summary>
    public ulong Root(ulong e) => words.Power(root, e);

    /// <summary>The images of ζ_m^0, …, ζ_m^(m − 1).</summary>
    /// <exception cref="ArgumentException">m does not divide the field's order.</exception>
    public ulong[] Roots(int m)
    {
        if (m < 1 || order % (ulong)m != 0)
        {
            throw new ArgumentException($"{m} does not divide the field's order {order}");
        }

        ulong step = Root(order / (ulong)m);
        var roots = new ulong[m];
        roots[0] = One;
        for (int e = 1; e < m; e++)
        {
            roots[e] = words.Times(roots[e - 1], step);
        }

        return roots;
    }

    /// <summary>A basis of the x with rows·x = 0. The rows are used up, and the last may never be asked for.</summary>
    /// <exception cref="ArgumentException">A row has not <paramref name="width"/> entries.</exception>
    public ulong[][] Kernel(IEnumerable<ulong[]> rows, int width)
    {
        ArgumentNullException.ThrowIfNull(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(width);

        // A square's worth of equations nearly always leaves only 0, so the elimination is tried after each that many.
        List<ulong[]> equations = [];
        int taken = 0;
        foreach (ulong[] row in rows)
        {
            RequireRow(row, width);
            equations.Add(row);
            if (width == 0 || (++taken % width == 0 && Eliminate(equations, width).Rank == width))
            {
                return [];
            }
        }

        return Eliminate(equations, width).Kernel();
    }

    /// <summary>
    /// Long division of polynomials in place, with their constant terms first. The remainder comes out times a power of
    /// the divisor's lead, which depends on the lengths alone. If that lead is 1, the quotient is left above it.
    /// </summary>
    /// <returns>The start of <paramref name="a"/>, which holds the remainder.</returns>
    /// <exception cref="ArgumentException">The divisor's last coefficient is zero.</exception>
    public Span<ulong> Divide(Span<ulong> a, ReadOnlySpan<ulong> divisor)
    {
        RequireReduced(a);
        RequireReduced(divisor);
        return divisor is [.., not 0]
            ? new FieldPolynomials<Montgomery, ulong>(words).Divide(a, divisor)
            : throw new ArgumentException("the last coefficient of a divisor must not be zero");
    }

    /// <summary>Whether two polynomials, with their constant terms first, share no factor. Both are used up.</summary>
    public bool AreCoprime(Span<ulong> a, Span<ulong> b)
    {
        RequireReduced(a);
        RequireReduced(b);
        return new FieldPolynomials<Montgomery, ulong>(words).Gcd(a, b).Length == 1;
    }

    // Leaves only the rows that have a pivot.
    private FieldEchelon<Montgomery, ulong> Eliminate(List<ulong[]> equations, int width)
    {
        var echelon = new FieldEchelon<Montgomery, ulong>(words, [.. equations], width);
        equations.RemoveAll(row => !row.AsSpan().ContainsAnyExcept(0UL));
        return echelon;
    }

    private void RequireRow(ulong[] row, int width)
    {
        if (row?.Length != width)
        {
            throw new ArgumentException($"every row must have {width} entries");
        }

        RequireReduced(row);
    }

    private void RequireReduced(ReadOnlySpan<ulong> residues)
    {
        foreach (ulong residue in residues)
        {
            Checked(residue);
        }
    }

    private ulong Checked(ulong a) => a < words.Q ? a : throw Montgomery.Unreduced();
}
