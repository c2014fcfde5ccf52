using System.Globalization;

namespace Workbench.Tests;

/// <summary>Writes samples in each layout that is read. A layout for real samples gives null for any others.</summary>
public static class SampleLayouts
{
    public static Func<Complex[], string?>[] All { get; } =
    [
        .. from separator in (string[])[",", ";", "\t", " ", "   ", " , ", "|"]
           from layout in Delimited(separator)
           select layout,
        z => Rows(z, (_, x) => Python(x)),
        z => Rows(z, (_, x) => $"({Part(x.Real)},{Part(x.Imaginary)})"),
        z => Rows(z, (_, x) => $"{Part(x.Real)} {(x.Imaginary < 0 ? '-' : '+')} {Part(Math.Abs(x.Imaginary))}*I".Replace("e", " E", StringComparison.Ordinal)),
        z => Rows(z, (_, x) => $"{Part(x.Real)};{Part(x.Imaginary)}".Replace('.', ',')),
        z => ",0\n" + Rows(z, (n, x) => $"{n},{Python(x)}"),
        z => $"[{string.Join(", ", z.Select(Python))}]",
        z => $"[{string.Join(';', z.Select(Octave))}]",
        z => $"[{string.Join(' ', z.Select(Octave))}]",
        z => $"array([{string.Join(",\n  ", z.Select(x => $"[{Part(x.Real)}, {Part(x.Imaginary)}]"))}])",
        z => $"[{string.Join(' ', z.Select(x => $" {Printed(x.Real)}  {(x.Imaginary < 0 ? '-' : '+')}{Printed(Math.Abs(x.Imaginary))}j"))}]",
        z => IsReal(z) ? $"[{string.Join(' ', z.Select(x => Printed(x.Real)))}]" : null,
        z => IsReal(z) ? "; Sample Rate 8\n; Channels 1\n" + Rows(z, (n, x) => $"   {Part(n / 8.0)}  {Part(x.Real)} ") : null,
        z => IsReal(z) ? "value\n" + Rows(z, (_, x) => Part(x.Real).Replace('.', ',')) : null,
    ];

    private static Func<Complex[], string?>[] Delimited(string mark)
    {
        string Cells(params object[] cells) => string.Join(mark, cells.Select(cell => cell is double x ? Part(x) : cell));
        return
        [
            z => Rows(z, (_, x) => Cells(x.Real, x.Imaginary)),
            z => Rows(z, (n, x) => Cells(n, x.Real, x.Imaginary)),
            z => Rows(z, (n, x) => Cells($"{n}.0e+00", Python(x))),
            z => Cells("im", "re") + "\n" + Rows(z, (_, x) => Cells(x.Imaginary, x.Real)),
            z => "# " + Cells("Q", "I") + "\n" + Rows(z, (_, x) => Cells(x.Imaginary, x.Real)),
            z => Cells("value", "t (s)") + "\n" + string.Join('\n', z.Select((x, n) => Cells(Python(x), (n - 3) / 10.0)).Reverse()),
            z => Cells([.. z.Select(Octave)]),
            z => IsReal(z) ? Cells([.. z.Select(x => (object)x.Real)]) : null,
            z => IsReal(z) ? Rows(z, (n, x) => Cells(n, x.Real)) : null,
        ];
    }

    private static bool IsReal(Complex[] z) => z.All(x => x.Imaginary == 0);

    private static string Rows(Complex[] z, Func<int, Complex, string> row) => string.Join('\n', z.Select((x, n) => row(n, x)));

    private static string Part(double x) => (x + 0.0).ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    private static string Printed(double x) => Part(x).Split('e') is var parts && parts[0].Contains('.') ? Part(x) : string.Join('e', [parts[0] + ".", .. parts[1..]]);

    private static string Octave(Complex x) => $"{Part(x.Real)}{(x.Imaginary < 0 ? '-' : '+')}{Part(Math.Abs(x.Imaginary))}i";

    private static string Python(Complex x) => $"({Octave(x)[..^1]}j)";
}
