namespace Workbench.Research;

/// <summary>A prime field on machine words in Montgomery form, with the row operations and resultants that the searches need.</summary>
internal sealed class WordField
{
    private const int Points = 64;

    private readonly Montgomery modulus;
    private readonly ulong root;
    private readonly ulong[] integers;
    private readonly ulong[] inverses;

    public WordField(PrimeField field)
    {
        modulus = field.Q < long.MaxValue
            ? new((ulong)field.Q)
            : throw new LimitExceededException("N is too large for a prime field on words. Use fewer stages.");
        root = modulus.Scale((ulong)field.Root);
        integers = [.. Enumerable.Range(0, Points).Select(n => modulus.Scale((ulong)n))];
        inverses = [0, .. Enumerable.Range(1, Points - 1).Select(n => modulus.Scale(Modular.Inverse((ulong)n, modulus.Q)))];
    }

    public ulong Integer(int n) => integers[n];

    public ulong Add(ulong a, ulong b) => modulus.Add(a, b);

    public ulong Multiply(ulong a, ulong b) => modulus.Multiply(a, b);

    public ulong Negate(ulong a) => modulus.Subtract(0, a);

    public ulong Inverse(ulong a) => Power(a, modulus.Q - 2);

    /// <summary>Adds a multiple of one row to another.</summary>
    public void AddMultiple(Span<ulong> row, ReadOnlySpan<ulong> other, ulong factor)
    {
        Montgomery q = modulus;
        for (int i = 0; i < row.Length; i++)
        {
            row[i] = q.Add(row[i], q.Multiply(other[i], factor));
        }
    }

    /// <summary>Adds factor·table[j·step] at each j, going round the table.</summary>
    public void AddStrided(Span<ulong> row, ReadOnlySpan<ulong> table, int step, ulong factor)
    {
        Montgomery q = modulus;
        for (int j = 0, at = 0; j < row.Length; j++)
        {
            row[j] = q.Add(row[j], q.Multiply(table[at], factor));
            at += step - table.Length;
            at += (at >> 31) & table.Length;
        }
    }

    /// <summary>Divides each entry by its own nonzero divisor, with one inverse in all (Montgomery 1987).</summary>
    public void DivideAll(Span<ulong> row, ReadOnlySpan<ulong> divisors, Span<ulong> spare)
    {
        (Montgomery q, ulong product) = (modulus, Integer(1));
        for (int j = 0; j < row.Length; j++)
        {
            (spare[j], product) = (q.Multiply(row[j], product), q.Multiply(product, divisors[j]));
        }

        ulong inverse = Inverse(product);
        for (int j = row.Length - 1; j >= 0; j--)
        {
            (row[j], inverse) = (q.Multiply(spare[j], inverse), q.Multiply(inverse, divisors[j]));
        }
    }

    /// <summary>ab − cd.</summary>
    public ulong Cross(ulong a, ulong b, ulong c, ulong d) => modulus.Subtract(Multiply(a, b), Multiply(c, d));

    /// <summary>The image of ω^exponent.</summary>
    public ulong Root(ulong exponent) => Power(root, exponent);

    public ulong Power(ulong a, ulong exponent)
    {
        ulong power = Integer(1);
        for (ulong square = a; exponent != 0; exponent >>= 1, square = Multiply(square, square))
        {
            power = (exponent & 1) == 0 ? power : Multiply(power, square);
        }

        return power;
    }

    /// <summary>A quadratic at a small integer.</summary>
    public ulong Evaluate(ulong[] quadratic, int t) =>
        Add(Multiply(Add(Multiply(quadratic[2], integers[t]), quadratic[1]), integers[t]), quadratic[0]);

    /// <summary>ab − cd for quadratics.</summary>
    public void CrossDifference(
        ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, ReadOnlySpan<ulong> c, ReadOnlySpan<ulong> d, Span<ulong> result)
    {
        result.Clear();
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++)
            {
                result[i + j] = Add(result[i + j], Cross(a[i], b[j], c[i], d[j]));
            }
        }
    }

    /// <summary>The resultant, up to sign, of two binary forms of one degree: the determinant of their Bézout matrix.</summary>
    public ulong Resultant(ReadOnlySpan<ulong> f, ReadOnlySpan<ulong> g)
    {
        int n = f.Length - 1;
        Span<ulong> bezout = stackalloc ulong[n * n];
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                bezout[(i * n) + j] = Add(Cross(f[j + 1], g[i], f[i], g[j + 1]), i > 0 && j + 1 < n ? bezout[((i - 1) * n) + j + 1] : 0);
            }
        }

        return Determinant(bezout, n);
    }

    /// <summary>
    /// A multiple of the resultant of three conics, by Sylvester's formula: a common zero is also a zero of the
    /// derivatives of their Jacobian, so those six quadratic forms are dependent.
    /// </summary>
    public ulong ResultantOfConics(ulong[][][] conics)
    {
        static int Monomial(int i, int j) => i == j ? i : 2 + i + j;
        ulong Gradient(int conic, int i, int j) => Add(conics[conic][i][j], conics[conic][j][i]);
        Span<ulong> forms = stackalloc ulong[36];
        for (int n = 0; n < 27; n++)
        {
            (int a, int b, int c) = (n / 9, n / 3 % 3, n % 3);
            Accumulate(ref forms[(6 * a) + Monomial(b, c)], conics[a][b][c]);
            ulong jacobian = 0; // The coefficient of x_a·x_b·x_c, in that order.
            for (int i = 0; i < 3; i++)
            {
                (int j, int k) = ((i + 1) % 3, (i + 2) % 3);
                ulong minor = Cross(Gradient(1, j, b), Gradient(2, k, c), Gradient(1, k, b), Gradient(2, j, c));
                Accumulate(ref jacobian, Multiply(Gradient(0, i, a), minor));
            }

            Accumulate(ref forms[(6 * (3 + a)) + Monomial(b, c)], jacobian);
            Accumulate(ref forms[(6 * (3 + b)) + Monomial(a, c)], jacobian);
            Accumulate(ref forms[(6 * (3 + c)) + Monomial(a, b)], jacobian);
        }

        return Determinant(forms, 6);
    }

    /// <summary>
    /// Whether two forms of degree d, given by their values at 0, …, d, share no root, infinity included, once the
    /// first is divided by a power of a polynomial that is known to divide it.
    /// </summary>
    public bool HaveNoCommonRoot(ulong[] first, ulong[] second, ulong[] factor, int power)
    {
        Span<ulong> a = Interpolate(first), b = Interpolate(second);
        if ((a.Length < first.Length && b.Length < second.Length) || (power > 0 && (factor[^1] == 0 || a.IsEmpty)))
        {
            return false;
        }

        for (int i = 0; i < power; i++)
        {
            a = DivideExactly(a, factor);
        }

        // Euclid's algorithm, scaling in place of dividing.
        while (!b.IsEmpty)
        {
            while (a.Length >= b.Length)
            {
                (ulong lead, int shift) = (a[^1], a.Length - b.Length);
                for (int i = 0; i < a.Length; i++)
                {
                    a[i] = Cross(a[i], b[^1], i < shift ? 0 : b[i - shift], lead);
                }

                a = a.TrimEnd(0UL);
            }

            Span<ulong> remainder = a;
            a = b;
            b = remainder;
        }

        return a.Length == 1;
    }

    private void Accumulate(ref ulong sum, ulong term) => sum = Add(sum, term);

    // Long division in place, which leaves the quotient above the remainder.
    private Span<ulong> DivideExactly(Span<ulong> a, ulong[] divisor)
    {
        int degree = divisor.Length - 1;
        ulong inverse = Inverse(divisor[degree]);
        for (int i = a.Length - 1; i >= degree; i--)
        {
            a[i] = Multiply(a[i], inverse);
            for (int j = 0; j < degree; j++)
            {
                a[i - degree + j] = modulus.Subtract(a[i - degree + j], Multiply(a[i], divisor[j]));
            }
        }

        return a[..degree].ContainsAnyExcept(0UL) ? throw new InvalidOperationException("a known factor does not divide its resultant") : a[degree..];
    }

    // Newton's divided differences, and then his form multiplied out, both in place.
    private Span<ulong> Interpolate(ulong[] c)
    {
        for (int gap = 1; gap < c.Length; gap++)
        {
            for (int i = c.Length - 1; i >= gap; i--)
            {
                c[i] = Multiply(modulus.Subtract(c[i], c[i - 1]), inverses[gap]);
            }
        }

        for (int node = c.Length - 2; node >= 0; node--)
        {
            for (int i = node; i < c.Length - 1; i++)
            {
                c[i] = modulus.Subtract(c[i], Multiply(c[i + 1], integers[node]));
            }
        }

        return c.AsSpan().TrimEnd(0UL);
    }

    // Laplace's expansion with every minor of the leading rows kept: no division, and n·2^(n−1) products.
    private ulong Determinant(ReadOnlySpan<ulong> matrix, int n)
    {
        Span<ulong> minors = stackalloc ulong[1 << n];
        minors[0] = Integer(1);
        for (int columns = 1; columns < minors.Length; columns++)
        {
            int row = int.PopCount(columns) - 1;
            for (int rest = columns; rest != 0; rest &= rest - 1)
            {
                int j = int.TrailingZeroCount(rest);
                minors[columns] = modulus.Subtract(Multiply(matrix[(row * n) + j], minors[columns ^ (1 << j)]), minors[columns]);
            }
        }

        return minors[^1];
    }
}
