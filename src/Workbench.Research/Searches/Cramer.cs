namespace Workbench.Research;

/// <summary>
/// Solves E·A = triple for the coefficients of colliding tones, with every one of them nonzero.
/// </summary>
/// <remarks>
/// A basis among the columns of E is solved by Cramer's rule, and the j-th other tone takes the coefficient ε^j.
/// Each basis coefficient is then a polynomial in ε. Unless one of those polynomials is zero, which forces that
/// coefficient to vanish in every solution, a small whole ε avoids all their roots.
/// </remarks>
internal sealed class Cramer
{
    private readonly Plan plan;
    private readonly ulong[] basis;
    private readonly ulong[] others;
    private readonly int[] rows;

    public Cramer(Plan plan, IReadOnlyList<ulong> tones)
    {
        this.plan = plan;

        // Any two columns are independent, because the increments are coprime.
        bool IsIndependent(ulong f) => !LinearAlgebra.Determinant(Columns([tones[0], tones[1], f], [0, 1, 2])).IsZero;
        basis = [tones[0], tones[1], .. tones.Skip(2).Where(IsIndependent).Take(1)];
        others = [.. tones.Except(basis)];
        rows = Combinations.Subsets([0, 1, 2], basis.Length).First(r => !LinearAlgebra.Determinant(Columns(basis, r)).IsZero);
    }

    public int Rank => basis.Length;

    /// <summary>Tones whose bin is the determinant times the triple; null if none has all coefficients nonzero.</summary>
    public (Tone[] Tones, Cyclotomic Determinant)? Solve(Cyclotomic[] triple)
    {
        if (Rank == 2 && !LinearAlgebra.Determinant([.. Columns(basis, [0, 1, 2]), triple]).IsZero)
        {
            return null;
        }

        Cyclotomic[][] square = Columns(basis, rows);
        IEnumerable<Cyclotomic[]> movedAcross = Columns(others, rows).Select(column => Array.ConvertAll(column, c => -c));
        Cyclotomic[][] sides = [[.. rows.Select(r => triple[r])], .. movedAcross];
        Cyclotomic[][] polynomials = [.. basis.Select((_, i) => sides.Select(side => Numerator(square, i, side)).ToArray())];
        if (polynomials.Any(polynomial => polynomial.All(c => c.IsZero)))
        {
            return null;
        }

        Cyclotomic determinant = LinearAlgebra.Determinant(square);
        for (BigInteger epsilon = 1; ; epsilon++)
        {
            Cyclotomic AtEpsilon(Cyclotomic[] polynomial) => Cyclotomic.Sum(polynomial.Select((c, j) => c * BigInteger.Pow(epsilon, j)));
            Tone[] solved = [.. basis.Zip(polynomials, (f, polynomial) => new Tone(f, AtEpsilon(polynomial)))];
            if (solved.All(t => !t.Coefficient.IsZero))
            {
                return ([.. solved, .. others.Select((f, j) => new Tone(f, determinant * BigInteger.Pow(epsilon, j + 1)))], determinant);
            }
        }
    }

    // The determinant with one column replaced.
    private static Cyclotomic Numerator(Cyclotomic[][] columns, int index, Cyclotomic[] replacement) =>
        LinearAlgebra.Determinant([.. columns.Select((column, i) => i == index ? replacement : column)]);

    private Cyclotomic[][] Columns(ulong[] tones, int[] chosen) =>
        [.. tones.Select(f => Bins.Pattern(plan, f)).Select(column => chosen.Select(r => column[r]).ToArray())];
}
