using System.Collections.Concurrent;

namespace Workbench.Numbers;

/// <summary>Exact polynomial products, by number-theoretic transforms modulo enough primes to fix every coefficient.</summary>
internal static class Convolution
{
    private const int PrimeBits = 61;
    private const int MaxLog = 24;

    private static readonly List<ulong> Moduli = [];
    private static readonly ConcurrentDictionary<int, ulong[]> FirstPrimeTwiddles = new();

    public static Polynomial Multiply(Polynomial a, Polynomial b)
    {
        if (a.Length == 0 || b.Length == 0)
        {
            return default;
        }

        int length = a.Length + b.Length - 1;
        long bits = a.Bits + b.Bits + int.Log2(Math.Min(a.Length, b.Length)) + 2;
        DenseRing.Afford(bits, length / 2);
        var residues = new ulong[(bits + PrimeBits - 1) / PrimeBits][];
        for (int j = 0; j < residues.Length; j++)
        {
            residues[j] = Multiply(a, b, j, (int)BitOperations.RoundUpToPowerOf2((uint)length));
        }

        if (residues.Length > 1)
        {
            return Recombine(residues, length);
        }

        ulong q = Modulus(0);
        var product = new long[length];
        for (int i = 0; i < length; i++)
        {
            product[i] = (long)(residues[0][i] > q / 2 ? residues[0][i] - q : residues[0][i]);
        }

        return Polynomial.Of(product);
    }

    // The Chinese remainder theorem, to the representative nearest zero.
    private static Polynomial Recombine(ulong[][] residues, int length)
    {
        ulong[] moduli = [.. Enumerable.Range(0, residues.Length).Select(Modulus)];
        BigInteger all = moduli.Aggregate(BigInteger.One, (product, q) => product * q), half = all / 2;
        BigInteger[] basis = [.. moduli.Select(q => all / q * Modular.Inverse(Modular.Reduce(all / q, q), q))];
        var coefficients = new BigInteger[length];
        Parallel.For(0, length, i =>
        {
            BigInteger sum = half;
            for (int j = 0; j < basis.Length; j++)
            {
                sum += basis[j] * residues[j][i];
            }

            coefficients[i] = (sum % all) - half;
        });
        return Polynomial.Of(coefficients);
    }

    // The primes above 2^61 that are 1 mod 2^24.
    private static ulong Modulus(int index)
    {
        lock (Moduli)
        {
            for (ulong q = Moduli.Count == 0 ? (1UL << PrimeBits) + 1 : Moduli[^1]; Moduli.Count <= index;)
            {
                if (Primes.IsPrime(q += 1 << MaxLog))
                {
                    Moduli.Add(q);
                }
            }

            return Moduli[index];
        }
    }

    private static ulong[] Multiply(Polynomial a, Polynomial b, int prime, int size)
    {
        var field = new Montgomery(Modulus(prime));
        ulong[] twiddles = prime == 0 ? FirstPrimeTwiddles.GetOrAdd(size, s => Twiddles(field, s)) : Twiddles(field, size);
        ulong[] x = Forward(a, field, twiddles), y = a.SameAs(b) ? x : Forward(b, field, twiddles);
        ulong scale = field.Scale(field.Scale(Modular.Inverse((ulong)size, field.Q)));
        for (int i = 0; i < size; i++)
        {
            x[i] = field.Multiply(field.Multiply(x[i], y[i]), scale);
        }

        // Transforming again with the same roots gives the inverse transform in reverse.
        for (int half = 1; half < size; half *= 2)
        {
            Butterflies(x, half, field, twiddles, twiddleFirst: true);
        }

        x.AsSpan(1).Reverse();
        return x;
    }

    // Decimation in frequency: the output is in bit-reversed order, as the second transform wants it.
    private static ulong[] Forward(Polynomial a, Montgomery field, ulong[] twiddles)
    {
        var x = new ulong[twiddles.Length];
        for (int i = 0; i < a.Length; i++)
        {
            x[i] = a.Residue(i, field.Q);
        }

        for (int half = x.Length / 2; half >= 1; half /= 2)
        {
            Butterflies(x, half, field, twiddles, twiddleFirst: false);
        }

        return x;
    }

    private static void Butterflies(ulong[] x, int half, Montgomery field, ulong[] twiddles, bool twiddleFirst)
    {
        ReadOnlySpan<ulong> roots = twiddles.AsSpan(half, half);
        for (int start = 0; start < x.Length; start += 2 * half)
        {
            Span<ulong> low = x.AsSpan(start, roots.Length), high = x.AsSpan(start + half, roots.Length);
            for (int i = 0; i < roots.Length; i++)
            {
                ulong u = low[i], v = twiddleFirst ? field.Multiply(high[i], roots[i]) : high[i];
                low[i] = field.Add(u, v);
                high[i] = twiddleFirst ? field.Subtract(u, v) : field.Multiply(field.Subtract(u, v), roots[i]);
            }
        }
    }

    // Entry half + i is the i-th power of a root of order 2·half.
    private static ulong[] Twiddles(Montgomery field, int size)
    {
        ulong q = field.Q, nonResidue = 2;
        while (Modular.Power(nonResidue, q / 2, q) == 1)
        {
            nonResidue++;
        }

        var twiddles = new ulong[size];
        for (int half = 1; half < size; half *= 2)
        {
            ulong root = field.Scale(Modular.Power(nonResidue, (q - 1) / (ulong)(2 * half), q));
            twiddles[half] = field.Scale(1);
            for (int i = 1; i < half; i++)
            {
                twiddles[half + i] = field.Multiply(twiddles[half + i - 1], root);
            }
        }

        return twiddles;
    }
}
