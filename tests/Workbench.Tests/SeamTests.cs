namespace Workbench.Tests;

/// <summary>Our own parts have no privileges: one that only forwards to them is treated the same everywhere.</summary>
public class SeamTests
{
    private static readonly RuleScreen Geometric = new("geometric", [0, 1, 2], ["z0*z2 = z1^2"], "z1/z0");

    private static readonly Dictionary<string, RunOptions> Screens = new()
    {
        ["paper"] = new(),
        ["consecutive"] = new() { Screen = Screen.Consecutive },
        ["pattern"] = new() { Screen = Screen.Pattern },
        ["pattern at four shifts"] = new() { Screen = Screen.Pattern, PatternShifts = [0, 1, 5, 7] },
        ["ladder"] = new() { Screen = Screen.Ladder },
        ["rule"] = new() { CustomScreen = Geometric },
    };

    public static TheoryData<string> ScreenNames => [.. Screens.Keys];

    public static TheoryData<string, Strategy> Pairs
    {
        get
        {
            TheoryData<string, Strategy> pairs = [];
            foreach (Strategy strategy in Enum.GetValues<Strategy>())
            {
                Screens.Keys.ToList().ForEach(screen => pairs.Add(screen, strategy));
            }

            return pairs;
        }
    }

    [Theory]
    [MemberData(nameof(Pairs))]
    public void AtThePapersLengths(string screen, Strategy strategy)
    {
        foreach (string id in (string[])["trace-67", "two-tone", "three-tone", "peeling-sticks", "tuples-n15"])
        {
            Witness witness = Catalogue.Get(id);
            RunOptions options = Screens[screen] with { Strategy = strategy };
            AssertSameRun(witness.Plan, witness.Signal, options);
            AssertSameRun(witness.Plan, witness.Signal, options with { Arithmetic = Arithmetic.FloatingPoint });
        }
    }

    [Theory]
    [MemberData(nameof(Pairs))]
    public void AtOtherLengths(string screen, Strategy strategy)
    {
        foreach (ulong n in (ulong[])[1024, 1009, 1500, 1_000_000_000_000])
        {
            var signal = Signal.FromTones(n, [new(5, Cyclotomic.Fraction(1, 3)), new(5 + (n / 2), 2), new(77, Cyclotomic.I)]);
            RunTrace trace = AssertSameRun(Plan.ForAnyLength(3, n), signal, Screens[screen] with { Strategy = strategy });
            Assert.Equal(strategy == Strategy.Complete ? signal.Tones : null, trace.Spectrum);
        }
    }

    [Theory]
    [MemberData(nameof(Pairs))]
    public void UnderNoise(string screen, Strategy strategy)
    {
        foreach ((ulong n, double? rms) in ((ulong, double?)[])[(46_189, null), (46_189, 0.3), (44_100, null)])
        {
            (Signal signal, ulong[] support) = NoisySignals.Make(n, [1, 1, 0.5], noise: 0.3, seed: 2);
            RunOptions options = RunOptions.ForNoise(rms).WithScreenOf(Screens[screen]) with { Strategy = strategy };
            RunTrace trace = AssertSameRun(Plan.ForLength(6, n), signal, options);
            if (screen == "ladder" && strategy == Strategy.Complete)
            {
                Assert.Equal(support, trace.Spectrum!.Select(tone => tone.Frequency));
            }
        }
    }

    [Theory]
    [InlineData(Strategy.Paper)]
    [InlineData(Strategy.Complete)]
    public void ARefusalOfTheDenseRouteGivesTheSameAdvice(Strategy strategy)
    {
        var spikes = Signal.FromFunction(35, n => (int)(n * n % 11));
        var options = new RunOptions { Strategy = strategy, DenseLimit = 10 };
        Remedy Advised(RunOptions run) =>
            Assert.Throws<LimitExceededException>(() => SparseFft.Run(new(2, [5, 7]), spikes, run)).Remedy;
        Assert.Equal(Advised(options), Advised(Forwarded(options)));
        Assert.Equal(strategy == Strategy.Paper, Advised(options).HasFlag(Remedy.Complete));
    }

    [Theory]
    [InlineData("trace-67", Screen.Paper)]
    [InlineData("three-tone", Screen.Paper)]
    [InlineData("three-tone", Screen.Ladder)]
    public void AnArithmeticThatForwardsGivesTheSameRun(string id, Screen screen)
    {
        (Plan plan, Signal signal, _) = Catalogue.Get(id);
        var options = new RunOptions { Screen = screen, Tolerance = 1e-7 };
        string Run(RunOptions run) => Told(SparseFft.Run(plan, signal, run), signal);
        string Attempt(RunOptions run) => Told(SparseFft.Attempt(plan, signal, run), signal);

        IArithmetic<Complex> floats = Forwarder.To<IArithmetic<Complex>>(new FloatArithmetic(plan.N, 1e-7));
        IArithmetic<Cyclotomic> exact = Forwarder.To<IArithmetic<Cyclotomic>>(new ExactArithmetic(plan.N));
        Assert.Equal(Run(options with { Arithmetic = Arithmetic.FloatingPoint }), Run(options.WithArithmetic(floats)));
        Assert.Equal(Attempt(options), Attempt(options.WithArithmetic(exact)));

        options = options with { PhaseTolerance = 1e-6 };
        Assert.Equal(Run(options with { Arithmetic = Arithmetic.FloatingPoint }), Run(options.WithArithmetic(floats)));
    }

    [Theory]
    [MemberData(nameof(ScreenNames))]
    public void AWitnessIsSavedCheckedAndExportedTheSame(string screen) => AssertSame(Screens[screen], options =>
    {
        Witness witness = Catalogue.Get("three-tone") with { Options = options };
        string exports = screen == "ladder"
            ? Assert.Throws<ArgumentException>(() => CoqExport.Of(witness)).Message
            : ScriptExport.ToGap(witness) + CoqExport.Of(witness);
        return SignalFile.ToJson(witness) + Snapshot.Of("mine", witness) + exports;
    });

    [Theory]
    [MemberData(nameof(ScreenNames))]
    public void ALeastSearchProvesTheSame(string screen) => AssertSame(Screens[screen], options =>
    {
        var least = LeastCollision.Against(new Plan(3, [5, 3, 7]), stage: 5, options.ToScreen());
        return $"{least.AtLeast} {least.Proof} {SignalFile.ToJson(least.Witness!)}";
    });

    [Theory]
    [MemberData(nameof(ScreenNames))]
    public void AnAlphabetSearchUsesTheSameSymmetries(string screen) => AssertSame(Screens[screen], options =>
    {
        var identity = new SearchIdentity([5, 3, 7], Stage: 5, Size: 3, Alphabet: [1, -1], Shifts.Paper) { Screen = options };
        AlphabetSearch search = identity.ToSearch();
        return $"{search.CasesUpToSymmetry} {new SearchFile(identity, Shard.Whole, search.Run()).ToJson(search.Space)}";
    });

    [Theory]
    [MemberData(nameof(Pairs))]
    public void AnExperimentMeasuresAndChartsTheSame(string screen, Strategy strategy) =>
        AssertSame(Screens[screen] with { Strategy = strategy }, options =>
        {
            var exact = new Setting(new Plan(2, [11, 13]), options);
            Setting noisy = exact with { Options = options with { Arithmetic = Arithmetic.FloatingPoint }, Noise = 0.01 };
            Measurement[] rows = [Experiment.Run(exact, trials: 4), Experiment.Run(noisy.WithAutomaticTolerance(), trials: 4)];
            return ExperimentFile.ToCsv(rows) + ExperimentReport.Chart(rows);
        });

    private static RunOptions Forwarded(RunOptions options) => options with
    {
        Screen = default,
        PatternShifts = null,
        Strategy = default,
        CustomScreen = Forwarder.To(options.ToScreen()),
        CustomStrategy = Forwarder.To(options.ToStrategy()),
    };

    private static void AssertSame(RunOptions options, Func<RunOptions, string> result) =>
        Assert.Equal(result(options), result(Forwarded(options)));

    private static RunTrace AssertSameRun(Plan plan, Signal signal, RunOptions options)
    {
        RunTrace ours = SparseFft.Attempt(plan, signal, options);
        RunTrace forwarded = SparseFft.Attempt(plan, signal, Forwarded(options));
        Assert.Equal(Told(ours, signal), Told(forwarded, signal));
        Assert.Equal(ours.Stages.Select(stage => stage.Shifts), forwarded.Stages.Select(stage => stage.Shifts));
        return forwarded;
    }

    // Everything that a user is told of a run.
    private static string Told(RunTrace trace, Signal signal)
    {
        var report = new TraceReport(trace, signal);
        return $"{new TraceJson(trace) { Notes = report.Notes() }}{report.Attempt()}";
    }
}
