namespace Workbench.Engine;

/// <summary>
/// The DFT of any length in doubles, accurate to a few units in the last place of its largest output. Every angle is
/// reduced as an integer before it is rounded, so the error does not grow with the length.
/// </summary>
internal static class FloatFft
{
    // Past this, a prime's own transform costs more than a convolution.
    private const int LargestRadix = 401;

    // Small primes are taken together up to this radix, to save passes over the data. Sixteen rows
    // a power of two apart would evict each other from the cache.
    private const int JoinedRadix = 15;

    /// <summary>Replaces samples by their transform.</summary>
    public static void Transform(Span<Complex> data, Action<double> report)
    {
        if (Primes.Divisors((ulong)data.Length).LastOrDefault() > LargestRadix)
        {
            ByChirp(data, report);
        }
        else if (Radices(data.Length).ToArray() is [var first, ..] radices && data.Length >= first * RadixPass.Lanes)
        {
            ByPasses(data, radices, report);
        }
        else
        {
            Directly(data.ToArray()).CopyTo(data);
        }
    }

    /// <summary>exp(−2πi·e/n), from an angle of at most an eighth of a turn.</summary>
    public static Complex Root(ulong e, ulong n)
    {
        long quarters = (long)(((8 * e) + n) / (2 * n));
        (double sin, double cos) = double.SinCosPi(((4 * (long)e) - (quarters * (long)n)) / (2.0 * n));
        return (quarters % 4) switch
        {
            0 => new(cos, -sin),
            1 => new(-sin, -cos),
            2 => new(-cos, sin),
            _ => new(sin, cos),
        };
    }

    private static void ByPasses(Span<Complex> data, int[] radices, Action<double> report)
    {
        int n = data.Length, done = radices[0];
        using var spare = new Rented(n);
        var twiddles = new RootProducts((ulong)n, e => Root(e, (ulong)n));
        new RadixPass(done).First(data, spare.Span, twiddles);
        for (int pass = 1; pass < radices.Length; done *= radices[pass++])
        {
            report((double)pass / radices.Length);
            Span<Complex> from = pass % 2 == 1 ? spare.Span : data, to = pass % 2 == 1 ? data : spare.Span;
            new RadixPass(radices[pass]).Later(from, to, done, twiddles);
        }

        spare.Span[..(radices.Length % 2 == 1 ? n : 0)].CopyTo(data);
    }

    // The first radix must fill the lanes of the second pass.
    private static IEnumerable<int> Radices(int n)
    {
        for (int least = RadixPass.Lanes; n > 1; least = 2)
        {
            int prime = (int)Primes.Divisors((ulong)n)[^1];
            int radix = prime > JoinedRadix ? prime : Enumerable.Range(2, JoinedRadix - 1).Last(r => n % r == 0);
            radix = radix >= least || n == radix ? radix : Enumerable.Range(least, n).First(r => n % r == 0);
            yield return radix;
            n /= radix;
        }
    }

    private static Complex[] Directly(Complex[] samples)
    {
        int n = samples.Length;
        Complex[] roots = [.. Enumerable.Range(0, n).Select(e => Root((ulong)e, (ulong)n))];

        // Sums by halves keep the error to that of a fast transform.
        Complex Sum(int f, int from, int to) =>
            to - from == 1 ? samples[from] * roots[f * from % n] : Sum(f, from, (from + to) / 2) + Sum(f, (from + to) / 2, to);
        return [.. Enumerable.Range(0, n).Select(f => Sum(f, 0, n))];
    }

    // Bluestein's identity 2fn = f² + n² − (f − n)² makes the DFT a convolution, which a smooth length can do.
    private static void ByChirp(Span<Complex> data, Action<double> report)
    {
        int n = data.Length, length = SmoothFrom((2 * n) - 1);
        using Rented first = new(length), second = new(length);
        Span<Complex> signal = first.Span, filter = second.Span;
        signal[n..].Clear();
        filter.Clear();
        var chirps = new RootProducts(2 * (ulong)n, e => Root(e, 2 * (ulong)n));
        for (int i = 0; i < n; i++)
        {
            Complex chirp = chirps[(ulong)((long)i * i % (2L * n))];
            (signal[i], data[i]) = (data[i] * chirp, chirp);
            filter[i] = filter[i == 0 ? 0 : length - i] = Complex.Conjugate(chirp);
        }

        Transform(signal, share => report(share / 3));
        Transform(filter, share => report((1 + share) / 3));
        for (int f = 0; f < length; f++)
        {
            signal[f] = Complex.Conjugate(signal[f] * filter[f]);
        }

        Transform(signal, share => report((2 + share) / 3));
        for (int f = 0; f < n; f++)
        {
            data[f] *= Complex.Conjugate(signal[f]) / length;
        }
    }

    private static int SmoothFrom(int least) => (int)(
        from odd in (int[])[1, 3, 5, 7, 9, 15]
        select odd * (long)BitOperations.RoundUpToPowerOf2((uint)((least + odd - 1) / odd))).Min();
}
