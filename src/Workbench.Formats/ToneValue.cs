namespace Workbench.Formats;

/// <summary>A tone of a spectrum as plain numbers, in the terms of someone's data.</summary>
/// <param name="Frequency">The frequency f, in bins.</param>
/// <param name="Coefficient">X[f] as doubles; null if they cannot hold it.</param>
/// <param name="Hertz">The frequency in hertz, negative above N/2; null if the rate is not known.</param>
public sealed record ToneValue(ulong Frequency, Complex? Coefficient, double? Hertz)
{
    /// <summary>A tone at the length n, for a rate in samples a second.</summary>
    /// <exception cref="ArgumentException">The tone is not below the length, or the rate is not positive and finite.</exception>
    public static ToneValue Of(Tone tone, ulong n, double? rate = null)
    {
        ArgumentNullException.ThrowIfNull(tone);
        if (tone.Frequency >= n || rate is not (null or (> 0 and < double.PositiveInfinity)))
        {
            throw new ArgumentException("a tone must be below the length, and a rate positive and finite");
        }

        double cycles = tone.Frequency <= n / 2 ? tone.Frequency : -(double)(n - tone.Frequency);
        return new(tone.Frequency, Doubles(tone.Coefficient), cycles * rate / n);
    }

    internal static Complex? Doubles(Cyclotomic value)
    {
        try
        {
            return value.ToComplex() is var z && Complex.IsFinite(z) && z != 0 ? z : null;
        }
        catch (LimitExceededException)
        {
            return null;
        }
    }
}
