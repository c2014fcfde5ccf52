namespace Workbench.Engine;

/// <summary>Names for the built-in arithmetics.</summary>
public enum Arithmetic
{
    /// <summary>Short sums of roots of unity. Every verdict is proved.</summary>
    Exact,

    /// <summary>Remainders mod Φ_M: slower, and an independent check that gives the same trace.</summary>
    PowerBasis,

    /// <summary>Doubles with the paper's surrogate tests. No verdict is a proof.</summary>
    FloatingPoint,
}

/// <summary>Names for the built-in strategies.</summary>
public enum Strategy
{
    /// <summary>Algorithm 1: keep the labels that every stage emits.</summary>
    Paper,

    /// <summary>Not in the paper: accept a label from any stage, subtract its tone, and repeat.</summary>
    Peel,

    /// <summary>Not in the paper: peel in views of any length, and resolve what stays stuck by Prony's method.</summary>
    Complete,
}

/// <summary>Names for the built-in screens.</summary>
public enum Screen
{
    /// <summary>The paper's three shifts, which admit phantoms.</summary>
    Paper,

    /// <summary>Not in the paper: the k + 1 shifts 0, …, k, which admit none.</summary>
    Consecutive,

    /// <summary>Not in the paper: a lone tone's whole pattern, at <see cref="RunOptions.PatternShifts"/>.</summary>
    Pattern,

    /// <summary>Not in the paper: the shifts 0, 1, 2, 4, …, which read a label through noise.</summary>
    Ladder,
}

/// <summary>The choices for a run. The defaults are Algorithm 1 as printed, in exact arithmetic.</summary>
public sealed record RunOptions
{
    internal const double DefaultTolerance = 1e-9;

    /// <summary>The numbers to compute with.</summary>
    public Arithmetic Arithmetic { get; init; }

    /// <summary>How labels become candidates.</summary>
    public Strategy Strategy { get; init; }

    /// <summary>The test that a bin must pass.</summary>
    public Screen Screen { get; init; }

    /// <summary>For the pattern screen: its shifts, in place of the plan's three.</summary>
    public IReadOnlyList<int>? PatternShifts { get; init; }

    /// <summary>For floats: the bound on nMAD, on |w − ω^g|, and on a bin or residual relative to the signal.</summary>
    public double Tolerance { get; init; } = DefaultTolerance;

    /// <summary>
    /// For floats: the RMS of an error in every sample, in the samples' own unit. If it is not 0, each test allows for what
    /// that noise can do, besides the tolerance.
    /// </summary>
    public double Noise { get; init; }

    /// <summary>For floats: whether the run estimates the noise from its emptiest bins, in place of <see cref="Noise"/>.</summary>
    public bool EstimatesNoise { get; init; }

    /// <summary>
    /// For floats: if set, a bin also needs R² &gt; 1 − this for its unwrapped phases, which rejects most true singletons.
    /// </summary>
    public double? PhaseTolerance { get; init; }

    /// <summary>The longest signal that the dense route, or a check of all samples, may read.</summary>
    public ulong DenseLimit { get; init; } = EngineLimits.DefaultDenseLength;

    /// <summary>Whether the verifier reads all N samples, so that a PASS does not rest on the promise of at most k tones.</summary>
    public bool CheckAllSamples { get; init; }

    /// <summary>Whether the trace keeps each bin's observations and a rejected estimate.</summary>
    public bool KeepValues { get; init; }

    /// <summary>A screen of your own, in place of <see cref="Screen"/>.</summary>
    public IScreen? CustomScreen { get; init; }

    /// <summary>A strategy of your own, in place of <see cref="Strategy"/>.</summary>
    public IStrategy? CustomStrategy { get; init; }

    /// <summary>Told the share of the sparse attempt's samples that have been read, at each one.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Interrupts the run.</summary>
    public CancellationToken Cancellation { get; init; }

    internal Intake? CustomArithmetic { get; private init; }

    /// <summary>The choices that suit noisy samples: floats, the ladder and the complete strategy.</summary>
    /// <param name="rms">The RMS of the noise in the samples' own unit; null to estimate it.</param>
    public static RunOptions ForNoise(double? rms) => new()
    {
        Arithmetic = Arithmetic.FloatingPoint,
        Screen = Screen.Ladder,
        Strategy = Strategy.Complete,
        Tolerance = rms == 0 ? DefaultTolerance : SamplePrecision.DoublesAlone,
        Noise = rms ?? 0,
        EstimatesNoise = rms is null,
    };

    /// <summary>The screen that these options choose, without any phase test.</summary>
    /// <exception cref="ArgumentException">It refuses its shifts.</exception>
    public IScreen ToScreen() => Parts.ScreenOf(this);

    /// <summary>The strategy that these options choose.</summary>
    public IStrategy ToStrategy() => Parts.StrategyOf(this);

    /// <summary>The same options with the screen that some others choose.</summary>
    public RunOptions WithScreenOf(RunOptions other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return this with { Screen = other.Screen, PatternShifts = other.PatternShifts, CustomScreen = other.CustomScreen };
    }

    /// <summary>The shifts at which the screen of these options reads a plan.</summary>
    /// <exception cref="ArgumentException">The screen refuses them.</exception>
    public IReadOnlyList<int> ShiftsFor(Plan plan) => ToScreen().Shifts(plan);

    /// <summary>The same options with an arithmetic of your own, in place of <see cref="Arithmetic"/>.</summary>
    public RunOptions WithArithmetic<T>(IArithmetic<T> arithmetic) =>
        this with { CustomArithmetic = new Intake<T>(arithmetic) };
}
