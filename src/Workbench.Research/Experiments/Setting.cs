namespace Workbench.Research;

/// <summary>One point of an experiment.</summary>
/// <param name="Plan">The plan; each trial has exactly k tones.</param>
/// <param name="Options">The strategy, screen, arithmetic and tolerance.</param>
/// <param name="Noise">For floats: the RMS of complex Gaussian noise on each sample, as a share of the signal's RMS.</param>
/// <param name="Offset">For floats: how far every tone is moved off the grid, in bins.</param>
public sealed record Setting(Plan Plan, RunOptions Options, double Noise = 0, double Offset = 0)
{
    /// <summary>Whether the tolerance was chosen from the noise, and so is no choice of its own.</summary>
    public bool HasAutomaticTolerance { get; private init; }

    /// <summary>
    /// Whether each trial is run in floats, with the noise and the offset, and compared with the exact run.
    /// </summary>
    public bool IsInFloats => Options.Arithmetic == Arithmetic.FloatingPoint;

    /// <summary>What a report calls the screen. One of your own that has a built-in one's name is marked.</summary>
    public string ScreenName
    {
        get
        {
            IScreen screen = Options.ToScreen();
            bool borrowsName = screen.Traits.SavedAs is null && BuiltInNames.Contains(screen.Name);
            return borrowsName ? $"{screen.Name} (own)" : screen.Name;
        }
    }

    /// <summary>The name of the strategy.</summary>
    public string StrategyName => Options.ToStrategy().Name;

    /// <summary>The exact chance of completion, correctly rounded, where one is known.</summary>
    public double? ExactRate => CompletesOnLoneTones && !IsInFloats ? ((Cyclotomic)Plan.Survival).ToComplex().Real : null;

    /// <summary>Whether the strategy and the screen are both the paper's.</summary>
    internal bool IsPapers => Options.ToStrategy().Traits.IsPapers && Options.ToScreen().Traits.IsPapers;

    /// <summary>
    /// A screen that reads through noise is never told its size, and needs no wider tolerance for it.
    /// </summary>
    internal bool EstimatesNoise => Options.ToScreen().Traits.ReadsThroughNoise;

    private static IEnumerable<string> BuiltInNames =>
        Enum.GetValues<Screen>().Select(name => new RunOptions { Screen = name }.ToScreen().Name);

    // Both kinds of screen pass every lone tone, and almost no collision with random coefficients.
    private bool CompletesOnLoneTones =>
        Options.ToStrategy().Traits.IsPapers && Options.ToScreen().Traits is { IsPapers: true } or { IsPattern: true };

    /// <summary>The same with the tolerance that suits its noise.</summary>
    public Setting WithAutomaticTolerance() => this with
    {
        Options = EstimatesNoise ? Options : Options with { Tolerance = SamplePrecision.ToleranceFor(Plan, Noise) },
        HasAutomaticTolerance = true,
    };
}
