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

    /// <summary>What a report calls the screen. One of your own that has a built-in one's name is marked.</summary>
    public string ScreenName => Options.ToScreen() switch
    {
        (PaperScreen or ConsecutiveScreen or PatternScreen or LadderScreen) and var builtIn => builtIn.Name,
        { Name: "paper" or "consecutive" or "pattern" or "ladder" } own => $"{own.Name} (own)",
        var own => own.Name,
    };

    /// <summary>The name of the strategy.</summary>
    public string StrategyName => Options.CustomStrategy?.Name ?? Options.Strategy.ToString().ToLowerInvariant();

    /// <summary>The exact chance of completion, correctly rounded, where one is known.</summary>
    public double? ExactRate =>
        Options is { Strategy: Strategy.Paper, Arithmetic: not Arithmetic.FloatingPoint, CustomScreen: null, CustomStrategy: null }
            ? ((Cyclotomic)Plan.Survival).ToComplex().Real
            : null;

    /// <summary>The same with the tolerance that suits its noise.</summary>
    public Setting WithAutomaticTolerance() => this with
    {
        Options = EstimatesNoise ? Options : Options with { Tolerance = SamplePrecision.ToleranceFor(Plan, Noise) },
        HasAutomaticTolerance = true,
    };

    /// <summary>The ladder is never told the noise, and needs no wider tolerance for it.</summary>
    internal bool EstimatesNoise => Options.ToScreen() is LadderScreen;
}
