namespace Workbench.Research;

/// <summary>What is known of a signal, as real numbers to which white noise adds independent errors of one size.</summary>
internal abstract class Observations(FrequencyAxis axis)
{
    public FrequencyAxis Axis => axis;

    public abstract double[] Values { get; }

    /// <summary>What the values would be for a tone at f with the amplitude 1, and with the amplitude i.</summary>
    public abstract (double[] Real, double[] Imaginary) Of(double f);

    /// <summary>What they would be for a tone at f with any complex amplitude.</summary>
    public double[] OfTone(double f, Complex amplitude)
    {
        (double[] real, double[] imaginary) = Of(f);
        for (int i = 0; i < real.Length; i++)
        {
            real[i] = (amplitude.Real * real[i]) + (amplitude.Imaginary * imaginary[i]);
        }

        return real;
    }
}
