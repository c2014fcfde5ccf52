namespace Workbench.Formats;

/// <summary>Instruments write ±9.9E+37 for a reading that is out of range, and 9.91E+37 for one that is missing.</summary>
internal static class Overloads
{
    public static bool IsMark(Complex z) => IsMark(z.Real) || IsMark(z.Imaginary);

    public static string Warning(string place) =>
        $"{place}: 9.9E+37 is an instrument's mark for an overload, and no measurement. It was read as a number, and swamps the signal.";

    /// <summary>Warns of the first mark among the values of a table's rows. One may be the magnitude of a polar row.</summary>
    public static void Warn(Complex[] rows, Func<int, string> place, Action<string>? warn)
    {
        static bool IsMarked(Complex z) => Math.Abs(z.Real) + Math.Abs(z.Imaginary) > 9e37 && (IsMark(z) || IsMark(z.Magnitude));
        if (Array.FindIndex(rows, IsMarked) is var row and >= 0)
        {
            warn?.Invoke(Warning(place(row)));
        }
    }

    private static bool IsMark(double x) => Math.Abs(x) is > 9.899e37 and < 9.911e37;
}
