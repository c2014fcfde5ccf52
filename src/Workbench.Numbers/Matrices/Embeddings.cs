using System.Runtime.CompilerServices;

namespace Workbench.Numbers;

/// <summary>The φ(M) ring maps from Z[ζ_M] to one prime field of words: ζ ↦ r^u for each unit u. Together they lose only multiples of q.</summary>
internal sealed class Embeddings
{
    private readonly WordField wordField;
    private readonly ulong[] powers;

    public Embeddings(PrimeField prime, int order)
    {
        wordField = new WordField(prime);
        powers = wordField.Roots(order);
        Units = [.. Enumerable.Range(0, order).Where(u => Modular.Gcd((ulong)u, (ulong)order) == 1)];
    }

    public Montgomery Field => wordField.Words;

    public int[] Units { get; }

    /// <summary>The coefficients of all the entries of a row, one after another, as residues.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong[] Residues(RootSum[] row)
    {
        long q = (long)Field.Q;
        var residues = new List<ulong>(row.Length);
        foreach (RootSum entry in row)
        {
            for (int i = 0; i < entry.Count; i++)
            {
                long c = entry.FitsWords ? entry.Words[i].Coefficient : (long)(entry.Coefficient(i) % q);
                c = c > -q && c < q ? c : c % q;
                residues.Add(wordField.From((ulong)(c < 0 ? c + q : c)));
            }
        }

        return [.. residues];
    }

    /// <summary>The image of a row at one unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong[] Image(RootSum[] row, ulong[] residues, int unit)
    {
        (Montgomery words, var image, uint order) = (Field, new ulong[row.Length], (uint)powers.Length);
        for (int c = 0, at = 0; c < row.Length; c++)
        {
            RootSum entry = row[c];
            for (int i = 0; i < entry.Count; i++)
            {
                image[c] = words.Plus(image[c], words.Times(residues[at++], powers[(uint)entry.Exponent(i) * (uint)unit % order]));
            }
        }

        return image;
    }

    /// <summary>
    /// The traces of x·ζ^−e for every e, as plain residues, from the images of x at each unit. They give x back, since
    /// Σ_e Tr(x·ζ^−e)·ζ^e = M·x. For M = 3 and x = 1 they are 2, −1, −1, and 2 − ζ − ζ² = 3.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong[] Traces(ulong[] images)
    {
        (Montgomery words, int order) = (Field, powers.Length);
        var traces = new ulong[order];
        for (int i = 0; i < Units.Length; i++)
        {
            ulong plain = words.Times(images[i], 1);
            for (int e = 0, back = 0; e < order; e++, back += back < Units[i] ? order - Units[i] : -Units[i])
            {
                traces[e] = words.Plus(traces[e], words.Times(plain, powers[back]));
            }
        }

        return traces;
    }
}
