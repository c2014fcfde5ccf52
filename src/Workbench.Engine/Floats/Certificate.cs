using System.Globalization;
using System.Runtime.CompilerServices;

namespace Workbench.Engine;

/// <summary>
/// A proved bound on the distance from a signal's exact DFT X to a reported spectrum X̂. By Parseval that distance is
/// √N·‖x − x̂‖₂, so one pass over the samples gives it. proofs/certificate.md accounts for every rounding.
/// </summary>
public sealed class Certificate
{
    private const ulong LongestSignal = 1UL << 32;
    private const int Block = 1024, BlocksInAJob = 64;

    // The unit roundoff u; all that underflow can add to one sample; and a margin for every rounding of the bound itself.
    private const double Unit = Signal.CorrectRounding, Underflow = 1e-310, Margin = 1 + 1e-6;

    private Certificate(double distance, IReadOnlyList<Tone> spectrum)
    {
        Bound = RoundedUp(distance * Margin);

        // Two entries' errors have squares that add up to at most the bound's, so together they close a gap of √2 times it.
        double gap = Math.Sqrt(2) * double.Parse(Bound, CultureInfo.InvariantCulture) * Margin;
        double[] sizes = [.. spectrum.Select(tone => Norms.Length([tone.Coefficient.ToComplex()])).OrderDescending(), 0];
        ProvedLargest = Enumerable.Range(1, spectrum.Count).LastOrDefault(m => sizes[m - 1] > (sizes[m] + gap) * Margin);
        Largest = ProvedLargest > 0 && ProvedLargest == spectrum.Count;
    }

    /// <summary>
    /// A decimal, rounded up, that is at least ‖X − X̂‖₂ and so at least the error of any one entry. It also holds with
    /// each coefficient written as its nearest doubles, or as their shortest decimals.
    /// </summary>
    public string Bound { get; }

    /// <summary>Whether the bound proves that the reported tones, of which there is at least one, are the largest entries of X.</summary>
    public bool Largest { get; }

    /// <summary>The greatest m for which it proves that of the m largest reported tones.</summary>
    public int ProvedLargest { get; }

    /// <summary>Certifies any spectrum against a signal.</summary>
    /// <param name="signal">The signal, all of whose samples are read.</param>
    /// <param name="spectrum">The reported tones.</param>
    /// <param name="progress">Told the share done, from any thread.</param>
    /// <param name="cancellation">Interrupts the pass.</param>
    /// <exception cref="ArgumentException">A frequency is repeated or outside [0, N).</exception>
    /// <exception cref="LimitExceededException">
    /// There are more than 2^32 samples, or a value is outside the range of float arithmetic.
    /// </exception>
    public static Certificate Of(
        Signal signal, IEnumerable<Tone> spectrum, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(signal);
        IReadOnlyList<Tone> tones = Signal.FromTones(signal.N, spectrum).Tones!;
        double weight = tones.Sum(tone => Norms.Length([Rounded(tone.Coefficient, signal.N)]));
        double distance = signal.Tones is { } known
            ? BetweenTones(known, tones, signal.N)
            : new Pass(signal, tones, progress, cancellation).Distance();

        // The error of one term is below 20u of its size, that of their sum k·u, and that of printing 2u.
        return new(distance + ((tones.Count + 24) * Unit * weight) + (Underflow * signal.N), tones);
    }

    private static Complex Rounded(Cyclotomic coefficient, ulong n)
    {
        Complex z = coefficient.ToComplex();
        FloatRange.NotTooLarge(z / n);
        return z;
    }

    private static double BetweenTones(IReadOnlyList<Tone> known, IReadOnlyList<Tone> reported, ulong n) => Norms.Length(
    [
        .. from tone in known.Concat(reported.Select(tone => new Tone(tone.Frequency, -tone.Coefficient)))
           group tone.Coefficient by tone.Frequency into parts
           select Rounded(Cyclotomic.Sum(parts), n),
    ]);

    private static string RoundedUp(double value)
    {
        string nearest = value.ToString("0.00e0", CultureInfo.InvariantCulture);
        double written = double.Parse(nearest, CultureInfo.InvariantCulture);
        return written > value ? nearest
            : double.IsFinite(value) ? RoundedUp(value * 1.001)
            : throw new LimitExceededException("the bound is past the range of a double. Scale the signal down.");
    }

    // The samples go in blocks. Within one, a tone is its value at the block's start times a row of turns that all share.
    private sealed class Pass
    {
        private readonly Signal signal;
        private readonly IReadOnlyList<Tone> tones;
        private readonly Func<ulong, Complex> read;
        private readonly RootProducts roots;
        private readonly Complex[] amplitudes;
        private readonly Complex[][] turns;
        private readonly Action<double> report;

        public Pass(Signal signal, IReadOnlyList<Tone> tones, IProgress<double>? progress, CancellationToken cancellation)
        {
            ulong n = signal.N <= LongestSignal ? signal.N : throw new LimitExceededException(
                $"a certificate reads all {signal.N} samples, which is past the limit of {LongestSignal}. Use a shorter signal.");
            (this.signal, this.tones, read) = (signal, tones, signal.Rounded());
            roots = new RootProducts(n, e => Cyclotomic.E(n, e).ToComplex());
            amplitudes = [.. tones.Select(tone => (tone.Coefficient / (BigInteger)n).ToComplex())];
            turns = [.. tones.Select(tone => Enumerable.Range(0, Block).Select(i => roots[tone.Frequency * (ulong)i % n]).ToArray())];
            report = share =>
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Report(share);
            };
        }

        /// <summary>√N times the length of the computed residual, and of the error in reading the samples.</summary>
        public double Distance()
        {
            int jobs = (int)((signal.N - 1) / (Block * BlocksInAJob)) + 1, done = 0;
            (Complex Residual, Complex Samples)[] lengths = Cores.Map(jobs, jobs > 1, job =>
            {
                report((double)Interlocked.Increment(ref done) / jobs);
                return Lengths((ulong)job * Block * BlocksInAJob);
            });
            double residual = Norms.Length([.. lengths.Select(part => part.Residual)]);
            double samples = Norms.Length([.. lengths.Select(part => part.Samples)]);
            return Math.Sqrt(signal.N) * (residual + (signal.ReadingError * samples));
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private (Complex Residual, Complex Samples) Lengths(ulong first)
        {
            var (residuals, sizes, x, sum) = (new Complex[BlocksInAJob], new Complex[BlocksInAJob], new Complex[Block], new Complex[Block]);
            for (int block = 0; block < BlocksInAJob && first < signal.N; block++, first += Block)
            {
                Array.Clear(sum);
                for (int t = 0; t < turns.Length; t++)
                {
                    (Complex head, Complex[] row) = (amplitudes[t] * roots[tones[t].Frequency * first % signal.N], turns[t]);
                    for (int i = 0; i < sum.Length; i++)
                    {
                        sum[i] += head * row[i];
                    }
                }

                int count = (int)Math.Min(Block, signal.N - first);
                for (int i = 0; i < count; i++)
                {
                    x[i] = read(first + (ulong)i);
                    sum[i] -= x[i];
                }

                (residuals[block], sizes[block]) = (Norms.Length(sum.AsSpan(0, count)), Norms.Length(x.AsSpan(0, count)));
            }

            return (Norms.Length(residuals), Norms.Length(sizes));
        }
    }
}
