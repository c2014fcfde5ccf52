using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Two = System.Runtime.Intrinsics.Vector256<double>;

namespace Workbench.Engine;

/// <summary>
/// One pass of Stockham's FFT: N/p transforms of length p, each output turned by its twiddle. With t = k + done·q and k below
/// done, to[k + done·(pq + r)] = ω^(−done·qr)·Σ_j from[t + jN/p]·ζ_p^(−jr).
/// </summary>
/// <remarks>
/// The inputs j and p − j are paired, so only real multiples are summed. Eight values of t go side by side, two to a vector.
/// </remarks>
internal sealed class RadixPass
{
    /// <summary>The transforms that are done at once. A pass needs at least so many in a row.</summary>
    public const int Lanes = 2 * Width;

    private const int Width = 4;

    private readonly int p;
    private readonly int half;
    private readonly Complex[] roots;

    // The sum and the difference of each pair of inputs; and then the outputs, before their twiddles.
    private readonly Two[] pairs;
    private readonly Two[] outputs;

    public RadixPass(int p)
    {
        (this.p, half) = (p, (p / 2) + 1);
        (roots, pairs, outputs) = (new Complex[half * half], new Two[2 * Width * half], new Two[Width * p]);
        for (int i = 0; i < roots.Length; i++)
        {
            roots[i] = FloatFft.Root((ulong)(i / half * (i % half) % p), (ulong)p);
        }
    }

    /// <summary>The pass with done = 1, in which each lane has its own twiddles and its outputs lie together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void First(Span<Complex> from, Span<Complex> to, RootProducts twiddles)
    {
        var steps = new Complex[p * Lanes];
        for (int i = 0; i < steps.Length; i++)
        {
            steps[i] = twiddles[(ulong)(i / Lanes * (i % Lanes))];
        }

        int count = from.Length / p;
        for (int next = 0; next < count; next += Lanes)
        {
            // The last block overlaps the one before it.
            int q = Math.Min(next, count - Lanes);
            Transform(from[q..], count);
            Span<Vector128<double>> target = MemoryMarshal.Cast<Complex, Vector128<double>>(to.Slice(p * q, p * Lanes));
            for (int r = 0; r < p; r++)
            {
                Two head = Twice(twiddles[(ulong)(q * r)]);
                ReadOnlySpan<Two> step = Block(steps, r * Lanes), output = outputs.AsSpan(r * Width, Width);
                for (int v = 0; v < Width; v++)
                {
                    Two turned = Times(output[v], Times(step[v], head));
                    (target[r + (2 * v * p)], target[r + (((2 * v) + 1) * p)]) = (turned.GetLower(), turned.GetUpper());
                }
            }
        }
    }

    /// <summary>A later pass, in which the lanes share their twiddles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Later(Span<Complex> from, Span<Complex> to, int done, RootProducts twiddles)
    {
        int count = from.Length / p;
        var turns = new Two[p];
        for (int q = 0; q < count / done; q++)
        {
            for (int r = 0; r < p; r++)
            {
                turns[r] = Twice(twiddles[(ulong)(done * q * r)]);
            }

            for (int next = 0; next < done; next += Lanes)
            {
                int k = Math.Min(next, done - Lanes);
                Transform(from[(k + (done * q))..], count);
                for (int r = 0; r < p; r++)
                {
                    Span<Two> y = Block(to, k + (done * ((p * q) + r))), x = outputs.AsSpan(r * Width, Width);
                    Two turn = turns[r];
                    (y[0], y[1], y[2], y[3]) = (Times(x[0], turn), Times(x[1], turn), Times(x[2], turn), Times(x[3], turn));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Two> Block(Span<Complex> values, int first) => MemoryMarshal.Cast<Complex, Two>(values.Slice(first, Lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Two Twice(Complex z) => Vector256.Create(z.Real, z.Imaginary, z.Real, z.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Two TimesI(Two z) => Vector256.Shuffle(z, Vector256.Create(1, 0, 3, 2)) * Vector256.Create(-1.0, 1, -1, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Two Plus(Two sum, Two a, Two b) => Vector256.MultiplyAddEstimate(a, b, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Two Times(Two a, Two b) =>
        Plus(a * Vector256.Shuffle(b, Vector256.Create(0, 0, 2, 2)), TimesI(a), Vector256.Shuffle(b, Vector256.Create(1, 1, 3, 3)));

    // The outputs r and p − r are C + S and C − S, with C the sum of cosines, and S that of sines times i.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Transform(Span<Complex> from, int stride)
    {
        Pair(from, stride);
        for (int r = 0; r < half; r++)
        {
            Two c0 = default, c1 = default, c2 = default, c3 = default, s0 = default, s1 = default, s2 = default, s3 = default;
            ReadOnlySpan<Two> rest = pairs;
            foreach (Complex root in roots.AsSpan(r * half, half))
            {
                ReadOnlySpan<Two> x = rest[..Lanes];
                (Two cos, Two sin) = (Vector256.Create(root.Real), Vector256.Create(root.Imaginary));
                (c0, c1, c2, c3) = (Plus(c0, cos, x[0]), Plus(c1, cos, x[1]), Plus(c2, cos, x[2]), Plus(c3, cos, x[3]));
                (s0, s1, s2, s3) = (Plus(s0, sin, x[4]), Plus(s1, sin, x[5]), Plus(s2, sin, x[6]), Plus(s3, sin, x[7]));
                rest = rest[Lanes..];
            }

            Span<Two> low = outputs.AsSpan(r * Width, Width), high = outputs.AsSpan((r == 0 ? 0 : p - r) * Width, Width);
            (low[0], low[1], low[2], low[3]) = (c0 + s0, c1 + s1, c2 + s2, c3 + s3);
            (high[0], high[1], high[2], high[3]) = (c0 - s0, c1 - s1, c2 - s2, c3 - s3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pair(Span<Complex> from, int stride)
    {
        for (int j = 0; j < half; j++)
        {
            Span<Two> pair = pairs.AsSpan(j * Lanes, Lanes), a = Block(from, j * stride);
            if (j == 0 || 2 * j == p)
            {
                (pair[0], pair[1], pair[2], pair[3]) = (a[0], a[1], a[2], a[3]);
                continue;
            }

            Span<Two> b = Block(from, (p - j) * stride);
            (pair[0], pair[1], pair[2], pair[3]) = (a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]);
            (pair[4], pair[5], pair[6], pair[7]) = (TimesI(a[0] - b[0]), TimesI(a[1] - b[1]), TimesI(a[2] - b[2]), TimesI(a[3] - b[3]));
        }
    }
}
