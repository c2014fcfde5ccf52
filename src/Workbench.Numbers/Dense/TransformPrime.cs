using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Workbench.Numbers;

/// <summary>Exact cyclic convolution modulo one prime q just below 2^50, by number-theoretic transforms on SIMD registers.</summary>
internal sealed class TransformPrime
{
    public const int LargestSize = 1 << 25;

    private const int LargestCachedSize = 1 << 20;

    private readonly LaneResidues lanes;
    private double[] cachedTwiddles = [];

    private TransformPrime(ulong below)
    {
        Q = ((below - 2) / LargestSize * LargestSize) + 1;
        while (!Primes.IsPrime(Q))
        {
            Q -= LargestSize;
        }

        lanes = new(Q);
    }

    public static TransformPrime First { get; } = new(LaneResidues.Bound);

    public static TransformPrime Second { get; } = new(First.Q);

    public static int LeastSize => Lanes * Lanes;

    public ulong Q { get; }

    private static int Lanes => Vector<double>.Count;

    /// <summary>The convolution of two lists whose length is a power of two, with residues nearest zero.</summary>
    public void Convolve(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> result, Span<double> scratch, Span<double> spare)
    {
        double[] twiddles = Twiddles(a.Length);
        Span<double> first = scratch, second = a == b ? scratch : spare;
        Forward(a, first, result, twiddles);
        if (a != b)
        {
            Forward(b, second, result, twiddles);
        }

        Span<Vector<double>> x = AsVectors(first), y = AsVectors(second);
        var scale = new Vector<double>(Centred(Modular.Inverse((ulong)a.Length, Q)));
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = lanes.Multiply(lanes.Multiply(x[i], y[i]), scale);
        }

        // Transforming again with the same roots gives the inverse transform in reverse.
        Backward(first, result, twiddles);
        result[1..].Reverse();
        foreach (ref Vector<double> residue in AsVectors(result))
        {
            residue = lanes.Reduce(residue);
        }
    }

    /// <summary>Replaces residues mod this prime by the digits d with x = low + d·<paramref name="lower"/> (Garner's step).</summary>
    public void ToDigits(Span<double> residues, Span<double> low, ulong lower)
    {
        var inverse = new Vector<double>(Centred(Modular.Inverse(lower % Q, Q)));
        Span<Vector<double>> high = AsVectors(residues), known = AsVectors(low);
        for (int i = 0; i < high.Length; i++)
        {
            high[i] = lanes.Reduce(lanes.Multiply(high[i] - known[i], inverse));
        }
    }

    private static Span<Vector<double>> AsVectors(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);

    // The first levels have strides of whole registers. They leave one independent block for each lane, and the
    // blocks are then interleaved, so that the remaining levels work on all of them at once.
    private void Forward(ReadOnlySpan<double> input, Span<double> output, Span<double> scratch, double[] twiddles)
    {
        input.CopyTo(scratch);
        int block = input.Length / Lanes;
        for (int half = input.Length / 2; half >= block; half /= 2)
        {
            WideLevel(scratch, half, twiddles, forward: true);
        }

        for (int lane = 0; lane < Lanes; lane++)
        {
            Span<double> source = scratch.Slice(lane * block, block);
            for (int i = 0; i < source.Length; i++)
            {
                output[(i * Lanes) + lane] = source[i];
            }
        }

        Split(AsVectors(output), twiddles);
    }

    private void Backward(Span<double> input, Span<double> output, double[] twiddles)
    {
        Merge(AsVectors(input), twiddles);
        int block = input.Length / Lanes;
        for (int lane = 0; lane < Lanes; lane++)
        {
            Span<double> target = output.Slice(lane * block, block);
            for (int i = 0; i < target.Length; i++)
            {
                target[i] = input[(i * Lanes) + lane];
            }
        }

        for (int half = block; half < input.Length; half *= 2)
        {
            WideLevel(output, half, twiddles, forward: false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WideLevel(Span<double> x, int half, double[] twiddles, bool forward)
    {
        Span<Vector<double>> roots = AsVectors(twiddles.AsSpan(half, half));
        for (int start = 0; start < x.Length; start += 2 * half)
        {
            Span<Vector<double>> low = AsVectors(x.Slice(start, half)), high = AsVectors(x.Slice(start + half, half));
            for (int i = 0; i < roots.Length; i++)
            {
                if (forward)
                {
                    SplitPair(ref low[i], ref high[i], roots[i]);
                }
                else
                {
                    MergePair(ref low[i], ref high[i], roots[i]);
                }
            }
        }
    }

    // Decimation in frequency, two levels at a time and depth first, so that the data stays in the cache.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split(Span<Vector<double>> x, double[] twiddles)
    {
        int quarter = x.Length / 4;
        if (x.Length == 2)
        {
            SplitPair(ref x[0], ref x[1], Vector<double>.One);
        }

        for (int i = 0; i < quarter; i++)
        {
            Vector<double> a = x[i], b = x[quarter + i], c = x[(2 * quarter) + i], d = x[(3 * quarter) + i];
            SplitPair(ref a, ref c, new(twiddles[(2 * quarter) + i]));
            SplitPair(ref b, ref d, new(twiddles[(3 * quarter) + i]));
            SplitPair(ref a, ref b, new(twiddles[quarter + i]));
            SplitPair(ref c, ref d, new(twiddles[quarter + i]));
            (x[i], x[quarter + i], x[(2 * quarter) + i], x[(3 * quarter) + i]) = (a, b, c, d);
        }

        for (int start = 0; quarter > 1 && start < x.Length; start += quarter)
        {
            Split(x.Slice(start, quarter), twiddles);
        }
    }

    // Decimation in time, which takes the order that Split leaves.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Merge(Span<Vector<double>> x, double[] twiddles)
    {
        int quarter = x.Length / 4;
        if (x.Length == 2)
        {
            MergePair(ref x[0], ref x[1], Vector<double>.One);
        }

        for (int start = 0; quarter > 1 && start < x.Length; start += quarter)
        {
            Merge(x.Slice(start, quarter), twiddles);
        }

        for (int i = 0; i < quarter; i++)
        {
            Vector<double> a = x[i], b = x[quarter + i], c = x[(2 * quarter) + i], d = x[(3 * quarter) + i];
            MergePair(ref a, ref b, new(twiddles[quarter + i]));
            MergePair(ref c, ref d, new(twiddles[quarter + i]));
            MergePair(ref a, ref c, new(twiddles[(2 * quarter) + i]));
            MergePair(ref b, ref d, new(twiddles[(3 * quarter) + i]));
            (x[i], x[quarter + i], x[(2 * quarter) + i], x[(3 * quarter) + i]) = (a, b, c, d);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SplitPair(ref Vector<double> u, ref Vector<double> v, Vector<double> root) =>
        (u, v) = (lanes.Reduce(u + v), lanes.Multiply(u - v, root));

    // Values stay below 3q/2 here, and a root is at most q/2.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MergePair(ref Vector<double> u, ref Vector<double> v, Vector<double> root)
    {
        (Vector<double> kept, Vector<double> turned) = (lanes.Reduce(u), lanes.Multiply(v, root));
        (u, v) = (kept + turned, kept - turned);
    }

    private double Centred(ulong residue) => residue > Q / 2 ? -(double)(Q - residue) : residue;

    // Entry half + i is the i-th power of a root of order 2·half.
    private double[] Twiddles(int size)
    {
        if (cachedTwiddles is var known && known.Length >= size)
        {
            return known;
        }

        ulong nonResidue = 2;
        while (Modular.Power(nonResidue, Q / 2, Q) == 1)
        {
            nonResidue++;
        }

        var field = new Montgomery(Q);
        var twiddles = new double[size];
        ulong root = field.Scale(Modular.Power(nonResidue, (Q - 1) / (ulong)size, Q)), power = 1;
        for (int i = size / 2; i < size; i++, power = field.Multiply(power, root))
        {
            twiddles[i] = Centred(power);
        }

        for (int i = (size / 2) - 1; i > 0; i--)
        {
            twiddles[i] = twiddles[2 * i];
        }

        return size <= LargestCachedSize ? cachedTwiddles = twiddles : twiddles;
    }
}
