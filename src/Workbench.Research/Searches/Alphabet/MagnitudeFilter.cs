using System.Runtime.InteropServices;

namespace Workbench.Research;

/// <summary>
/// Rejects bins whose magnitudes differ mod q, which proves that they differ. It never accepts one: what it lets
/// through goes to the engine.
/// </summary>
/// <remarks>
/// With all tones fixed but the last, whose phasor at the middle shift is x, |z1|² − |z0|² is αx + βx̄ + γ. That is
/// below 2^64 as an integer, and such an integer is a multiple of q exactly when its product with 1/q mod 2^64 is at
/// most 2^64/q (Granlund and Montgomery 1994). So each case costs two products and a comparison, in SIMD lanes.
/// </remarks>
internal sealed class MagnitudeFilter : ICaseFilter
{
    private const ulong LargestPrime = 3_000_000_000;

    private readonly Shifts shifts;
    private readonly ulong q;
    private readonly ulong wordInverse;
    private readonly ulong[] roots;
    private readonly Pair[] letters;

    public MagnitudeFilter(int m, Shifts shifts, IReadOnlyList<Cyclotomic> alphabet)
    {
        var common = new CommonDenominator((ulong)m, [.. alphabet]);
        var field = new PrimeField(common.Order, 1 << 29);
        q = field.Q < LargestPrime ? (ulong)field.Q : throw new LimitExceededException(
            $"the alphabet and the stage need roots of order {common.Order}, too large for a filter prime below {LargestPrime}. Use roots of smaller orders.");
        this.shifts = shifts;
        wordInverse = (ulong)BigInteger.ModPow(q, (1UL << 63) - 1, BigInteger.One << 64);
        letters = [.. alphabet.Select(common.Clear).Select(a => new Pair((ulong)field.Image(a)!, (ulong)field.Image(a.Conjugate())!))];
        ulong root = (ulong)field.Power(common.Order / (ulong)m);
        roots = new ulong[m];
        roots[0] = 1;
        for (int e = 1; e < m; e++)
        {
            roots[e] = roots[e - 1] * root % q;
        }
    }

    public void Scan(int[] prefix, List<int> lasts, int[] firstLetters, int[] given, Action<int, int[]> survivor)
    {
        int padded = (lasts.Count + Vector<ulong>.Count - 1) / Vector<ulong>.Count * Vector<ulong>.Count;
        ulong[] x = new ulong[padded], conjugates = new ulong[padded];
        for (int i = 0; i < lasts.Count; i++)
        {
            Pair phasor = Phasor(lasts[i], shifts.Middle);
            (x[i], conjugates[i]) = (phasor.Value * wordInverse, phasor.Conjugate * wordInverse);
        }

        var word = new int[prefix.Length + 1];
        void Extend(int tone, Pair z0, Pair z1)
        {
            for (int choice = 0; choice < (tone < given.Length ? 1 : tone == 0 ? firstLetters.Length : letters.Length); choice++)
            {
                Pair a = letters[word[tone] = tone < given.Length ? given[tone] : tone == 0 ? firstLetters[choice] : choice];
                if (tone < prefix.Length)
                {
                    Extend(tone + 1, Add(z0, a), Add(z1, Multiply(a, Phasor(prefix[tone], shifts.Middle))));
                    continue;
                }

                ulong target = Norm(Add(z0, a)), gamma = (Norm(z1) + Norm(a) + q - target) % q * wordInverse;
                (ulong alpha, ulong beta) = (a.Value * z1.Conjugate % q, a.Conjugate * z1.Value % q);
                for (int i = NextMultiple(x, conjugates, alpha, beta, gamma, 0); i < lasts.Count; i = NextMultiple(x, conjugates, alpha, beta, gamma, i + 1))
                {
                    if (Norm(AtLastShift(prefix, lasts[i], word)) == target)
                    {
                        survivor(i, word);
                    }
                }
            }
        }

        Extend(0, default, default);
    }

    // The first place from `start` where αx + βx̄ + γ is a multiple of q, or the length if there is none.
    private int NextMultiple(ulong[] x, ulong[] conjugates, ulong alpha, ulong beta, ulong gamma, int start)
    {
        ulong bound = ulong.MaxValue / q;
        ReadOnlySpan<Vector<ulong>> xs = MemoryMarshal.Cast<ulong, Vector<ulong>>(x), cs = MemoryMarshal.Cast<ulong, Vector<ulong>>(conjugates);
        Vector<ulong> alphas = new(alpha), betas = new(beta), gammas = new(gamma), bounds = new(bound);
        for (int v = start / Vector<ulong>.Count; v < xs.Length; v++)
        {
            if (Vector.LessThanOrEqualAny((xs[v] * alphas) + (cs[v] * betas) + gammas, bounds))
            {
                for (int i = Math.Max(start, v * Vector<ulong>.Count); i < (v + 1) * Vector<ulong>.Count; i++)
                {
                    if ((x[i] * alpha) + (conjugates[i] * beta) + gamma <= bound)
                    {
                        return i;
                    }
                }
            }
        }

        return x.Length;
    }

    private Pair AtLastShift(int[] prefix, int last, int[] word)
    {
        Pair sum = default;
        for (int tone = 0; tone < word.Length; tone++)
        {
            sum = Add(sum, Multiply(letters[word[tone]], Phasor(tone < prefix.Length ? prefix[tone] : last, shifts.Last)));
        }

        return sum;
    }

    private Pair Phasor(int tone, int shift)
    {
        long e = (long)tone * shift % roots.Length;
        return new(roots[e], roots[e == 0 ? 0 : roots.Length - e]);
    }

    private Pair Add(Pair a, Pair b) => new(Modular.Add(a.Value, b.Value, q), Modular.Add(a.Conjugate, b.Conjugate, q));

    private Pair Multiply(Pair a, Pair b) => new(a.Value * b.Value % q, a.Conjugate * b.Conjugate % q);

    private ulong Norm(Pair a) => a.Value * a.Conjugate % q;

    // The images of a number and of its conjugate.
    private readonly record struct Pair(ulong Value, ulong Conjugate);
}
