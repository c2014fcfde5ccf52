namespace Workbench.Engine;

/// <summary>The optional operations of an arithmetic, done with its required ones.</summary>
internal static class PlainOperations
{
    // The powers of the paper's w = z63·z0/z31² have this total size.
    private const long LowPowers = 4;

    public static T[] Transform<T>(IArithmetic<T> arithmetic, T[] samples)
    {
        Require.TransformLength(samples, arithmetic.N);
        ulong p = (ulong)samples.Length;
        var bins = new T[p];
        for (ulong r = 0; r < p; r++)
        {
            var exponents = new ulong[p];
            for (ulong m = 0; m < p; m++)
            {
                exponents[m] = Modular.Negate(r * m % p, p) * (arithmetic.N / p);
            }

            bins[r] = arithmetic.Combine(samples, exponents);
        }

        return bins;
    }

    public static ulong? ProductIndex<T>(IArithmetic<T> arithmetic, T[] values, long[] powers)
    {
        Require.Powers(values, powers);
        long size = 0;
        foreach (long power in powers)
        {
            size += Math.Abs(power);
        }

        return size == 0 ? 0
            : size > LowPowers && FromSteps(arithmetic, values, powers) is { } index ? index
            : arithmetic.RootIndex(Side(arithmetic, values, powers, 1), Side(arithmetic, values, powers, -1));
    }

    /// <summary>The index of the product where each value is a root of unity times the one before; otherwise null.</summary>
    public static ulong? FromSteps<T>(IArithmetic<T> arithmetic, T[] values, long[] powers)
    {
        (BigInteger turned, BigInteger total) = (0, 0);
        for (int i = 1; i < values.Length; i++)
        {
            if (arithmetic.RootIndex(values[i], values[i - 1]) is not { } step)
            {
                return null;
            }

            turned += step;
            total += turned * powers[i];
        }

        return Modular.Reduce(total, arithmetic.N);
    }

    // The product of the factors whose powers have the given sign, of which there is at least one.
    private static T Side<T>(IArithmetic<T> arithmetic, T[] values, long[] powers, int sign)
    {
        (bool started, T product) = (false, values[0]);
        for (int i = 0; i < values.Length; i++)
        {
            if (Math.Sign(powers[i]) == sign)
            {
                T power = Power(arithmetic, values[i], Math.Abs(powers[i]));
                (started, product) = (true, started ? arithmetic.Multiply(product, power) : power);
            }
        }

        return product;
    }

    private static T Power<T>(IArithmetic<T> arithmetic, T z, long exponent)
    {
        if (exponent == 1)
        {
            return z;
        }

        T even = Power(arithmetic, arithmetic.Multiply(z, z), exponent / 2);
        return exponent % 2 == 0 ? even : arithmetic.Multiply(even, z);
    }
}
