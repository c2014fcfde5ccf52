namespace Workbench.Research;

/// <summary>
/// The readings of two tones with the coefficients 1 and x, as polynomials mod q in x and in its conjugate y. The entry [i, j] is the
/// coefficient of x^i·y^j.
/// </summary>
internal sealed class PairRing(RuleImage image, ulong first, ulong second) : FormulaRing<ulong[,]>
{
    private readonly WordField words = image.Field;
    private readonly ulong[,] one = { { image.Field.One } };

    protected override ulong[,] One => one;

    /// <summary>True proves that no complex x makes the two tones emit g. The label must be free of conj and abs.</summary>
    /// <remarks>
    /// The label's equation is a polynomial P(x), and its conjugate one in y. If both keep their degree mod q, a solution has an
    /// image there. It has none if the conditions generate all of F_q[x, y] modulo those two.
    /// </remarks>
    public bool Excludes(ulong g)
    {
        (ulong[] inX, ulong[] inY) = (LabelEquation(g, conjugated: false), LabelEquation(g, conjugated: true));
        if (inX[^1] == 0 || inY[^1] == 0)
        {
            return false;
        }

        int degree = inX.Length - 1;
        IEnumerable<ulong[]> multiples =
            from equation in image.Equations
            let condition = Difference(equation.Left, equation.Right)
            from monomial in Enumerable.Range(0, degree * degree)
            select Remainder(condition, monomial / degree, monomial % degree, inX, inY);
        return words.Kernel(multiples, degree * degree).Length == 0;
    }

    /// <summary>The coefficients of above − ω^g·below, from the constant term up.</summary>
    public ulong[] LabelEquation(ulong g, bool conjugated)
    {
        (ulong[,] above, ulong[,] below) = Evaluate(image.Label!, conjugated);
        ulong[,] difference = Add(above, Multiply(below, new[,] { { image.Phasor(g, 1).Side(conjugated) } }), subtracts: true);
        var coefficients = new ulong[difference.Length];
        Buffer.BlockCopy(difference, 0, coefficients, 0, sizeof(ulong) * coefficients.Length);
        return coefficients;
    }

    protected override ulong[,] Constant(Cyclotomic value, bool conjugated) => new[,] { { image.Of(value).Side(conjugated) } };

    protected override ulong[,] Reading(int shift, bool conjugated)
    {
        (ulong a, ulong b) = (image.Phasor(first, shift).Side(conjugated), image.Phasor(second, shift).Side(conjugated));
        return conjugated ? new[,] { { a, b } } : new[,] { { a }, { b } };
    }

    protected override ulong[,] Add(ulong[,] a, ulong[,] b, bool subtracts)
    {
        var sum = new ulong[Math.Max(a.GetLength(0), b.GetLength(0)), Math.Max(a.GetLength(1), b.GetLength(1))];
        AddMultiple(sum, a, words.One, 0, 0);
        AddMultiple(sum, b, subtracts ? words.Negate(words.One) : words.One, 0, 0);
        return sum;
    }

    protected override ulong[,] Multiply(ulong[,] a, ulong[,] b)
    {
        if (a == one || b == one)
        {
            return a == one ? b : a;
        }

        var product = new ulong[a.GetLength(0) + b.GetLength(0) - 1, a.GetLength(1) + b.GetLength(1) - 1];
        for (int i = 0; i < a.GetLength(0); i++)
        {
            for (int j = 0; j < a.GetLength(1); j++)
            {
                AddMultiple(product, b, a[i, j], i, j);
            }
        }

        return product;
    }

    // Adds factor·x^right·y^up times a polynomial.
    private void AddMultiple(ulong[,] sum, ulong[,] term, ulong factor, int right, int up)
    {
        for (int i = 0; i < term.GetLength(0); i++)
        {
            for (int j = 0; j < term.GetLength(1); j++)
            {
                sum[i + right, j + up] = words.Add(sum[i + right, j + up], words.Multiply(term[i, j], factor));
            }
        }
    }

    // The remainder of x^right·y^up times a polynomial, up to a nonzero factor, as a row.
    private ulong[] Remainder(ulong[,] polynomial, int right, int up, ulong[] inX, ulong[] inY)
    {
        int degree = inX.Length - 1;
        (int width, int height) = (Math.Max(polynomial.GetLength(0) + right, degree), Math.Max(polynomial.GetLength(1) + up, degree));
        var moved = new ulong[width, height];
        AddMultiple(moved, polynomial, words.One, right, up);

        // First each power of y is reduced mod P(x), and then each power of x mod the conjugate of P.
        var lines = new ulong[height][];
        for (int j = 0; j < height; j++)
        {
            lines[j] = [.. Enumerable.Range(0, width).Select(i => moved[i, j])];
            words.Divide(lines[j], inX);
        }

        var row = new ulong[degree * degree];
        for (int i = 0; i < degree; i++)
        {
            ulong[] inPowersOfY = Array.ConvertAll(lines, line => line[i]);
            words.Divide(inPowersOfY, inY).CopyTo(row.AsSpan(i * degree));
        }

        return row;
    }
}
