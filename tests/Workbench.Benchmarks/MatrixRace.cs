namespace Workbench.Benchmarks;

/// <summary>Rank, determinant and solution against PARI/GP, with the answers checked to agree.</summary>
internal sealed class MatrixRace
{
    private readonly Random random = new(1);
    private int disagreements;

    public static int Run()
    {
        var race = new MatrixRace();
        Timing.Header("matrix", "work", "ours", "PARI/GP", "ours / peer");
        race.Race("100 × 100 integers", 1, race.Matrix(100, 1));
        race.Race("60 × 60 over Q(i)", 4, race.Matrix(60, 4));
        race.Race("25 × 25 over Q(ζ_7)", 7, race.Matrix(25, 7));
        race.Race("25 × 25 over Q(ζ_31)", 31, race.Matrix(25, 31));
        race.Race("15 × 15 over Q(ζ_101)", 101, race.Matrix(15, 101));
        race.Race("100 × 100 integers, of rank 99", 1, Singular(race.Matrix(100, 1)), solves: false);
        race.Race("25 × 25 over Q(ζ_31), of rank 24", 31, Singular(race.Matrix(25, 31)), solves: false);

        const ulong huge = 66_238_993_967;
        Cyclotomic[][] vandermonde = Square(6, (i, j) => Cyclotomic.E(huge, 1_234_567 * i * i * j));
        Timing.Row("6 × 6 Vandermonde, order 6.6e10", "`Rank`", Timing.Show(Timing.Seconds(() => LinearAlgebra.Rank(vandermonde))), "", "");
        Console.WriteLine($"\nAnswers that disagree: {race.disagreements}.\n");
        return race.disagreements == 0 ? 0 : 1;
    }

    private static Cyclotomic[][] Square(int size, Func<int, int, Cyclotomic> entry) =>
        [.. Enumerable.Range(0, size).Select(i => Enumerable.Range(0, size).Select(j => entry(i, j)).ToArray())];

    private static Cyclotomic[][] Singular(Cyclotomic[][] rows) => [[.. rows[1].Zip(rows[^1], (a, b) => a - b)], .. rows[1..]];

    private Cyclotomic[][] Matrix(int size, int order) => Square(size, (_, _) =>
        random.Next(-9, 10) + (order == 1 ? 0 : random.Next(1, 10) * Cyclotomic.E((ulong)order, order == 4 ? 1 : random.Next(1, order))));

    private void Race(string name, ulong order, Cyclotomic[][] matrix, bool solves = true)
    {
        Cyclotomic[] right = [.. matrix.Select((_, i) => (Cyclotomic)((i + 1) * (i + 1)))];
        string InPari(object value) => $"{value}".Replace($"E({order})", "z", StringComparison.Ordinal);
        string rows = string.Join(';', matrix.Select(row => string.Join(',', row.Select(InPari))));
        string setup = $"z = {(order == 4 ? "I" : $"Mod(x, polcyclo({order}))")}; A = [{rows}]; b = {Peer.List(right)}~;";
        void Compare(string work, Func<object> ours, string theirs, string result)
        {
            (string agrees, double seconds) = AlgebraRace.Pari(setup, theirs, $"{result} == {InPari(ours())}");
            double time = Timing.Seconds(ours);
            disagreements += agrees == "1" ? 0 : 1;
            Timing.Row(name, work, agrees == "1" ? Timing.Show(time) : "DISAGREES", Timing.Show(seconds), $"{time / seconds:G2}");
        }

        Compare("`Rank`", () => LinearAlgebra.Rank(matrix), "matrank(A)", "r");
        Compare("`Determinant`", () => LinearAlgebra.Determinant(matrix), "matdet(A)", "r");
        if (solves)
        {
            Compare("`Solve`", () => LinearAlgebra.Solve(matrix, right)![0].ToString(), "matsolve(A, b)", "r[1]");
        }
    }
}
