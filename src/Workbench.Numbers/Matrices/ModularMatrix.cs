using WordEchelon = Workbench.Numbers.FieldEchelon<Workbench.Numbers.Primitives.Montgomery, ulong>;

namespace Workbench.Numbers;

/// <summary>A matrix over Z[ζ_M], whose minors are found from their images in prime fields. Every answer is proved.</summary>
/// <remarks>
/// No conjugate of an entry exceeds the sum of its coefficients' sizes. So by Hadamard's inequality, no conjugate of a minor
/// exceeds the product H of its rows' lengths. A minor whose images all vanish, at primes with a product Q > H, is Q times an
/// algebraic integer whose conjugates are all below 1; and that is 0. In the same way its traces, which are integers up to φ·H,
/// are known from their residues once Q > 2φ·H.
/// </remarks>
internal sealed class ModularMatrix
{
    // Each prime is above 2^60. The product of two exponents must fit 32 bits.
    private const int PrimeBits = 60, LargestOrder = 1 << 16;

    // In products of words: the most work that is begun, and the least that pays for threads.
    private const double MostWork = 3e10, ThreadWork = 1e6;

    private readonly SparseRing ring;
    private readonly RootSum[][] rows;
    private readonly int width;

    // What each row was multiplied by.
    private readonly BigInteger[] factors;

    private ModularMatrix(SparseRing ring, Cyclotomic[][] matrix)
    {
        (this.ring, width) = (ring, matrix[0].Length);
        factors = Array.ConvertAll(matrix, row => row.Aggregate(BigInteger.One, (lcm, x) => Lcm(lcm, x.Denominator)));
        RootSum Cleared(Cyclotomic x, BigInteger factor) =>
            factor.IsOne ? ring.Import(x.Numerator, x.Order) : ring.Scale(ring.Import(x.Numerator, x.Order), factor / x.Denominator);
        rows = [.. matrix.Select((row, r) => Array.ConvertAll(row, x => Cleared(x, factors[r])))];
    }

    private double[] RowBits => field ??= Array.ConvertAll(rows, LengthInBits);

    // The work of one elimination at every embedding of one prime.
    private double WorkAtAPrime => ring.Degree * (((double)rows.Length * width * Math.Min(rows.Length, width) / 3) + TermCount);

    private long TermCount => field = field > 0 ? field : rows.Sum(row => row.Sum(entry => (long)entry.Count));

    /// <summary>The matrix with its rows cleared of denominators; null if it is empty, or its order or a divisor is too large.</summary>
    public static ModularMatrix? Of(Cyclotomic[][] matrix)
    {
        if (matrix is not [[_, ..], ..] || OneImage.CommonOrder(matrix) is not { } order || order > LargestOrder)
        {
            return null;
        }

        bool expands = matrix.All(row => Array.TrueForAll(row, x => !x.IsQuotient || x.Ring.Degree <= Cyclotomic.SmallDegree));
        return expands ? new(SparseRing.Of(order), Array.ConvertAll(matrix, row => Array.ConvertAll(row, x => x.Expanded()))) : null;
    }

    /// <summary>The work of <see cref="Cramer"/>, in products of words.</summary>
    public double CramerWork() => (WorkAtAPrime + ((1.0 + (rows.Length * (width - rows.Length))) * ring.Degree * ring.Order)) * PrimesForTraces();

    /// <summary>The true pivots; null if proving them is too much work.</summary>
    public Pivots? FindPivots()
    {
        PrimeField prime = ring.LargeField;
        Pivots best = Echelons(new Embeddings(prime, (int)ring.Order), width).First().Pivots;

        // Better pivots would show in a minor of at most one more row than the best so far.
        double BitsToProve() => RowBits.OrderDescending().Take(best.Rank + 1).Sum() + 1;
        for (int bits = 0; !best.IsIdeal(rows.Length, width) && bits < BitsToProve(); bits += PrimeBits, prime = prime.Next)
        {
            if (WorkAtAPrime * BitsToProve() / PrimeBits > MostWork)
            {
                return null;
            }

            foreach (WordEchelon image in Echelons(new Embeddings(prime, (int)ring.Order), width))
            {
                Pivots found = image.Pivots;
                best = found.IsBetterThan(best) ? found : best;
            }
        }

        return best;
    }

    /// <summary>The determinant of a square matrix; null if that is too much work.</summary>
    public Cyclotomic? Determinant() => Minors() is [var determinant] ? determinant / factors.Aggregate(BigInteger.Multiply) : null;

    /// <summary>For a nonsingular square with right sides after it, the unknowns row by row; null if that is too much work.</summary>
    public Cyclotomic[]? Cramer()
    {
        if (Minors() is not [var determinant, .. var numerators])
        {
            return null;
        }

        // Over Q(i) and its like, a true inverse is no longer than the quotient.
        Cyclotomic inverse = ring.Degree <= 2 ? (1 / determinant).Expanded() : 1 / determinant;
        return Array.ConvertAll(numerators, numerator => numerator * inverse);
    }

    private static BigInteger Lcm(BigInteger a, BigInteger b) => b.IsOne ? a : a / BigInteger.GreatestCommonDivisor(a, b) * b;

    // At least 0, and at least log2 of the length at any embedding.
    private static double LengthInBits(RootSum[] row) =>
        row.Aggregate(BigInteger.One, (sum, entry) => sum + BigInteger.Pow(entry.Weight, 2)).GetBitLength() / 2.0;

    private int PrimesForTraces() => (int)((RowBits.Sum() + ulong.Log2(ring.Degree) + 2) / PrimeBits) + 1;

    private IEnumerable<WordEchelon> Echelons(Embeddings maps, int pivotColumns)
    {
        ulong[][] residues = Array.ConvertAll(rows, maps.Residues);
        ulong[][] Image(int unit) => [.. rows.Select((row, r) => maps.Image(row, residues[r], unit))];
        return maps.Units.Select(unit => new WordEchelon(maps.Field, Image(unit), pivotColumns));
    }

    // The determinant of the square, and then Cramer's numerators.
    private Cyclotomic[]? Minors()
    {
        if (CramerWork() > MostWork)
        {
            return null;
        }

        List<(ulong Q, ulong[][] Traces)> known = [];
        PrimeField? last = null;
        while (PrimesForTraces() - known.Count is var missing and > 0)
        {
            PrimeField[] primes = [.. Enumerable.Range(0, missing).Select(_ => last = last?.Next ?? ring.LargeField)];
            ulong[][]?[] found = Cores.Map(missing, CramerWork() > ThreadWork, i => TracesAt(primes[i]));
            known.AddRange(primes.Zip(found).Where(at => at.Second is not null).Select(at => ((ulong)at.First.Q, at.Second!)));
        }

        var remainders = new ChineseRemainders([.. known.Select(at => at.Q)]);
        Cyclotomic Minor(int m)
        {
            BigInteger Trace(int e) => remainders.Centred([.. known.Select(at => at.Traces[m][e])]);
            var sum = new RootSum(Terms.Gather<BigInteger>([.. Enumerable.Range(0, (int)ring.Order).Select(Trace)], ring.Order));
            return Cyclotomic.Create(ring, ring.InBasis(sum).Divide(ring.Order));
        }

        return [.. Enumerable.Range(0, known[0].Traces.Length).Select(Minor)];
    }

    // Cramer's numerator is the determinant times the unknown. They go row by row, with each row's right sides
    // together.
    private ulong[] MinorsOf(WordEchelon echelon)
    {
        int size = rows.Length, sides = width - size;
        var minors = new ulong[1 + (size * sides)];
        minors[0] = echelon.Determinant;
        for (int side = 0; side < sides; side++)
        {
            ulong[] numerators = echelon.Expressing(size + side, factor: echelon.Determinant);
            for (int r = 0; r < size; r++)
            {
                minors[1 + (r * sides) + side] = numerators[r];
            }
        }

        return minors;
    }

    // Null at one of the few primes where an image of the square is singular, and so does not give the numerators.
    private ulong[][]? TracesAt(PrimeField prime)
    {
        var maps = new Embeddings(prime, (int)ring.Order);
        List<ulong[]> images = [];
        foreach (WordEchelon echelon in Echelons(maps, rows.Length))
        {
            if (echelon.Determinant == 0 && width > rows.Length)
            {
                return null;
            }

            images.Add(MinorsOf(echelon));
        }

        return [.. Enumerable.Range(0, images[0].Length).Select(m => maps.Traces([.. images.Select(image => image[m])]))];
    }
}
