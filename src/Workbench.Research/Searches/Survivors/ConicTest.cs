using static Workbench.Research.Triple;

namespace Workbench.Research;

/// <summary>A test whose bins a pattern has, and the number that it gives each of the pattern's tones.</summary>
internal sealed record ConicFit(ConicTest Test, int[] Numbers);

/// <summary>
/// A proof that no complex coefficients let five tones emit 0 from certain bins. These are the formulas of
/// proofs/coq/survivors/Formulas.v, and proofs/six-tones.md has the argument.
/// </summary>
/// <remarks>
/// A bin emits 0 only if its triple is a multiple of a point (1, t, t²) of the conic, and so is the conjugate triple
/// read backwards. Each test numbers the tones from 1 to 5, and takes the t of the bin that holds 3, 4 and 5. It gives
/// two polynomials in t that vanish together at any survivor. Below, v holds the tones' own triples, and w their
/// conjugates read backwards.
/// </remarks>
internal sealed class ConicTest
{
    public const int Tones = 5;

    private static readonly LanePolynomial T = LanePolynomial.T;
    private static readonly int[][] Numberings = [.. Combinations.Permutations([1, 2, 3, 4, 5])];
    private static readonly Triple Point = new(LanePolynomial.One, T, T * T);

    private readonly Func<Columns, Columns, (LanePolynomial, LanePolynomial)> polynomials;

    private ConicTest(int[][] otherBins, Func<Columns, Columns, (LanePolynomial, LanePolynomial)> polynomials) =>
        (Bins, this.polynomials) = ([[3, 4, 5], .. otherBins], polynomials);

    /// <summary>The tests, the cheapest first.</summary>
    public static IReadOnlyList<ConicTest> All { get; } =
    [
        new([[1, 4, 5], [1, 2, 3]], (v, w) => SharingTwo(v, w, holdsFourth: false)),
        new([[1, 4, 5], [1, 2, 3, 4]], (v, w) => SharingTwo(v, w, holdsFourth: true)),
        new([[1, 4, 5], [1, 3, 4]], (v, w) => SharingTwo(v, w, holdsFourth: true)),
        new([[1, 2, 5], [1, 2, 3, 4]], SharingOne),
        new([[1, 2, 3, 4], [1, 2, 4, 5], [1, 2, 3, 5]], (v, w) => (OneSide(v), OneSide(w))),
    ];

    /// <summary>The tones of each bin that the test needs.</summary>
    public int[][] Bins { get; }

    /// <summary>The cheapest test that needs no other bins than these, which are bit masks of their tones; or null.</summary>
    public static ConicFit? FirstFit(int[] bins)
    {
        bool HasBin(int[] needed, int[] numbers) => bins.Contains(needed.Sum(n => 1 << Array.IndexOf(numbers, n)));
        IEnumerable<ConicFit> fits =
            from test in All
            from numbers in Numberings
            where test.Bins.All(needed => HasBin(needed, numbers))
            select new ConicFit(test, numbers);
        return fits.FirstOrDefault();
    }

    /// <summary>A number that is zero at any survivor with these triples.</summary>
    public LaneTerm Eliminant(Triple[] v, Triple[] w)
    {
        (LanePolynomial f, LanePolynomial g) = polynomials(new(v), new(w));
        return LanePolynomial.Eliminate(f, g);
    }

    /// <summary>
    /// The program for the eliminant. Its inputs are the images of ω^(fΔ1) and ω^(fΔ2), for each tone f in turn.
    /// </summary>
    public LaneProgram Compile(ulong q)
    {
        LaneTerm[] inputs = [.. Enumerable.Range(0, 2 * Tones).Select(_ => new LaneTerm())];
        var v = new Triple[Tones];
        var w = new Triple[Tones];
        for (int tone = 0; tone < Tones; tone++)
        {
            // The conjugate of (1, a, ab), read backwards, is (1, b, ab)/ab. The factor goes into the coefficient.
            LanePolynomial a = new(inputs[2 * tone]), b = new(inputs[(2 * tone) + 1]), ab = a * b;
            (v[tone], w[tone]) = (new(LanePolynomial.One, a, ab), new(LanePolynomial.One, b, ab));
        }

        return new(q, inputs, Eliminant(v, w));
    }

    // The bin 145 lies on the line through the tone 1 and the part that it shares with 345. It does on both sides, so
    // those two lines meet on the conic. That point ties the tone 1 to the others, and gives two lines for a third bin.
    private static (LanePolynomial, LanePolynomial) SharingTwo(Columns v, Columns w, bool holdsFourth)
    {
        Triple line = Cross(v[1], v.Shared), mirrored = Cross(w[1], w.Shared);
        Triple third = Cross(ThirdLine(v, mirrored, holdsFourth), ThirdLine(w, line, holdsFourth));
        return (third.Conic, Cross(line, mirrored).Conic);
    }

    // The line through the tone 2 and the rest of the third bin, given another line through the bin 145.
    private static Triple ThirdLine(Columns v, Triple other, bool holdsFourth)
    {
        Triple known = v.Share(3) * Cross(v[2], v[3]);
        if (holdsFourth)
        {
            known += v.Share(4) * Cross(v[2], v[4]);
        }

        return (Dot(other, v.Shared) * Cross(v[2], v[1])) + (Dot(other, v[1]) * known);
    }

    // The bins 345, 125 and 1234 all lie on the conic, which is a linear condition on 125. The two sides' lines meet
    // there, on the conic, and must then give the bin 1234 one ratio.
    private static (LanePolynomial, LanePolynomial) SharingOne(Columns v, Columns w)
    {
        Triple second = Cross(SecondLine(v), SecondLine(w));
        return (Cross(Outer(v, second), Outer(w, second)).Z2, second.Conic);
    }

    private static Triple SecondLine(Columns v)
    {
        Triple pair = Cross(v[1], v[2]);
        LanePolynomial h = Dot(v[5].Polar, v.Without(5));
        return (Dot(pair, v[5]) * v.Negated(5).Polar) - ((h + h) * pair);
    }

    // The bin 1234, given the bin 125.
    private static Triple Outer(Columns v, Triple second)
    {
        Triple pair = Cross(v[1], v[2]);
        return (Dot(pair, second) * v.Negated(5)) + (Dot(pair, v[5]) * v.Share(5) * second);
    }

    // Three bins add the same part of the tones 1 and 2 to known triples r, s and u. The differences of their conics
    // are linear in that part, and fix it. One conic is left to vanish.
    private static LanePolynomial OneSide(Columns v)
    {
        Triple pair = Cross(v[1], v[2]);
        (Triple r, Triple s, Triple u) = (v.Without(5), v.Without(3), v.Without(4));
        (Triple l, Triple m) = ((r - s).Polar, (r - u).Polar);
        Triple part = ((s.Conic - r.Conic) * Cross(m, pair)) + ((u.Conic - r.Conic) * Cross(pair, l));
        return (part + (Dot(pair, Cross(l, m)) * r)).Conic;
    }

    // One side's triples. With D the determinant of the tones 3, 4 and 5, Cramer's rule splits D·(1, t, t²) among them.
    private sealed class Columns(Triple[] tones)
    {
        /// <summary>Minus the part of the tones 4 and 5.</summary>
        public Triple Shared => field ??= Cross(Cross(this[4], this[5]), Cross(this[3], Point));

        private Triple Whole => field ??= Dot(Cross(this[3], this[4]), this[5]) * Point;

        public Triple this[int tone] => tones[tone - 1];

        /// <summary>The coefficient of the tone 3, 4 or 5.</summary>
        public LanePolynomial Share(int tone) => tone switch
        {
            3 => Dot(Cross(this[4], this[5]), Point),
            4 => Dot(Cross(this[5], this[3]), Point),
            _ => Dot(Cross(this[3], this[4]), Point),
        };

        /// <summary>The bin 345 without one of its tones.</summary>
        public Triple Without(int tone) => Whole - (Share(tone) * this[tone]);

        /// <summary>The bin 345 with the sign of one tone changed.</summary>
        public Triple Negated(int tone) => Without(tone) - (Share(tone) * this[tone]);
    }
}
