namespace Workbench.Engine;

/// <summary>
/// The parts of one run. <see cref="RunOptions"/> has several ways to name each; they are resolved here, once, and
/// this is the one table of our own. From here on a part is asked what it does, and never which it is.
/// </summary>
/// <param name="Screen">Judges a bin.</param>
/// <param name="Strategy">Proposes a spectrum.</param>
/// <param name="Intake">Takes the signal into the arithmetic.</param>
/// <param name="PhaseTest">Amends the screen's verdicts, if it was asked for.</param>
internal sealed record Parts(IScreen Screen, IStrategy Strategy, Intake Intake, PhaseTest? PhaseTest)
{
    /// <exception cref="ArgumentException">An option is out of its range.</exception>
    public static Parts Of(RunOptions options, ulong n)
    {
        RequireRanges(options);
        Intake intake = IntakeOf(options, n);
        var parts = new Parts(ScreenOf(options), StrategyOf(options), intake, PhaseTestOf(options, intake));
        return parts.Screen.Traits is null || parts.Strategy.Traits is null
            ? throw new ArgumentException("the traits of a screen or a strategy must not be null")
            : parts;
    }

    public static IScreen ScreenOf(RunOptions options) => options.CustomScreen ?? options.Screen switch
    {
        Engine.Screen.Consecutive => new ConsecutiveScreen(),
        Engine.Screen.Pattern => new PatternScreen(options.PatternShifts),
        Engine.Screen.Ladder => new LadderScreen(),
        _ => new PaperScreen(),
    };

    public static IStrategy StrategyOf(RunOptions options) => options.CustomStrategy ?? options.Strategy switch
    {
        Engine.Strategy.Peel => new Peeling(),
        Engine.Strategy.Complete => new Completion(),
        _ => new Algorithm1(),
    };

    private static Intake IntakeOf(RunOptions options, ulong n) => options.CustomArithmetic ?? options.Arithmetic switch
    {
        Arithmetic.FloatingPoint => FloatIntake.Of(options, n),
        Arithmetic.PowerBasis => new ExactIntake(inPowerBasis: true),
        _ => new ExactIntake(inPowerBasis: false),
    };

    private static PhaseTest? PhaseTestOf(RunOptions options, Intake intake)
    {
        bool inFloats = intake.FloatTolerance is not null || options.Arithmetic == Arithmetic.FloatingPoint;
        return inFloats && options.PhaseTolerance is { } tolerance ? new PhaseTest(tolerance) : null;
    }

    private static void RequireRanges(RunOptions options)
    {
        if (options.Arithmetic is < 0 or > Arithmetic.FloatingPoint
            || options.Strategy is < 0 or > Engine.Strategy.Complete
            || options.Screen is < 0 or > Engine.Screen.Ladder)
        {
            throw new ArgumentException("the options name an arithmetic, a strategy or a screen that does not exist");
        }

        FloatIntake.RequireRanges(options);
    }
}
