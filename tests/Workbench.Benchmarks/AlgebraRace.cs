using System.Globalization;

namespace Workbench.Benchmarks;

/// <summary>A user's own algebra against FLINT and PARI/GP, each timed in its own process, with the answers checked to agree.</summary>
internal sealed class AlgebraRace
{
    private const long DigestPrime = int.MaxValue;

    private readonly List<double> againstFlint = [];
    private int disagreements;

    public static int Run()
    {
        var race = new AlgebraRace();
        Timing.Header("work", "ours", "peer", "its time", "ours / peer");
        race.Eliminations();
        race.Products();
        race.Decimals();
        double mean = Math.Exp(race.againstFlint.Average(Math.Log));
        Console.WriteLine($"\nAgainst FLINT: geometric mean {mean:G2}, worst {race.againstFlint.Max():G2}. Answers that disagree: {race.disagreements}.\n");
        Timing.Header("work that stays formal", "ours");
        Timing.Row("a continued fraction of depth 100 at order 31", Timing.Show(Timing.Seconds(ContinuedFraction)));
        Timing.Row("a sum of two quotients at order 46189", Timing.Show(Timing.Seconds(() => Cyclotomic.Parse("1/(2+E(46189))+E(46189)^5/(3-E(46189)^77)").ToString())));
        Console.WriteLine();
        return race.disagreements == 0 ? 0 : 1;
    }

    // The same numbers as small() in algebra.c.
    private static long Small(long i, long seed) => (((i * i * seed) + (3 * i) + seed) % 10007 % 19) - 9;

    private static Cyclotomic Dense(ulong order, int seed) =>
        Cyclotomic.Sum(Enumerable.Range(0, (int)order).Select(i => Small(i, seed) * Cyclotomic.E(order, i)));

    private static Cyclotomic ContinuedFraction() =>
        Enumerable.Range(1, 100).Aggregate(Cyclotomic.One, (x, i) => 2 + Cyclotomic.E(31, i) + (1 / x));

    // Elimination as a user would first write it, with no care for the size of anything.
    private static Cyclotomic[] PlainElimination(Cyclotomic[][] matrix, Cyclotomic[] right)
    {
        int n = matrix.Length;
        Cyclotomic[][] rows = [.. matrix.Select((row, i) => (Cyclotomic[])[.. row, right[i]])];
        for (int c = 0; c < n; c++)
        {
            int pivot = Array.FindIndex(rows, c, row => !row[c].IsZero);
            (rows[c], rows[pivot]) = (rows[pivot], rows[c]);
            for (int r = c + 1; r < n; r++)
            {
                Cyclotomic factor = rows[r][c] / rows[c][c];
                for (int j = c; j <= n; j++)
                {
                    rows[r][j] -= factor * rows[c][j];
                }
            }
        }

        var x = new Cyclotomic[n];
        for (int r = n - 1; r >= 0; r--)
        {
            x[r] = Enumerable.Range(r + 1, n - r - 1).Aggregate(rows[r][n], (rest, j) => rest - (rows[r][j] * x[j])) / rows[r][r];
        }

        return x;
    }

    private void Eliminations()
    {
        var random = new Random(1);
        Cyclotomic[][] Matrix(int n, Func<int, int, Cyclotomic> entry) =>
            [.. Enumerable.Range(1, n).Select(i => Enumerable.Range(0, n).Select(j => entry(i, j)).ToArray())];
        Cyclotomic[][] Binomials(int n, int order) =>
            Matrix(n, (_, _) => random.Next(-9, 10) + (random.Next(1, 10) * Cyclotomic.E((ulong)order, random.Next(1, order))));
        Eliminate("7 × 7 over Q(ζ_7)", 7, Binomials(7, 7));
        Eliminate("10 × 10 over Q(ζ_7)", 7, Binomials(10, 7));
        Eliminate("10 × 10 Vandermonde, order 101", 101, Matrix(10, (i, j) => Cyclotomic.E(101, i * i * j)));
        Eliminate("7 × 7 over Q(ζ_101)", 101, Binomials(7, 101));
    }

    private void Eliminate(string name, ulong order, Cyclotomic[][] matrix)
    {
        Cyclotomic[] right = [.. matrix.Select((_, i) => (Cyclotomic)((i + 1) * (i + 1)))];
        string InPari(object value) => $"{value}".Replace($"E({order})", "z", StringComparison.Ordinal);
        string rows = string.Join(';', matrix.Select(row => string.Join(',', row.Select(InPari))));
        (string How, Func<Cyclotomic> First)[] ways =
        [
            ("Plain elimination", () => PlainElimination(matrix, right)[0]),
            ("`Solve`", () => LinearAlgebra.Solve(matrix, right)![0]),
        ];
        foreach ((string how, Func<Cyclotomic> first) in ways)
        {
            string printed = first().ToString();
            (string agrees, double theirs) = Pari(
                $"z = Mod(x, polcyclo({order})); A = [{rows}]; b = {Peer.List(right)}~;", "matsolve(A, b)", $"r[1] == {InPari(printed)}");
            Report($"{how}, {name}; {printed.Length} characters", () => first().ToString(), "PARI/GP", theirs, agrees == "1");
        }
    }

    private void Products()
    {
        (Cyclotomic a, Cyclotomic b, Cyclotomic root) = (Dense(10007, 5), Dense(10007, 11), Cyclotomic.Sqrt(20011));
        Versus("`(1+E(1009))^5000`", "power 1009 5000", () => (1 + Cyclotomic.E(1009)).Pow(5000));
        Versus("`(1+E(1001))^2000`", "power 1001 2000", () => (1 + Cyclotomic.E(1001)).Pow(2000));
        Versus("`sqrt(20011)^2`", "gauss 20011", () => root * root);
        Versus("two dense numbers of order 10007", "dense 10007", () => a * b);
        IEnumerable<int> all = Enumerable.Range(1, 2430);
        Versus("the product of all 1 − E(2431)^j, by `Product`", "binomials 2431", () => Cyclotomic.Product(all.Select(j => 1 - Cyclotomic.E(2431, j))));
        Versus("the same as an expression", "binomials 2431", () => Cyclotomic.Parse(string.Join('*', all.Select(j => $"(1-E(2431)^{j})"))));
        Versus("the same by a loop of `*`", "binomials 2431", () =>
            all.Aggregate(Cyclotomic.One, (product, j) => product * (1 - Cyclotomic.E(2431, j))));
        var samples = Signal.FromSamples(Enumerable.Range(0, 2431).Select(n => (Cyclotomic)Small(n, 7)));
        Versus("the exact DFT of 2431 small integers", "transform 2431", () =>
            SparseFft.Run(Plan.ForLength(2431, 2431), samples).Spectrum!.Single(tone => tone.Frequency == 1).Coefficient);
    }

    private void Versus(string name, string workload, Func<Cyclotomic> ours)
    {
        string[] words = workload.Split(' '), lines = Peer.Flint(words);
        IEnumerable<BigInteger> coefficients = PowerBasis.From(ours(), ulong.Parse(words[1], CultureInfo.InvariantCulture)).Coefficients.Select(c => c.Numerator);
        BigInteger digest = coefficients.Reverse().Aggregate(BigInteger.Zero, (sum, c) => ((((2 * sum) + c) % DigestPrime) + DigestPrime) % DigestPrime);
        againstFlint.Add(Report(name, ours, "FLINT", double.Parse(lines[1], CultureInfo.InvariantCulture), lines[0] == $"{digest}"));
    }

    // PARI/GP sums the same Gauss sum, stepping through the powers of one root. Its digits are not certified.
    private void Decimals()
    {
        static string Ours() => Cyclotomic.Parse("sqrt(10007)").ToDecimal(1000).Real;

        (string agrees, double theirs) = Pari(
            "default(realprecision, 1020);",
            "w = powers(exp(2 * Pi * I / 10007), 10006); imag(1 + 2 * sum(a = 1, 5003, w[a^2 % 10007 + 1]))",
            $"round(r * 10^1000) == {Ours().Replace(".", "", StringComparison.Ordinal)}");
        Report("`sqrt(10007)` to 1000 places", Ours, "PARI/GP", theirs, agrees == "1");
    }

    /// <summary>The mean time of a job over a second, and a check of its result r.</summary>
    internal static (string Check, double Seconds) Pari(string setup, string job, string check)
    {
        string timed = $"t = getwalltime(); n = 0; until(getwalltime() - t > 1000, r = (() -> {job})(); n++); t = (getwalltime() - t) * 1000 \\ n;";
        string[] lines = Peer.Pari($"{setup}\n{timed}\nprint({check}); print(t);", TimeSpan.FromMinutes(2)) ?? [];
        return lines is [var agrees, var micros] ? (agrees, double.Parse(micros, CultureInfo.InvariantCulture) / 1e6) : ("", double.NaN);
    }

    private double Report(string name, Func<object> job, string peer, double theirs, bool agrees)
    {
        double ours = Timing.Seconds(job);
        disagreements += agrees ? 0 : 1;
        Timing.Row(name, agrees ? Timing.Show(ours) : "DISAGREES", peer, Timing.Show(theirs), $"{ours / theirs:G2}");
        return ours / theirs;
    }
}
