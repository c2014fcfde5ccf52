namespace Workbench.Engine;

/// <summary>
/// All that the engine does with a number, for one length N and ω = exp(2πi/N). Pass one of your own to
/// <see cref="RunOptions.WithArithmetic"/>. The members that have a body need not be written. The dense route may call
/// from several threads at once.
/// </summary>
/// <typeparam name="T">A complex number.</typeparam>
public interface IArithmetic<T>
{
    /// <summary>The length N.</summary>
    ulong N { get; }

    /// <summary>What a report calls it.</summary>
    string Name => GetType().Name;

    /// <summary>Whether every operation and every test is exact. Only then is a run called exact.</summary>
    bool IsExact => false;

    /// <summary>
    /// For an arithmetic that computes in doubles, the error that it allows a value, as a share of those beside it. Its
    /// samples then come through <see cref="FromComplex"/>, and its dense route is an FFT. Otherwise null.
    /// </summary>
    double? FloatTolerance => null;

    /// <summary>Takes in a sample or a coefficient.</summary>
    T From(Cyclotomic value);

    /// <summary>Gives a value back, for the spectrum and the trace.</summary>
    Cyclotomic ToCyclotomic(T value);

    /// <summary>Takes in a sample that is known as a pair of doubles.</summary>
    T FromComplex(Complex value) => From(Signal.Exactly(value));

    /// <summary>
    /// Gives a value back as a pair of doubles, for the tests that a screen makes in a run that is not exact.
    /// </summary>
    Complex ToComplex(T value) => ToCyclotomic(value).ToComplex();

    /// <summary>
    /// Σ ω^exponents[i]·values[i], for exponents below N. A rounded arithmetic should give 0 for what only rounding left.
    /// </summary>
    T Combine(T[] values, ulong[] exponents);

    /// <summary>The product.</summary>
    T Multiply(T a, T b);

    /// <summary>Whether a value is zero. This is the verifier's test, and that of an empty bin.</summary>
    bool IsZero(T value);

    /// <summary>The pre-screen: whether a bin's observations all have one magnitude.</summary>
    bool HaveEqualMagnitudes(T[] values);

    /// <summary>The g in [0, N) with a = ω^g·b; null if there is none, or if b is zero.</summary>
    ulong? RootIndex(T a, T b);

    /// <summary>An integer multiple.</summary>
    T Scale(T value, BigInteger factor) => Multiply(value, From(factor));

    /// <summary>The DFT Σ_m samples[m]·exp(−2πi·rm/p), of a prime length p that divides N.</summary>
    T[] Transform(T[] samples) => PlainOperations.Transform(this, samples);

    /// <summary>The g in [0, N) with ∏ values[i]^powers[i] = ω^g, or null. No value is zero, and the powers add up to zero.</summary>
    ulong? ProductIndex(T[] values, long[] powers) => PlainOperations.ProductIndex(this, values, powers);
}
