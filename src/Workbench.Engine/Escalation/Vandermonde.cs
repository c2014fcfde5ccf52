namespace Workbench.Engine;

/// <summary>Solves Σ a_f·ω^(fs) = z_s at s = 0, …, m − 1 for the amplitudes of m known tones, by the method of Björck and Pereyra (1970).</summary>
/// <remarks>It divides only by differences of two roots. Those divisions come out even, so short amplitudes stay short at any length.</remarks>
internal static class Vandermonde
{
    // A quotient of more terms than this, beyond its numerator's, is left to the general division.
    private const ulong MostNewTerms = 4096;

    public static Cyclotomic[] Solve(ulong n, ulong[] tones, Cyclotomic[] z, CancellationToken cancellation)
    {
        int m = tones.Length;
        for (int j = 0; j < m - 1; j++)
        {
            // Each step filters one more tone out of the later readings.
            for (int i = m - 1; i > j; i--)
            {
                z[i] -= Cyclotomic.E(n, tones[j]) * z[i - 1];
            }
        }

        for (int j = m - 2; j >= 0; j--)
        {
            for (int i = j + 1; i < m; i++)
            {
                // ω^f − ω^h = ω^f·(1 − ω^(h − f)).
                cancellation.ThrowIfCancellationRequested();
                (ulong f, ulong h) = (tones[i], tones[i - j - 1]);
                z[i] = OverOneMinusRoot(z[i] * Cyclotomic.E(n, -(BigInteger)f), n, Modular.Subtract(h, f, n));
            }

            for (int i = j; i < m - 1; i++)
            {
                z[i] -= z[i + 1];
            }
        }

        return z;
    }

    // The value over 1 − ω^d. Along each orbit of that root, the quotient's coefficients are the running sums of the value's.
    private static Cyclotomic OverOneMinusRoot(Cyclotomic value, ulong n, ulong d)
    {
        (IReadOnlyList<RootTerm> written, IReadOnlyList<RootTerm> divisor) = value.ToTerms();
        ulong order = Modular.Lcm(n, value.Order), step = d * (order / n), orbits = Modular.Gcd(step, order), length = order / orbits;
        IEnumerable<(ulong Exponent, Cyclotomic Weight)> terms = written.Select(term => (term.Exponent * (order / value.Order), (Cyclotomic)term.Coefficient));
        if (order % 2 == 0)
        {
            // A term may have been written as minus its opposite, so each is shared evenly with its opposite.
            terms = terms.SelectMany(term => new[] { (term.Exponent, term.Weight / 2), (Modular.Add(term.Exponent, order / 2, order), -term.Weight / 2) });
        }

        ulong inverse = Modular.Inverse(step / orbits, length);
        Run[]?[] quotient =
        [
            .. from term in terms
               group (Place: Modular.Multiply(term.Exponent / orbits, inverse, length), term.Weight) by term.Exponent % orbits into orbit
               select Runs(orbit.Key, [.. orbit.OrderBy(term => term.Place)], length),
        ];
        Run[] runs = [.. quotient.SelectMany(orbit => orbit ?? [])];
        if (divisor.Count > 1 || quotient.Contains(null) || runs.Sum(run => (double)run.Length) > (2.0 * written.Count) + MostNewTerms)
        {
            return value / (1 - Cyclotomic.E(n, d));
        }

        return Cyclotomic.Sum(
            from run in runs
            from i in Enumerable.Range(0, (int)run.Length)
            select run.Weight * Cyclotomic.E(order, run.Orbit + (((BigInteger)run.Start + i) * step)));
    }

    // A whole orbit adds up to zero, so the running sums may start anywhere: the longest run is made zero. Null if they do not close.
    private static Run[]? Runs(ulong orbit, (ulong Place, Cyclotomic Weight)[] terms, ulong length)
    {
        var runs = new Run[terms.Length];
        Cyclotomic sum = 0;
        for (int i = 0; i < runs.Length; i++)
        {
            sum += terms[i].Weight;
            ulong gap = i + 1 < runs.Length ? terms[i + 1].Place - terms[i].Place : length - terms[i].Place + terms[0].Place;
            runs[i] = new(orbit, terms[i].Place, gap, sum);
        }

        Cyclotomic longest = runs.MaxBy(run => run.Length)!.Weight;
        return sum.IsZero ? [.. runs.Select(run => run with { Weight = run.Weight - longest }).Where(run => !run.Weight.IsZero)] : null;
    }

    private sealed record Run(ulong Orbit, ulong Start, ulong Length, Cyclotomic Weight);
}
