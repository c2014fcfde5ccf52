namespace Workbench.Engine;

/// <summary>All that the engine may do with a number. It carries N and, for floats, the tolerances.</summary>
/// <typeparam name="T">A number, whose default must be zero.</typeparam>
internal interface IArithmetic<T>
    where T : struct
{
    ulong N { get; }

    /// <summary>Whether a product costs more than two root indices, so that the screen should try those first.</summary>
    bool AvoidsProducts => false;

    /// <summary>Σ ω^exponents[i]·values[i].</summary>
    T Combine(T[] values, ulong[] exponents);

    T Scale(T value, BigInteger factor);

    T Multiply(T a, T b);

    /// <summary>The DFT Σ_m samples[m]·ζ_p^(−rm), of a prime length p that divides N.</summary>
    T[] Transform(T[] samples);

    bool IsZero(T value);

    /// <summary>The pre-screen on an occupied bin's observations: null if it passes, else why not.</summary>
    BinOutcome? PreScreen(T[] observations, int[] shifts);

    /// <summary>The g in [0, N) with a = ω^g·b, for a nonzero b; null if there is none.</summary>
    ulong? RootIndex(T a, T b);

    /// <summary>The value for a report. The engine decides nothing from it.</summary>
    Cyclotomic Export(T value);
}
