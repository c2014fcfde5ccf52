namespace Workbench.Engine;

/// <summary>
/// What a screen promises of its own verdicts. A search relies on these promises and does not test them, so a screen
/// that wraps another should pass on that one's traits only if it also leaves its shifts and verdicts alone.
/// </summary>
public sealed record ScreenTraits
{
    /// <summary>Whether moving all tones together keeps the verdict, and moves the label with them.</summary>
    public bool KeepsTranslation { get; init; }

    /// <summary>Whether the Galois maps that fix the screen's constants keep the verdict, and map the label.</summary>
    public bool KeepsGalois { get; init; }

    /// <summary>
    /// An order of roots of unity at which all those constants can be written; 1 if they are rational.
    /// </summary>
    /// <exception cref="ArgumentException">It is 0.</exception>
    public ulong OrderOfConstants
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentException("an order must be at least 1");
    } = 1;

    /// <summary>
    /// Whether it reads labels through noise as strong as a tone. A noisy run then looks in larger views for weak
    /// tones, and checks its estimate on scattered samples, since consecutive ones no longer tell neighbours apart.
    /// </summary>
    public bool ReadsThroughNoise { get; init; }

    /// <summary>Whether it is the paper's test at the plan's three shifts, so that the paper's results apply.</summary>
    public bool IsPapers { get; internal init; }

    /// <summary>
    /// Whether, in exact arithmetic, a bin passes just when it shows a lone tone's pattern at every shift.
    /// </summary>
    public bool IsPattern { get; internal init; }

    /// <summary>Whether its outcome is <see cref="BinOutcome.UnequalMagnitudes"/> just when they are unequal.</summary>
    public bool TestsMagnitudes => IsPapers || IsPattern;

    /// <summary>
    /// The screen as equations, which can be saved, exported and reasoned about; null if it has none.
    /// </summary>
    public RuleScreen? Rule { get; internal init; }

    /// <summary>
    /// The built-in screen that a file names for it; null for a rule, or for a screen that cannot be saved.
    /// </summary>
    public Screen? SavedAs { get; internal init; }

    /// <summary>The shifts that are saved with that name, where they are a pattern's own.</summary>
    public IReadOnlyList<int>? SavedShifts { get; internal init; }

    /// <summary>Our own screens are made of magnitudes and turns, which both symmetries keep.</summary>
    internal static ScreenTraits OfBuiltIn(Screen name) =>
        new() { SavedAs = name, KeepsTranslation = true, KeepsGalois = true };
}
