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
    private readonly WordField field;
    private readonly ulong q;
    private readonly ulong wordInverse;
    private readonly ulong[] roots;
    private readonly Residues[] letters;

    public MagnitudeFilter(int m, Shifts shifts, IReadOnlyList<Cyclotomic> alphabet)
    {
        var common = new CommonDenominator((ulong)m, [.. alphabet]);
        var prime = new PrimeField(common.Order, 1 << 29);
        if (prime.Q >= LargestPrime)
        {
            throw new LimitExceededException(
                $"the alphabet and the stage need roots of order {common.Order}, too large for a filter prime below "
                + $"{LargestPrime}. Use roots of smaller orders.");
        }

        this.shifts = shifts;
        field = new WordField(prime);
        q = (ulong)prime.Q;
        wordInverse = (ulong)BigInteger.ModPow(q, (1UL << 63) - 1, BigInteger.One << 64);
        letters = [.. alphabet.Select(letter => Residues.Of(common.Clear(letter), prime, field))];
        roots = field.Roots(m);
    }

    public void Scan(int[] prefix, List<int> lasts, int[] firstLetters, int[] given, Action<int, int[]> survivor)
    {
        int padded = (lasts.Count + Vector<ulong>.Count - 1) / Vector<ulong>.Count * Vector<ulong>.Count;
        ulong[] x = new ulong[padded], conjugates = new ulong[padded];
        for (int i = 0; i < lasts.Count; i++)
        {
            Residues phasor = Phasor(lasts[i], shifts.Middle);
            x[i] = Unscaled(phasor.Value) * wordInverse;
            conjugates[i] = Unscaled(phasor.Conjugate) * wordInverse;
        }

        var word = new int[prefix.Length + 1];
        void Extend(int tone, Residues z0, Residues z1)
        {
            int choices = tone < given.Length ? 1 : tone == 0 ? firstLetters.Length : letters.Length;
            for (int choice = 0; choice < choices; choice++)
            {
                word[tone] = tone < given.Length ? given[tone] : tone == 0 ? firstLetters[choice] : choice;
                Residues a = letters[word[tone]];
                if (tone < prefix.Length)
                {
                    Residues turned = a.Times(Phasor(prefix[tone], shifts.Middle), field);
                    Extend(tone + 1, z0.Plus(a, field), z1.Plus(turned, field));
                    continue;
                }

                ulong target = z0.Plus(a, field).Norm(field);
                ulong alpha = field.Multiply(a.Value, z1.Conjugate);
                ulong beta = field.Multiply(a.Conjugate, z1.Value);
                ulong gamma = field.Subtract(field.Add(z1.Norm(field), a.Norm(field)), target) * wordInverse;
                int i = -1;
                while ((i = NextMultiple(x, conjugates, alpha, beta, gamma, i + 1)) < lasts.Count)
                {
                    if (AtLastShift(prefix, lasts[i], word).Norm(field) == target)
                    {
                        survivor(i, word);
                    }
                }
            }
        }

        Extend(0, default, default);
    }

    // The lanes multiply as integers, so of two factors only one may carry the field's scale.
    private ulong Unscaled(ulong word) => field.Multiply(word, 1);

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

    private Residues AtLastShift(int[] prefix, int last, int[] word)
    {
        Residues sum = default;
        for (int tone = 0; tone < word.Length; tone++)
        {
            Residues phasor = Phasor(tone < prefix.Length ? prefix[tone] : last, shifts.Last);
            sum = sum.Plus(letters[word[tone]].Times(phasor, field), field);
        }

        return sum;
    }

    private Residues Phasor(int tone, int shift)
    {
        long e = (long)tone * shift % roots.Length;
        return new(roots[e], roots[e == 0 ? 0 : roots.Length - e]);
    }
}
