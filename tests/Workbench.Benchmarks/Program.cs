using System.Globalization;
using Workbench.Benchmarks;

int Number(int usual, int place = 1) => args.Length > place ? int.Parse(args[place], CultureInfo.InvariantCulture) : usual;
try
{
    return args.FirstOrDefault() switch
    {
        "algebra" => AlgebraRace.Run() + MatrixRace.Run() + Scaling.Run(),
        "matrices" => MatrixRace.Run(),
        "floats" when args.Length == 5 => new FloatRace(args[1], args[2], args[3], args[4]).Run(),
        "noise" => NoiseRuns.Run(),
        "complete" => CompletionRuns.Run(Number(1), Number(1000, place: 2)),
        "race" => Race.Run(TimeSpan.FromSeconds(Number(60))),
        "scaling" => Scaling.Run(),
        "search" when args.Length == 4 => SearchRate.Run() + SurvivorRace.Run(args[1], args[2], args[3]),
        "tones" when args.Length == 3 => ToneRuns.Run(args[1], args[2]),
        "startup" when args.Length == 3 => Startup.Run(args[1], args[2]),
        "coq" => CoqRuns.Run(Number(1), Number(10_000, place: 2)),
        "compare" => GapComparison.Run(Number(1), Number(10_000, place: 2)),
        _ => Fail(
            "usage: scripts/bench algebra | matrices | floats | noise | tones | complete [SEED [CASES]] "
            + "| race [SECONDS ALLOWED TO A PEER] | scaling | search | startup | compare [SEED [CASES]] "
            + "| coq [SEED [SIGNALS]]",
            2),
    };
}
catch (System.ComponentModel.Win32Exception missing)
{
    return Fail($"{missing.Message}\nInstall GAP and PARI/GP; scripts/prerequisites does so on Debian.", 3);
}

static int Fail(string message, int code)
{
    Console.Error.WriteLine(message);
    return code;
}
