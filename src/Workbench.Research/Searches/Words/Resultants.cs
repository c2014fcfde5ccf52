namespace Workbench.Research;

/// <summary>Resultants of binary forms and of conics over a prime field, for proofs/resultants.md.</summary>
internal static class Resultants
{
    /// <summary>A quadratic at a point, by Horner's rule.</summary>
    public static ulong Evaluate(this WordField field, ulong[] quadratic, ulong t)
    {
        ulong linear = field.Add(field.Multiply(quadratic[2], t), quadratic[1]);
        return field.Add(field.Multiply(linear, t), quadratic[0]);
    }

    /// <summary>ab − cd for quadratics.</summary>
    public static void CrossDifference(
        this WordField field, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, ReadOnlySpan<ulong> c, ReadOnlySpan<ulong> d, Span<ulong> result)
    {
        result.Clear();
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++)
            {
                result[i + j] = field.Add(result[i + j], field.Cross(a[i], b[j], c[i], d[j]));
            }
        }
    }

    /// <summary>The resultant, up to sign, of two binary forms of one degree: the determinant of their Bézout matrix.</summary>
    public static ulong Resultant(this WordField field, ReadOnlySpan<ulong> f, ReadOnlySpan<ulong> g)
    {
        int n = f.Length - 1;
        Span<ulong> bezout = stackalloc ulong[n * n];
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                bezout[(i * n) + j] = field.Add(field.Cross(f[j + 1], g[i], f[i], g[j + 1]), i > 0 && j + 1 < n ? bezout[((i - 1) * n) + j + 1] : 0);
            }
        }

        return field.Determinant(bezout, n);
    }

    /// <summary>
    /// A multiple of the resultant of three conics, by Sylvester's formula: a common zero is also a zero of the
    /// derivatives of their Jacobian, so those six quadratic forms are dependent.
    /// </summary>
    public static ulong ResultantOfConics(this WordField field, ulong[][][] conics)
    {
        static int Monomial(int i, int j) => i == j ? i : 2 + i + j;
        ulong Gradient(int conic, int i, int j) => field.Add(conics[conic][i][j], conics[conic][j][i]);
        Span<ulong> forms = stackalloc ulong[36];
        for (int n = 0; n < 27; n++)
        {
            (int a, int b, int c) = (n / 9, n / 3 % 3, n % 3);
            field.Accumulate(ref forms[(6 * a) + Monomial(b, c)], conics[a][b][c]);
            ulong jacobian = 0; // The coefficient of x_a·x_b·x_c, in that order.
            for (int i = 0; i < 3; i++)
            {
                (int j, int k) = ((i + 1) % 3, (i + 2) % 3);
                ulong minor = field.Cross(Gradient(1, j, b), Gradient(2, k, c), Gradient(1, k, b), Gradient(2, j, c));
                field.Accumulate(ref jacobian, field.Multiply(Gradient(0, i, a), minor));
            }

            field.Accumulate(ref forms[(6 * (3 + a)) + Monomial(b, c)], jacobian);
            field.Accumulate(ref forms[(6 * (3 + b)) + Monomial(a, c)], jacobian);
            field.Accumulate(ref forms[(6 * (3 + c)) + Monomial(a, b)], jacobian);
        }

        return field.Determinant(forms, 6);
    }

    private static void Accumulate(this WordField field, ref ulong sum, ulong term) => sum = field.Add(sum, term);

    // Laplace's expansion with every minor of the leading rows kept, in n·2^(n−1) products: 32 at n = 4, and 192 at
    // n = 6. Elimination would need an inverse for each pivot, and one inverse alone is about 60 products.
    private static ulong Determinant(this WordField field, ReadOnlySpan<ulong> matrix, int n)
    {
        Span<ulong> minors = stackalloc ulong[1 << n];
        minors[0] = field.One;
        for (int columns = 1; columns < minors.Length; columns++)
        {
            int row = int.PopCount(columns) - 1;
            for (int rest = columns; rest != 0; rest &= rest - 1)
            {
                int j = int.TrailingZeroCount(rest);
                minors[columns] = field.Subtract(field.Multiply(matrix[(row * n) + j], minors[columns ^ (1 << j)]), minors[columns]);
            }
        }

        return minors[^1];
    }
}
